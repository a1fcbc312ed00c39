import { blendDisplays, type KeyedDisplay } from '../../display/blend-displays.js'
import { boundsOf, boxOf } from '../../display/bounds.js'
import { FAINTEST } from '../../display/display.js'
import { GlyphError } from '../../errors/glyph-error.js'
import { rowCount } from '../../errors/problem.js'
import type { Vector } from '../../space/layout.js'
import { extentOf } from '../../table/extent.js'
import type { MarkMoment, MarkOptions, MarkType } from '../mark.js'
import { fadePaths, newItemsOf, settledPathOf } from '../path.js'
import { Looks } from './looks.js'
import { packTrails, type PackedTrails } from './pack-trails.js'
import { TrailReader } from './trail-reader.js'

/** How much of each glyph's past is drawn. */
export interface TrailsOptions extends MarkOptions {
  /**
   * The age at which a trail has faded away, in the units of the time: milliseconds for dates. With
   * `Infinity`, nothing fades.
   * @default the time from the first step to the last
   */
  readonly length?: number
  /**
   * The width in CSS pixels.
   * @default 2
   */
  readonly width?: number
}

/** This many times the span of the data is so long that no fading shows, and ages stay apart. */
const LONGEST = 1e6

/** Draws the path of each glyph up to the time shown. */
export const TRAILS: MarkType<TrailsOptions, PackedTrails> = {
  name: 'Trails',
  channels: [],
  looksBack: ({ length = Infinity }) => length,
  pack(display, options, context, moments) {
    const { timeline, variables } = context.field.model
    const { times, timed, long } = timeline
    if (!timed && !long && variables.tables.length > 0) {
      const remedy = 'Map a column to "time" and another to "key", or pass a time series.'
      throw new GlyphError('missing-mapping', `Trails need time, and the field has none. ${remedy}`)
    }
    const span = times[times.length - 1] - times[0]
    const length = Math.min(options.length ?? span, LONGEST * span)
    return packTrails({ type: TRAILS, options }, length, display, moments, context)
  },
  blend({ origin }, before, after) {
    if (after.packed.display.count === 0) return after.packed
    const blended = blendDisplays(freeze(before, origin), before.mix, freeze(after, origin), 0)
    const [first, second] = [before, after].map(settledPathOf)
    const { path } = fadePaths(first, second, blended.display.count, newItemsOf(blended.display))
    return { ...blended, path, fades: true }
  },
  bounds: (_display, { display }) => boxOf(boundsOf(display)),
  problems(table, _options, { field }) {
    const { key, long, times, at } = field.model.timeline
    if (key) {
      const keys = key.columnOf(table)
      const count = keys.size === 1 && keys.type !== 'object' ? extentOf(keys).missing : 0
      const message = `${rowCount(count)} with no key, left out of the trails.`
      return count > 0 ? [{ code: 'no-key', label: key.label, count, hidden: false, message }] : []
    }
    if (!long || !times.some((_, step) => (at(step)?.rows?.length ?? 0) > 1)) return []
    const found = `${rowCount(table.length)} with no key, joined into trails by their order at each time.`
    const message = `${found} Map the column that tells things apart to "key".`
    return [{ code: 'no-key', count: table.length, hidden: false, message }]
  },
}

/** The points of trails as they look at a mix, measured from an origin. */
function freeze({ packed, mix }: MarkMoment<PackedTrails>, origin: Vector): KeyedDisplay {
  const { display, aging, keyOf } = packed
  if (!aging) return packed
  const reader = new TrailReader(display, aging)
  const { place, color } = reader
  const looks = new Looks(display.count)
  for (let point = 0; point < display.count; point++) {
    if (!reader.read(point, mix)) continue
    for (let k = 0; k < 3; k++) place[k] += display.origin[k] - origin[k]
    // A tail has no opacity left, but must still count as drawn for its segment to show.
    color[3] = Math.max(color[3], 1.5 * FAINTEST)
    looks.set(point, place, color)
  }
  const { table, rowOf } = aging.headsAt(mix)
  const dataRows = new Int32Array(display.count).map((_, point) => rowOf(point))
  const to = { ...looks.toKeyframe(display.to.buffers), table, dataRows }
  return { display: { ...display, origin, to }, keyOf }
}
