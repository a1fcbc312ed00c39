import type { TableData } from '../table/data.js'
import type { CellOptions, SummaryOptions } from './options.js'

/** `AbortSignal`, which this package cannot name, since it compiles with no types for a DOM or Node. */
type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Type } } ? Type : never

/** What every request to a source may carry. */
interface Cancellable {
  /** Aborted when the answer is no longer wanted. The promise should then reject. */
  readonly signal?: Signal
}

/** Asks a source how far its rows reach. */
export type ExtentRequest = Pick<SummaryOptions, 'by'> & Cancellable

/** Asks a source for cells. */
export type SummarizeRequest = CellOptions & Cancellable

/** Asks a source for the rows themselves. */
export interface RowsRequest extends SummaryOptions, Cancellable {
  /** The most rows to give. */
  readonly limit: number
}

/**
 * The least and greatest value on each axis of `by`, over the rows that have a position, with dates
 * in milliseconds. With no such rows, every value is 0.
 */
export interface SummaryExtent {
  readonly min: readonly number[]
  readonly max: readonly number[]
  /**
   * Whether each axis holds dates.
   * @default none does
   */
  readonly dated?: readonly boolean[]
}

/**
 * A table that is summarised where it lives, such as in a database. `sqlSource` makes one. Apart
 * from `signal`, what `useSummary` asks is plain JSON, so a source can pass it on to a server.
 */
export interface SummarySource<Result extends TableData = TableData> {
  /** Where the rows lie. */
  extent(request: ExtentRequest): Promise<SummaryExtent>
  /** The table that `summarize` gives for the same options. */
  summarize(request: SummarizeRequest): Promise<Result>
  /**
   * Up to `limit` of the rows whose position is within `bounds`, in any order. They have the
   * columns of `by` and then those of `columns`, under their own names.
   */
  rows(request: RowsRequest): Promise<Result>
}
