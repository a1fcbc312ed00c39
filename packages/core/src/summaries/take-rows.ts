import { Column } from '../table/column.js'
import { columnLike } from './column-sums.js'

/** Some rows of a column, in the order given. */
export function takeRows(column: Column, rows: readonly number[]): Column {
  const { type, size, values: all } = column
  const values = new Float64Array(rows.length * size).map(
    (_, i) => all[rows[Math.floor(i / size)] * size + (i % size)],
  )
  if (type !== 'bigint' && type !== 'object') return columnLike(column, values)
  // `values` cannot hold these cells exactly, so they are still read from the original column.
  return new Column({ type, length: rows.length, values, get: (i) => column.get(rows[i]) })
}
