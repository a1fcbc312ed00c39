import type { GlyphData } from './data.js'
import { toTable } from './to-table.js'
import type { Table, TimeSeries } from './table.js'
import { isTimeSeries } from './time-series.js'

/** Any data as a list of tables: the steps of a series, or one table. */
export interface Steps {
  readonly series?: TimeSeries
  readonly times: readonly number[]
  /** The table that was passed, which may carry a file's problems and mappings. */
  readonly given?: Table
  /** A step's table, unless it has yet to load. */
  at(step: number): Table | undefined
  loaded(): Table[]
  /** A table to take column names from: the first that has rows. */
  first(): Table
}

export function stepsOf(data: GlyphData): Steps {
  const given = isTimeSeries(data) ? undefined : (toTable(data) as Table)
  const series = given ? given.series : (data as TimeSeries)
  const times = series?.times ?? [0]
  // A table is its own first step, and a series of no steps has an empty one.
  const own = given ?? (times.length > 0 ? undefined : toTable(null))
  const at = (step: number) => series?.step(step) ?? (step === 0 ? own : undefined)
  const loaded = () => times.flatMap((_, step) => at(step) ?? [])
  const first = () => loaded().find((table) => table.length > 0) ?? given ?? toTable(null)
  return { series, times, given, at, loaded, first }
}
