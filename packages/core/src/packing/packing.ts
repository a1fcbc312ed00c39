import type { Memo } from '../cache/memo.js'
import type { Transfer } from '../scales/transfer.js'
import type { Column } from '../table/column.js'
import type { Table } from '../table/table.js'
import type { Lane } from './lane.js'

/** One channel of one table, to be packed. */
export interface Packing {
  readonly memo: Memo
  readonly table: Table
  /** The name under which `memo` keeps the result. */
  readonly slot: string
  readonly column: Column
  readonly transfer: Transfer
  /** The least and the greatest number that the lane may give. */
  readonly limits: readonly [number, number]
  readonly missing: number
  /** Whether other fields can change the domain. */
  readonly shared: boolean
}

/** Completes a lane with what its missing values give. */
export function withMissing(lane: Omit<Lane, 'missing'>, missing: number): Lane {
  const shown = lane.gaps > 0 && !Number.isNaN(missing)
  const low = shown ? Math.min(lane.low, missing) : lane.low
  const high = shown ? Math.max(lane.high, missing) : lane.high
  return { ...lane, missing, low, high }
}
