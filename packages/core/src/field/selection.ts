import { DIMMED } from '../display/display.js'
import type { Column } from '../table/column.js'
import type { Table } from '../table/table.js'
import { keysOf } from '../time/pairing.js'

/** Some rows of a table. With keys it follows the same things through other moments. */
export interface Selection {
  readonly rows: readonly number[]
  readonly table: Table
}

/**
 * A copy of a filter's mask in which the rows outside a selection recede. `key` is of the table,
 * and `chosenKey` of the selection's.
 */
export function dimUnselected(
  rows: readonly number[],
  { length }: Table,
  key?: Column,
  chosenKey?: Column,
  mask?: Uint8Array,
): Uint8Array {
  const flags = mask?.slice() ?? new Uint8Array(4 * Math.ceil(length / 4))
  const keyOf = key && keysOf(key)
  const chosen = new Set(
    chosenKey && rows.filter((row) => row >= 0 && row < chosenKey.length).map(keysOf(chosenKey)),
  )
  chosen.delete(null)
  for (let row = 0; row < length; row++) {
    if (!keyOf || !chosen.has(keyOf(row))) flags[row] |= DIMMED
  }
  for (const row of rows) {
    if (row >= 0 && row < length && (!keyOf || keyOf(row) === null)) flags[row] &= ~DIMMED
  }
  return flags
}
