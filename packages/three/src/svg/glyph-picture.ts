import { Vector3 } from 'three'
import {
  areaOfPolygon,
  decimal,
  element,
  LIGHT,
  regionOf,
  shadePaths,
  sphereShade,
  visibleParts,
  type Definitions,
  type Face,
  type Vertex,
} from '#core'
import type { Glyph } from './read-glyphs.js'

/** How far an outline may stray, in pixels, for a glyph whose radius is so many. */
export const toleranceFor = (pixels: number) => Math.min(0.1, 0.02 + pixels / 150)

/** The steps of brightness are finer on a glyph of more square pixels, where they are wider. */
const shadeStepFor = (area: number) => Math.max(0.02, Math.min(0.15, 0.35 / area ** 0.25))

/**
 * A shape's outline, in whatever fill it inherits, and its shading. It is drawn about a point of the
 * screen, and `zoom` times as large as there.
 */
export function meshPicture(faces: readonly Face[], [x, y]: Vertex, zoom = 1): string {
  const parts = visibleParts(faces).map((part) =>
    part.map((vertex) => vertex.with(0, zoom * (vertex[0] - x)).with(1, zoom * (vertex[1] - y))),
  )
  const area = parts.reduce((sum, part) => sum + areaOfPolygon(part), 0)
  const tolerance = toleranceFor(Math.sqrt(area))
  const d = regionOf(parts, tolerance)
  if (!d) return ''
  const shades = shadePaths(parts, shadeStepFor(area), 2 * tolerance).join('')
  return element('path', { d }) + (shades && element('g', { fill: '#000' }, shades))
}

/** The same for a sphere: a circle of about one pixel with a gradient over it, drawn out as perspective has it. */
export function spherePicture(glyph: Glyph, radius: number, definitions: Definitions): string {
  const { lens, isLit } = glyph.placement
  const middle = new Vector3().fromArray(glyph.middle)
  const back = lens.isParallel ? new Vector3(0, 0, 1) : middle.clone().negate().normalize()
  const right = new Vector3(0, 1, 0).cross(back).normalize()
  const down = right.clone().cross(back)
  const stretch = [right, down].flatMap((axis) => {
    const [from, to] = [-radius, radius].map((reach) =>
      lens.project([...middle.clone().addScaledVector(axis, reach), 1]),
    )
    return [0, 1].map((k) => (to[k] - from[k]) / 2 / glyph.pixels)
  })
  const transform = `matrix(${stretch.map((value) => decimal(value, 3)).join(' ')} 0 0)`
  const circle = (fill?: string) => element('circle', { r: 1, fill, transform })
  const light = [right, down, back].map((axis) => axis.dot(new Vector3(...LIGHT)))
  return circle() + (isLit ? circle(sphereShade(definitions, light)) : '')
}
