import { keyframesOf } from '../../display/display.js'
import { describe } from '../../errors/describe.js'
import { GlyphError } from '../../errors/glyph-error.js'
import { rowCount, type Problem } from '../../errors/problem.js'
import { AXES, type Axis } from '../../mappings/channels.js'
import { extentOf } from '../../table/extent.js'
import type { AnyRow, Table } from '../../table/table.js'
import { boxReaching, sceneAxisOf, separateSegments, type Reach } from '../along-axis.js'
import type { MarkContext, MarkMoment, MarkOptions, MarkType } from '../mark.js'
import type { Path } from '../path.js'
import { BarEndReader, placeEnds, type AxisBars, type BarEnds } from './bar-ends.js'
import { intervalsOf, type IntervalSource } from './intervals.js'

/** The interval of each row on one or more axes. */
export interface ErrorBarsOptions<Row = AnyRow> extends MarkOptions {
  /**
   * The bars along x, in data units: a column of half-widths, or two columns as `[low, high]`. A
   * column is a name, an accessor or an array. On an axis of dates, a half-width is in milliseconds.
   * @default no bars along x
   */
  readonly x?: IntervalSource<Row>
  /**
   * The same along y.
   * @default no bars along y
   */
  readonly y?: IntervalSource<Row>
  /**
   * The same along z.
   * @default no bars along z
   */
  readonly z?: IntervalSource<Row>
  /**
   * The width in CSS pixels.
   * @default 1.5
   */
  readonly width?: number
  /**
   * Whether each end has a short line across it.
   * @default true
   */
  readonly caps?: boolean
}

export interface PackedErrorBars {
  /** Its points are the ends of item 0, then those of item 1, and so on. */
  readonly path: Path
  /** The scene's axis for each of an item's bars. */
  readonly axes: readonly number[]
  /** For each keyframe of the display. */
  readonly ends: readonly BarEnds[]
}

/** Draws an interval through each row, along one or more axes. */
export const ERROR_BARS: MarkType<ErrorBarsOptions, PackedErrorBars> = {
  name: 'ErrorBars',
  channels: [],
  followsGlyphs: true,
  spans({ table, axis, variable }, options, sources) {
    const source = options[axis]
    if (source === undefined) return []
    const { low, high } = intervalsOf(table, axis, variable.columnOf(table), source, sources)
    return [low, high]
  },
  pack(display, options, context) {
    const { memo, field } = context
    const axes = AXES.filter((axis) => options[axis] !== undefined).map(
      (axis) => sceneAxisOf(axis, field.model.layout).index,
    )
    const ends = keyframesOf(display).map(({ table }) => {
      const bars = table ? barsOf(table, options, context) : []
      const key = bars.map(({ scale, ...rest }) => [rest, scale.transfer.key, scale.range])
      return memo.get(table ?? memo, 'ends', key, () => placeEnds(table?.length ?? 0, bars))
    })
    const bars = display.count * axes.length
    return { axes, ends, path: memo.get(memo, 'path', bars, () => pathOf(bars)) }
  },
  blend({ count }, before, after) {
    const { axes, ends } = after.packed
    // A transition starts from a snapshot, and between two time steps it also ends in one.
    const last = after.display.from ? freeze(after, axes) : ends[0]
    return { axes, ends: [freeze(before, axes), last], path: pathOf(count * axes.length) }
  },
  bounds: (display, { ends }) =>
    boxReaching(
      display,
      ends.flatMap(({ reaches }) => reaches),
    ),
  problems: (table, options, context) => barsOf(table, options, context).flatMap(problemsOf),
  leavesOut(table, options, context) {
    const intervals = barsOf(table, options, context).map((bars) => bars.intervals)
    if (intervals.some(({ missing, inverted }) => missing + inverted === 0)) return undefined
    const ends = intervals.flatMap(({ low, high }) => [low.values, high.values])
    return (row) => ends.every((values) => Number.isNaN(values[row]))
  },
}

const pathOf = (bars: number) => separateSegments('ErrorBars', bars)

function barsOf(table: Table, options: ErrorBarsOptions, context: MarkContext): AxisBars[] {
  const { scales, layout } = context.field.model
  return AXES.flatMap((axis: Axis) => {
    const [source, scale] = [options[axis], scales[axis]]
    if (source === undefined || table.length === 0) return []
    if (!scale) {
      const found = `ErrorBars has ${axis}, but the field shows no variable on ${axis}.`
      throw new GlyphError('missing-mapping', `${found} Map one to it.`)
    }
    const { type } = scale.transfer
    if (type === 'ordinal' || type === 'quantile') {
      const found = `ErrorBars has ${axis}, where ${describe(scale.label)} has the scale "${type}".`
      const remedy = 'Bars need a continuous scale, such as "linear", "log" or "time".'
      throw new GlyphError('invalid-mapping', `${found} ${remedy}`)
    }
    const centers = scale.columnOf(table)
    const intervals = intervalsOf(table, axis, centers, source, context)
    return { ...sceneAxisOf(axis, layout), scale, centers, intervals }
  })
}

function problemsOf({ scale: { label, transfer }, intervals }: AxisBars): Problem[] {
  const { low, missing, inverted } = intervals
  const notPositive = () => extentOf(low, true).missing - extentOf(low).missing
  const flaws = [
    ['missing-interval', missing, 'that lacks an end or both, drawn only to an end that it has'],
    ['inverted-interval', inverted, 'that is negative, or has low above high, not drawn'],
    [
      'not-positive',
      transfer.type === 'log' ? notPositive() : 0,
      'that reaches zero on a log scale, drawn to the edge of the box with no cap',
    ],
  ] as const
  return flaws
    .filter(([, count]) => count > 0)
    .map(([code, count, flaw]) => {
      const message = `${describe(label)}: ${rowCount(count)} with an error bar ${flaw}.`
      return { code, label, count, hidden: false, message }
    })
}

/** The ends as they are now, with a row for each item, and a bar for each of `axes`. */
function freeze(moment: MarkMoment<PackedErrorBars>, axes: readonly number[]): BarEnds {
  const { display, packed, mix } = moment
  const reader = new BarEndReader(display, packed.ends, packed.axes.length)
  const values = new Float32Array(4 * axes.length * display.count).fill(NaN)
  const reaches = axes.flatMap((axis, k): Reach[] => {
    const own = packed.axes.indexOf(axis)
    if (own < 0) return []
    for (let item = 0; item < display.count; item++) {
      for (let end = 0; end < 2; end++) {
        if (!reader.read(item, 2 * own + end, mix)) continue
        const at = 4 * (item * axes.length + k) + 2 * end
        values[at] = reader.offset
        values[at + 1] = reader.cap
      }
    }
    const { min, max } = ERROR_BARS.bounds(display, packed)
    return [min, max].map((corner) => [axis, corner[axis] + display.origin[axis]])
  })
  return { values, reaches }
}
