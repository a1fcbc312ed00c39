// Light is drawn as black of some opacity over a flat colour. That multiplies the colour, as the
// shaders do, and a shape keeps its shading when an editor gives it another colour.
import { AMBIENT, DIFFUSE, LIGHT } from '../display/light.js'
import { element } from './markup.js'
import { Outline } from './outline.js'
import { attributeOf, cutIntoBands, SHADE, WEIGHT, type Polygon } from './polygon.js'

/** The brightness of a surface, from the cosine between its normal and the light. */
export const brightnessAt = (cosine: number) =>
  Math.min(1, AMBIENT + DIFFUSE * (0.5 + 0.5 * cosine) ** 2)

/** The brightness under the headlight, for a normal of any length in the camera's frame. */
export function headlight(x: number, y: number, z: number): number {
  const cosine = (x * LIGHT[0] + y * LIGHT[1] + z * LIGHT[2]) / Math.sqrt(x * x + y * y + z * z)
  return brightnessAt(cosine || 0)
}

/** A renderer rounds to bytes after each path, which adds up if too many lie on each other. */
const BANDS_IN_A_RUN = 6

/**
 * Paths that shade some polygons, in bands of at most `step`. They lie on each other, so that no seam
 * can open between two of them: one for each run of bands darkens that run and all darker ones, and
 * one for each band darkens that band and the darker ones of its run.
 */
export function shadePaths(
  polygons: readonly Polygon[],
  step: number,
  tolerance: number,
): string[] {
  const shades = shadesOf(polygons, step)
  const limits = shades.slice(1).map((shade, at) => (shade + shades[at]) / 2)
  const bands = shades.map((): Polygon[] => [])
  for (const polygon of polygons)
    cutIntoBands(polygon, [SHADE, WEIGHT], limits, (part, band) => bands[band].push(part))

  const used = shades
    .map((shade, at) => ({ shade, parts: bands[at] }))
    .filter(({ parts }) => parts.length > 0)
  const paths: string[] = []
  const darken = (region: Outline, factor: number) => {
    const d = factor < 0.996 && region.regionData(tolerance)
    if (d) paths.push(element('path', { d, 'fill-opacity': 1 - factor }))
  }
  const soFar = new Outline()
  for (let first = 0; first < used.length; first += BANDS_IN_A_RUN) {
    const run = used.slice(first, first + BANDS_IN_A_RUN)
    const inRun = new Outline()
    run.forEach(({ shade, parts }, at) => {
      for (const part of parts) soFar.addPolygon(part)
      if (at === run.length - 1) {
        const nextRun = used.slice(first + run.length, first + run.length + BANDS_IN_A_RUN)
        return darken(soFar, shade / (nextRun.at(-1)?.shade ?? 1))
      }
      for (const part of parts) inRun.addPolygon(part)
      darken(inRun, shade / run[at + 1].shade)
    })
  }
  return paths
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
  return Array.from({ length: count + 1 }, (_, at) => all[0] + (range * at) / count)
}
