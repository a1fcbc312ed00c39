// Light is drawn as black of some opacity over a flat colour. That multiplies the colour, as the
// shaders do, and a shape keeps its shading when an editor gives it another colour.
import { AMBIENT, DIFFUSE, LIGHT } from '../display/light.js'
import type { Definitions } from './definitions.js'
import { element } from './markup.js'
import { Outline } from './outline.js'
import { attributeOf, cutIntoBands, SHADE, WEIGHT, type Polygon } from './polygon.js'

/** The brightness of a surface, from the cosine between its normal and the light. */
const brightnessAt = (cosine: number) => Math.min(1, AMBIENT + DIFFUSE * (0.5 + 0.5 * cosine) ** 2)

/** The brightness under the headlight, for a normal of any length in the camera's frame. */
export function headlight(x: number, y: number, z: number): number {
  const cosine = (x * LIGHT[0] + y * LIGHT[1] + z * LIGHT[2]) / Math.sqrt(x * x + y * y + z * z)
  return brightnessAt(cosine || 0)
}

/**
 * Paths that shade some polygons, in steps of at most `step`. Each darkens all that is as dark as
 * its own band or darker. So they lie on each other, and no seam can open between two of them.
 */
export function shadePaths(polygons: readonly Polygon[], step: number, tolerance: number): string[] {
  const shades = shadesOf(polygons, step)
  const limits = shades.slice(1).map((shade, at) => (shade + shades[at]) / 2)
  const bands = shades.map((): Polygon[] => [])
  for (const polygon of polygons)
    cutIntoBands(polygon, [SHADE, WEIGHT], limits, (part, band) => bands[band].push(part))

  const darker = new Outline()
  const used = shades.map((shade, at) => ({ shade, parts: bands[at] })).filter(({ parts }) => parts.length > 0)
  return used.flatMap(({ shade, parts }, at) => {
    for (const part of parts) darker.addPolygon(part)
    const opacity = 1 - shade / (used[at + 1]?.shade ?? 1)
    const d = opacity > 0.004 && darker.regionData(tolerance)
    return d ? element('path', { d, 'fill-opacity': opacity }) : []
  })
}

/** The shades to draw, from dark to bright: those that there are if they are few, or else even steps. */
function shadesOf(polygons: readonly Polygon[], step: number): number[] {
  const found = new Set<number>()
  let isFlat = true
  for (const polygon of polygons) {
    const own = polygon.map((vertex) => Math.round(200 * attributeOf(vertex, SHADE)) / 200)
    for (const shade of own) found.add(shade)
    isFlat &&= own.every((shade) => shade === own[0])
  }
  const all = [...found].sort((a, b) => a - b)
  const range = all[all.length - 1] - all[0]
  const count = Math.ceil(range / step)
  if (all.length < 2 || (isFlat && all.length <= Math.max(count, 6))) return all
  return Array.from({ length: count }, (_, at) => all[0] + (range * (at + 0.5)) / count)
}

/** How many stops the gradient of a sphere has. */
const SPHERE_STOPS = 9

/**
 * Defines the gradient that shades a circle of radius 1 like a sphere, and gives it as a fill. The
 * light is a unit vector, with x to the right, y down and z towards the eye. The gradient is exact
 * along the line from the highlight to the darkest point, and its circles are close to the ellipses
 * of equal brightness elsewhere.
 */
export function sphereShade(definitions: Definitions, [x, y, z]: readonly number[]): string {
  const highlight = Math.hypot(x, y)
  const [towardsX, towardsY] = highlight > 0 ? [x / highlight, y / highlight] : [0, 0]
  // With this radius the rim on the light's side has its true brightness too.
  const radius = (1 + highlight) ** 2 / (1 + 2 * highlight)
  const stops = Array.from({ length: SPHERE_STOPS }, (_, at) => {
    // Brightness falls fastest at the rim, so the stops are closest there.
    const offset = Math.sin((at / (SPHERE_STOPS - 1)) * (Math.PI / 2))
    const place = highlight - offset * (1 + highlight)
    const cosine = place * highlight + Math.sqrt(Math.max(0, 1 - place ** 2)) * z
    return element('stop', { offset, 'stop-opacity': 1 - brightnessAt(cosine) })
  })
  const circles = { cx: (radius - 1) * towardsX, cy: (radius - 1) * towardsY, r: radius, fx: x, fy: y }
  const attributes = { gradientUnits: 'userSpaceOnUse', ...circles }
  return `url(#${definitions.add('light', 'radialGradient', attributes, stops.join(''))})`
}
