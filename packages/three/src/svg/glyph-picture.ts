import { Vector3 } from 'three'
import {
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

/** The steps of brightness are finer on a larger glyph, where they are wider. */
const shadeStepFor = (pixels: number) => Math.max(0.02, Math.min(0.12, 0.25 / Math.sqrt(pixels)))

/** A shape's outline, in whatever fill it inherits, and its shading, about a point of the screen. */
export function meshPicture(faces: readonly Face[], [x, y]: Vertex, pixels: number): string {
  const parts = visibleParts(faces).map((part) =>
    part.map((vertex) => [vertex[0] - x, vertex[1] - y, ...vertex.slice(2)]),
  )
  const tolerance = toleranceFor(pixels)
  const d = regionOf(parts, tolerance)
  if (!d) return ''
  const shades = shadePaths(parts, shadeStepFor(pixels), tolerance).join('')
  return element('path', { d }) + (shades && element('g', { fill: '#000' }, shades))
}

/** The same for a sphere: a circle with a gradient over it, drawn out as perspective has it. */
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
    return [(to[0] - from[0]) / 2, (to[1] - from[1]) / 2]
  })
  const transform = `matrix(${stretch.map((value) => decimal(value, 3)).join(' ')} 0 0)`
  const circle = (fill?: string) => element('circle', { r: 1, fill, transform })
  const light = [right, down, back].map((axis) => axis.dot(new Vector3(...LIGHT)))
  return circle() + (isLit ? circle(sphereShade(definitions, light)) : '')
}
