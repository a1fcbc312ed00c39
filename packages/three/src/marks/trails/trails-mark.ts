import { checkAmount, refusal, TRAILS, type PackedTrails, type TrailsOptions } from '#core'
import { createMark, type Mark } from '../../draw/mark-view.js'
import { strokesView } from '../../strokes/strokes-view.js'
import { trailPoints } from './trail-points.js'

const TrailsView = strokesView<TrailsOptions, PackedTrails>(
  ({ packed: { display, path, fades, aging }, options }) => ({
    display,
    path,
    fades,
    width: options.width ?? 2,
    points: aging && trailPoints(display, aging),
  }),
)

/** Draws each glyph's path up to the time shown. Give it to a `GlyphObject` among its `marks`. */
export function trailsMark(options: TrailsOptions = {}): Mark {
  const { length = 0, width } = options
  if (typeof length !== 'number' || !(length >= 0)) {
    throw refusal('Trails: length', length, 'a number, 0 or more, in the units of the time')
  }
  checkAmount('Trails: width', width)
  return createMark(TRAILS, TrailsView, options)
}
