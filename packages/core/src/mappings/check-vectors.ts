import { mappingError, optionError } from '../scales/check-options.js'
import type { Column } from '../table/column.js'
import { isBlank } from '../table/extent.js'

/** True for vectors of one of the given sizes, false if every value is missing. Else it throws. */
export function checkVectors(
  column: Column,
  sizes: readonly number[],
  what: string,
  label: string,
) {
  if (column.type === 'vector' && sizes.includes(column.size)) return true
  if (isBlank(column)) return false
  const found = column.type === 'vector' ? `vectors of ${column.size}` : `${column.type} values`
  throw mappingError(
    'wrong-column-type',
    label,
    `${what} needs vectors of ${sizes.join(' or ')} numbers, but got ${found}. ` +
      'Map a vector column, or a tuple of column names.',
  )
}

/** A constant position or direction, as three numbers. */
export function checkVector(value: unknown, label: string, name = 'value'): number[] {
  if (Array.isArray(value) && [2, 3].includes(value.length) && value.every(Number.isFinite)) {
    return [...(value as number[]), 0].slice(0, 3)
  }
  throw optionError(label, name, value, 'two or three finite numbers for this channel')
}
