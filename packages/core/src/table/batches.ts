import { sameValue } from '../cache/equality.js'
import type { Column } from './column.js'
import { Feed } from './feed.js'
import type { Table } from './table.js'

/**
 * When the rows of a live table came: an entry for each call of `appendRows`, or one for a time step
 * that was loaded on demand. Tables that grew from one another share the arrays, so only the first
 * `count` entries are this table's.
 */
export interface Batches {
  /** The first row of each batch. */
  readonly starts: number[]
  /** Each batch's place, from 1, among the batches of all tables. */
  readonly turns: number[]
  readonly count: number
  /** For what is worked out from whole rows. Tables share it while their common rows read the same. */
  readonly feed?: Feed
}

/** The batches of each live table, and of the columns that were read from one. */
export const batchesOf = new WeakMap<Table | Column, Batches>()

/** Counts across tables, since fields that share a scale need one order for all their categories. */
let lastTurn = 0

/** Notes that all the rows of a table have arrived now, unless it is known when they did. */
export function recordArrival(table: Table): void {
  if (!batchesOf.has(table)) batchesOf.set(table, { starts: [0], turns: [++lastTurn], count: 1 })
}

/** Notes that `longer` is `table` and one more batch. */
export function recordBatch(table: Table, longer: Table): void {
  const { starts, turns, count, feed } = batchesOf.get(table) ?? { starts: [], turns: [], count: 0 }
  // A second append to the same table must not write over the first.
  const extended = (list: number[], entry: number) => {
    const own = list.length === count ? list : list.slice(0, count)
    own.push(entry)
    return own
  }
  const isFirstAppend = starts.length === count
  const layoutOf = (each: Table) => each.names.map((name) => [name, each.column(name).type])
  const readsTheSame = feed && isFirstAppend && sameValue(layoutOf(table), layoutOf(longer))
  batchesOf.set(longer, {
    feed: readsTheSame ? feed : new Feed(),
    starts: extended(starts, table.length),
    turns: extended(turns, ++lastTurn),
    count: count + 1,
  })
}
