import { withOwnArrays } from '../cache/equality.js'
import { unlessSame, type Memo } from '../cache/memo.js'
import { FILTERED, type RangeTest } from '../display/display.js'
import { describe } from '../errors/describe.js'
import { GlyphError } from '../errors/glyph-error.js'
import { suggest } from '../errors/suggest.js'
import { AXES, type Axis, type ScalarChannel } from '../mappings/channels.js'
import type { Source } from '../mappings/mapping-spec.js'
import { scalarColumn } from '../mappings/scalar-column.js'
import { sourceName, type SourceCache } from '../mappings/source.js'
import { LANES } from '../packing/row-buffers.js'
import type { DomainValue } from '../scales/transfer-options.js'
import { isBlankText } from '../table/blanks.js'
import { byCategory, categoryKey, parseIsoDate, quantitiesOf, toNumber } from '../table/coerce.js'
import type { Column } from '../table/column.js'
import { derive } from '../table/derive.js'
import { userRow, type AnyRow, type Table } from '../table/table.js'
import type { Model } from './model.js'
import { thinRows, type Filtering } from './spacing.js'

/** One end of a range. `null` leaves it open. */
export type RangeEnd = number | bigint | Date | string | null | undefined

/** Keeps some rows. It changes no scale, so the glyphs that stay keep their place and colour. */
export interface FilterSpec<Row = AnyRow> {
  /** The variable that `range` or `values` tests, in any form that a mapping takes. */
  readonly from?: Source<Row>
  /** Tests the variable that this channel shows, in place of `from`. */
  readonly channel?: ScalarChannel | 'color'
  /** Keeps values from the first to the second, both included. `null` leaves an end open. */
  readonly range?: readonly [RangeEnd, RangeEnd]
  /** Keeps these values. `null` stands for missing ones. */
  readonly values?: readonly (DomainValue | null)[]
  /** Keeps all but these values. */
  readonly except?: readonly (DomainValue | null)[]
  /** Keeps the rows for which it returns true. */
  readonly test?: { test(row: Row, index: number): unknown }['test']
  /** Keeps every n-th row, from the first. */
  readonly every?: number
  /**
   * Keeps glyphs at least this far apart, evenly spread among the rows that pass all other filters.
   * It is in scene units, as `glyphSize` is: a fitted box is 2 long, so 0.2 leaves about ten glyphs
   * along it. Lines and surfaces stay whole.
   */
  readonly spacing?: number
}

/** A filter as `GlyphObject` takes it. Make one with `rowFilter`. */
export interface RowFilter {
  /** @internal */
  readonly spec: FilterSpec
  /** @internal It holds only while its channel shows the variable of this label. */
  readonly label?: string
  /** @internal Set if it has a `spacing`. It comes with the filter, so other fields do not bundle it. */
  readonly thin?: typeof thinRows
}

/** Makes a filter for a field that is used without React. */
export function rowFilter<Row = AnyRow>(spec: FilterSpec<Row>): RowFilter {
  const thinning = spec.spacing !== undefined && { thin: thinRows }
  return { spec: withOwnArrays(spec) as FilterSpec, ...thinning }
}

type Keep = { key: unknown; read: () => (row: number) => unknown }

export function applyFilters(
  filters: readonly RowFilter[],
  model: Model,
  table: Table,
  sources: SourceCache,
  memo: Memo,
): Filtering {
  const ranges: RangeTest[] = []
  const keeps: Keep[] = []
  filters.forEach(({ spec: filter, label }, slot) => {
    const { from, channel, range, values, except, test, every } = filter
    const name = sourceName(from, table) ?? channel
    const owner = name === undefined ? 'A filter' : `The filter on ${describe(name)}`
    checkFilter(filter, owner)
    if (test) keeps.push({ key: test, read: () => (row) => test(userRow(table, row), row) })
    if (every !== undefined) keeps.push({ key: every, read: () => (row) => row % every === 0 })

    const scale = channel && model.scales[channel]
    const read = from === undefined ? undefined : sources.read(table, `filter ${slot}`, from, owner)
    const column = read ? scalarColumn(read, {}, name ?? 'filter') : scale?.columnOf(table)
    // On an axis, the label that the user sees is the space's.
    const shown = model.layout.axes[AXES.indexOf(channel as Axis)] ?? scale
    if (!column || (label !== undefined && label !== shown?.label)) return
    if (values) keeps.push(listed(column, values, true))
    if (except) keeps.push(listed(column, except, false))
    const categories = scale?.transfer.categories
    if (range && categories) keeps.push(listed(column, between(categories, range), true))
    else if (range) ranges.push(rangeTest(column, range, owner))
  })
  const filtering = { ranges, mask: keeps.length > 0 ? maskOf(keeps, table, memo) : undefined }
  const thin = filters.find((filter) => filter.thin)?.thin
  return thin?.(filtering, filters, model, table, memo) ?? filtering
}

