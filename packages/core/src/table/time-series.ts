import { describe } from '../errors/describe.js'
import { GlyphError } from '../errors/glyph-error.js'
import { recordArrival } from './batches.js'
import type { RowOf, TableData } from './data.js'
import type { Table, TimeSeries } from './table.js'
import { toTable } from './to-table.js'

/** One step of a series: its data, or a function that loads the data when it is first shown. */
export type TimeStep<Data> = Data | (() => Data | Promise<Data>)

export interface TimeSeriesOptions {
  /**
   * The moment of each step, ascending.
   * @default 0, 1, 2, …
   */
  readonly times?: readonly (number | Date)[]
}

/** A series whose steps are given as data, or as functions that load it. */
class ListedSeries<Row> implements TimeSeries<Row> {
  readonly times: readonly number[]

  readonly dated: boolean
  readonly #steps: readonly TimeStep<TableData>[]
  readonly #tables: (Table<Row> | undefined)[]
  readonly #loading = new Map<number, Promise<Table<Row>>>()

  constructor(steps: readonly TimeStep<TableData>[], { times }: TimeSeriesOptions) {
    this.#steps = [...steps]
    this.#tables = steps.map((step) =>
      typeof step === 'function' ? undefined : (toTable(step) as Table<Row>),
    )
    this.times = times ? checkTimes(times, steps.length) : steps.map((_, index) => index)
    this.dated = times?.[0] instanceof Date
  }

  get length(): number {
    return this.#steps.length
  }

  step(index: number): Table<Row> | undefined {
    return this.#tables[index]
  }

  load(index: number): Promise<Table<Row>> {
    let loading = this.#loading.get(index)
    if (!loading) {
      loading = this.#fetch(index).finally(() => this.#loading.delete(index))
      this.#loading.set(index, loading)
    }
    return loading
  }

  async #fetch(index: number): Promise<Table<Row>> {
    const step = this.#steps[index] as (() => TableData | Promise<TableData>) | undefined
    const loaded = this.#tables[index]
    if (loaded) return loaded
    if (!step) {
      const message = `There is no step ${describe(index)} in a series of ${this.length} steps.`
      throw new GlyphError('out-of-range', message)
    }
    const table = toTable(await step()) as Table
    // A step counts as rows that arrive now, so its new categories take no colour that is in use.
    recordArrival(table)
    return (this.#tables[index] = table as Table<Row>)
  }
}

/** Joins parallel steps into data that a field's `time` moves through. */
export function timeSeries<Data extends TableData>(
  steps: readonly TimeStep<Data>[],
  options: TimeSeriesOptions = {},
): TimeSeries<RowOf<Data>> {
  if (!Array.isArray(steps)) {
    const message = `timeSeries takes an array of steps, not ${describe(steps)}.`
    throw new GlyphError('invalid-data', message)
  }
  return new ListedSeries(steps, options)
}

export const isTimeSeries = (data: unknown): data is TimeSeries => data instanceof ListedSeries

function checkTimes(times: readonly (number | Date)[], steps: number): number[] {
  if (times.length !== steps) {
    const message = `timeSeries has ${steps} steps but ${times.length} times. Give one time a step.`
    throw new GlyphError('length-mismatch', message)
  }
  const numbers = Array.from(times, (time) => Number(time ?? NaN))
  const bad = numbers.findIndex((time, i) => !Number.isFinite(time) || time <= numbers[i - 1])
  if (bad >= 0) {
    const message = `The times of a series must ascend, but step ${bad} is at ${describe(times[bad])}.`
    throw new GlyphError('invalid-argument', message)
  }
  return numbers
}
