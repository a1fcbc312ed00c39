import { GlyphError } from '../../errors/glyph-error.js'
import type { Axis } from '../../mappings/channels.js'
import type { Source } from '../../mappings/mapping-spec.js'
import { quantitiesOf } from '../../table/coerce.js'
import { numberColumn, type Column } from '../../table/column.js'
import { componentOf } from '../../table/derive.js'
import type { AnyRow, Table } from '../../table/table.js'
import type { MarkSources } from '../mark.js'

/** The half-width of each row's interval, or its two ends as `[low, high]`. */
export type IntervalSource<Row = AnyRow> = Source<Row> | readonly [Source<Row>, Source<Row>]

/** The ends of each row's bar on one axis, in data units. An end that is missing is NaN. */
export interface Intervals {
  readonly low: Column
  readonly high: Column
  /** How many rows have a position on the axis, but lack an end or both. */
  readonly missing: number
  /** How many have a negative half-width or `low` above `high`. They have neither end here. */
  readonly inverted: number
}

/** `centers` is the column that the axis shows. */
export function intervalsOf(
  table: Table,
  axis: Axis,
  centers: Column,
  source: IntervalSource,
  sources: MarkSources,
): Intervals {
  const given = readColumns(table, axis, source, sources)
  return sources.memo.get(table, `intervals ${axis}`, [centers, given], () => {
    const middles = quantitiesOf(centers).values
    const [first, second] = given.map((column) => quantitiesOf(column).values)
    const [low, high] = [0, 1].map(() => new Float64Array(table.length).fill(NaN))
    let [missing, inverted] = [0, 0]
    for (let row = 0; row < table.length; row++) {
      if (!Number.isFinite(middles[row])) continue
      const start = second ? first[row] : middles[row] - first[row]
      const end = second ? second[row] : middles[row] + first[row]
      if (Number.isFinite(start)) low[row] = start
      if (Number.isFinite(end)) high[row] = end
      if (Number.isNaN(high[row] - low[row])) missing++
      if (start > end && Number.isFinite(start - end)) {
        low[row] = high[row] = NaN
        inverted++
      }
    }
    return { low: numberColumn(low), high: numberColumn(high), missing, inverted }
  })
}

/** One column of half-widths, or two of ends. */
function readColumns(table: Table, axis: Axis, source: IntervalSource, { read }: MarkSources) {
  const columns = isPair(source)
    ? [read(table, `${axis}[0]`, source[0]), read(table, `${axis}[1]`, source[1])]
    : splitEnds(read(table, axis, source))
  const unfit = columns.map(quantitiesOf).find(({ type, invalid, length }) => {
    const isText = invalid > 0 && invalid === length
    return isText || ['vector', 'object', columns.length === 1 && 'date'].includes(type)
  })
  if (!unfit) return columns
  const holds = unfit.type === 'number' ? 'text' : `${unfit.type}s`
  const remedy = 'Pass half-widths as numbers, or two columns as [low, high].'
  throw new GlyphError('wrong-column-type', `ErrorBars: ${axis} has ${holds}. ${remedy}`)
}

/** Two numbers are the half-widths of two rows, so a pair is made of anything else. */
function isPair(source: IntervalSource): source is readonly [Source, Source] {
  const isColumn = (part: unknown) =>
    typeof part === 'string' ||
    typeof part === 'function' ||
    ArrayBuffer.isView(part) ||
    (Array.isArray(part) && part.length !== 2)
  return Array.isArray(source) && source.length === 2 && source.every(isColumn)
}

const splitEnds = (column: Column) =>
  column.size === 2 ? [componentOf(column, 0), componentOf(column, 1)] : [column]
