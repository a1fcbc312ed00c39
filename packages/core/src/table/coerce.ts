import { Column } from './column.js'
import { derive } from './derive.js'

const DECIMAL = /^\s*[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?\s*$/i
const ISO_DATE = /^\d{4}-\d{2}(-\d{2}([T ]\d{2}:\d{2}(:\d{2}(\.\d+)?)?(Z|[-+]\d{2}:?\d{2})?)?)?$/

/** A value as a number: a date in milliseconds, text if it spells a number or an ISO date. */
export function toNumber(value: unknown): number {
  if (typeof value === 'string') return DECIMAL.test(value) ? Number(value) : parseIsoDate(value)
  const numeric = ['number', 'bigint', 'boolean'].includes(typeof value) || value instanceof Date
  return numeric ? Number(value) : NaN
}

/** A time with no zone is UTC, so that every reader sees the same picture. "1971" is a year. */
export function parseIsoDate(text: string): number {
  const match = ISO_DATE.exec(text.length === 4 ? `${text}-01` : text)
  if (!match) return NaN
  const clock = match[2]
  const offset = match[5]
  const zone = clock && !offset ? 'Z' : ''
  return Date.parse(text.replace(' ', 'T') + zone)
}

export const isIsoDate = (value: unknown) => typeof value === 'string' && ISO_DATE.test(value)

/** A column as quantities. Text that spells no number or date is missing, and counted as invalid. */
export function quantitiesOf(column: Column): Column {
  if (column.type !== 'category') return column
  return derive(column, 'quantities', () => {
    const dated = column.categories.some(isIsoDate)
    const numbers = column.categories.map(dated ? parseIsoDate : toNumber)
    const values = Float64Array.from(column.values, (code) => numbers[code] ?? NaN)
    let invalid = 0
    for (let i = 0; i < values.length; i++) {
      if (Number.isNaN(values[i]) && column.categories[column.values[i]]?.trim()) invalid++
    }
    const get = (i: number) => {
      if (!Number.isFinite(values[i])) return null
      return dated ? new Date(values[i]) : values[i]
    }
    const type = dated ? 'date' : 'number'
    return new Column({ type, length: column.length, values, invalid, get })
  })
}

/** A value in a form that a `Map` compares as a reader would: 7, 7n and "7" are one category. */
export function categoryKey(value: unknown): string {
  return String(value instanceof Date ? value.getTime() : value)
}

/** Reads a function of each row's category, calling it once for each different value. */
export function byCategory<Result>(
  column: Column,
  compute: (cell: unknown) => Result,
  missing: Result,
): (index: number) => Result {
  const { values } = column
  if (column.type === 'category') {
    const results = column.categories.map((category) => compute(category))
    return (index) => results[values[index]] ?? missing
  }
  const known = new Map<unknown, Result>()
  return (index) => {
    if (!Number.isFinite(values[index])) return missing
    // Different integers past 2⁵³ can round to the same float, so their exact cells are compared.
    const identity = column.type === 'bigint' ? column.get(index) : values[index]
    let result = known.get(identity)
    if (result === undefined) known.set(identity, (result = compute(column.get(index))))
    return result
  }
}
