import type { Column } from './column.js'
import type { NumberArray } from './number-array.js'
import { derive, deriveAll } from './derive.js'

/** The least and greatest of some values, ±Infinity if there are none, and how many were left out. */
export interface Extent {
  readonly min: number
  readonly max: number
  readonly missing: number
}

/** The extent of a column's finite values, or of its positive ones. */
export function extentOf(column: Column, positive = false): Extent {
  const name = positive ? 'positive extent' : 'extent'
  const extend = (start: number, before?: Extent) =>
    measure(column.values, positive ? 0 : -Infinity, start, before)
  return derive(
    column,
    name,
    () => column.feed?.summarize(name, column.length, extend) ?? extend(0),
  )
}

/** Whether every cell is missing, so that the column has no type of its own. */
export const isBlank = (column: Column) =>
  column.type === 'number' && extentOf(column).missing === column.length

/**
 * The first index from `i` on whose value is not within `min`…`max`. Nearly all rows are skipped
 * here, which is three times as fast as a loop that also updates the extent.
 */
function firstOutside(values: NumberArray, i: number, min: number, max: number): number {
  for (const { length } = values; i < length && values[i] >= min && values[i] <= max;) i++
  return i
}

/** Widens an extent by the values from `start` on. */
function measure(values: NumberArray, floor: number, start: number, before?: Extent): Extent {
  let { min, max, missing } = before ?? { min: Infinity, max: -Infinity, missing: 0 }
  for (let i = start; (i = firstOutside(values, i, min, max)) < values.length; i++) {
    const value = values[i]
    if (!(value > floor && value < Infinity)) missing++
    else {
      if (value < min) min = value
      if (value > max) max = value
    }
  }
  return { min, max, missing }
}

/** The finite values of some columns, ascending. */
export function sortedValues(columns: readonly Column[]): Float64Array {
  return deriveAll(columns, 'sorted', () => {
    const all = new Float64Array(columns.reduce((sum, column) => sum + column.length, 0))
    let count = 0
    for (const { values } of columns) {
      all.set(values, count)
      count += values.length
    }
    return all.filter(Number.isFinite).sort()
  })
}

/** The different finite values of a column, ascending. */
export function distinctValues(column: Column): Float64Array {
  return derive(column, 'distinct', () => {
    const seen = new Set<number>(column.values)
    return Float64Array.from(seen).filter(Number.isFinite).sort()
  })
}