function maskOf(keeps: readonly Keep[], table: Table, memo: Memo): Uint8Array {
  const keys = keeps.map(({ key }) => key)
  return memo.get(table, 'mask', keys, (last?: Uint8Array) => {
    const flags = new Uint8Array(4 * Math.ceil(table.length / 4))
    for (const keep of keeps.map(({ read }) => read())) {
      for (let row = 0; row < table.length; row++) if (!keep(row)) flags[row] = FILTERED
    }
    return unlessSame(flags, last)
  })
}

function checkFilter(filter: FilterSpec, owner: string): void {
  const { from, channel, range, values, except, test, every } = filter
  const refuse = (message: string) => new GlyphError('invalid-filter', `${owner}: ${message}`)
  if ((range ?? values ?? except) && from === undefined && channel === undefined) {
    throw refuse('it does not say which variable to test. Give it from.')
  }
  if (channel !== undefined && !LANES.includes(channel)) {
    throw refuse(`it cannot test a channel ${describe(channel)}. ${suggest(channel, LANES)}`)
  }
  if (range != null && !(Array.isArray(range) && range.length === 2)) {
    throw refuse(`range is ${describe(range)}. Pass [min, max], with null for an open end.`)
  }
  for (const list of [values, except]) {
    if (list != null && !Array.isArray(list))
      throw refuse(`${describe(list)} is no array of values.`)
  }
  if (test != null && typeof test !== 'function') {
    throw refuse(`test is ${describe(test)}. Pass a function of a row.`)
  }
  if (every !== undefined && !(Number.isInteger(every) && every >= 1)) {
    throw refuse(`every is ${describe(every)}. Pass a whole number, 1 or more.`)
  }
}

function listed(column: Column, values: readonly (DomainValue | null)[], wanted: boolean): Keep {
  const read = () => {
    const exact =
      column.type === 'date' || (column.values instanceof Float32Array && column.type === 'number')
    const present = values.filter((value) => value !== null)
    const keys = new Set(
      present.map((value) => categoryKey(exact ? quantityIn(column, value) : value)),
    )
    const keep = (cell: unknown) => keys.has(categoryKey(cell)) === wanted
    const listsMissing = present.length < values.length || values.some(isBlankText)
    return byCategory(column, keep, listsMissing === wanted)
  }
  return { key: [column, values, wanted], read }
}

/** A value as a column of quantities would hold it: "2020" is a year, and a float32 0.1 is not 0.1. */
function quantityIn({ type, values }: Column, value: unknown): number {
  const number =
    type === 'date' && typeof value === 'string' ? parseIsoDate(value) : toNumber(value)
  return values instanceof Float32Array ? Math.fround(number) : number
}

/** The categories from one to another, in the order of their scale. */
function between(categories: readonly DomainValue[], range: readonly RangeEnd[]): DomainValue[] {
  const keys = categories.map(categoryKey)
  const ends = range.map((end, i) =>
    end == null ? i * keys.length : keys.indexOf(categoryKey(end)),
  )
  return ends.includes(-1) ? [] : categories.slice(Math.min(...ends), Math.max(...ends) + 1)
}

function rangeTest(column: Column, range: readonly RangeEnd[], owner: string): RangeTest {
  const quantities = quantitiesOf(column)
  const ends = range.map((end, i) =>
    end == null ? (i ? Infinity : -Infinity) : quantityIn(quantities, end),
  )
  if (ends.some(Number.isNaN)) {
    const message = `range is ${describe(range)}. Pass numbers or dates; for categories, use values.`
    throw new GlyphError('invalid-filter', `${owner}: ${message}`)
  }
  const source = quantities.values
  const values = derive(quantities, 'float64', () =>
    source instanceof Float64Array ? source.subarray() : new Float64Array(source),
  )
  const min = Math.max(-Number.MAX_VALUE, Math.min(...ends))
  const max = Math.min(Number.MAX_VALUE, Math.max(...ends))
  return { values, min, max }
}
