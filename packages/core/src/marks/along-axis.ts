// What the marks share that draw strokes from each row along one of the data's axes.
import { boundsOf, boxOf } from '../display/bounds.js'
import type { Box, Display } from '../display/display.js'
import { GlyphError } from '../errors/glyph-error.js'
import { AXES, type Axis } from '../mappings/channels.js'
import { upright, type Layout } from '../space/layout.js'
import { ITEM_MASK, SOLID, type Path } from './path.js'

/** The scene's axis that one of the data's lies along, from 0 to 2, and whether it runs with it. */
export function sceneAxisOf(axis: Axis, { zUp }: Layout): { index: number; sign: number } {
  const unit = AXES.map((each) => Number(each === axis))
  const turned = upright(unit, zUp)
  const index = turned.findIndex(Boolean)
  return { index, sign: turned[index] }
}

/** The path of separate segments: the n-th leads from point 2n to point 2n + 1. */
export function separateSegments(mark: string, count: number): Path {
  const most = (ITEM_MASK + 1) / 2
  if (count > most) {
    const [asked, limit] = [count, most].map((each) => each.toLocaleString('en'))
    const found = `${mark} would draw ${asked} lines, and can draw ${limit}.`
    throw new GlyphError('too-large', `${found} Sample or aggregate the data first.`)
  }
  return new Uint32Array(2 * count).map((_, point) => (point % 2 ? point : point | SOLID))
}

/** A coordinate in the space, on one of the scene's axes. */
export type Reach = readonly [axis: number, coordinate: number]

/** The box round a display's items, widened to some coordinates. */
export function boxReaching(display: Display, reaches: readonly Reach[]): Box {
  const { origin, cut } = display
  const bounds = boundsOf(display)
  const { min, max } = bounds
  for (const [k, coordinate] of reaches) {
    if (!Number.isFinite(coordinate)) continue
    min[k] = Math.max(Math.min(min[k], coordinate - origin[k]), cut?.min[k] ?? -Infinity)
    max[k] = Math.min(Math.max(max[k], coordinate - origin[k]), cut?.max[k] ?? Infinity)
  }
  return boxOf(bounds)
}
