import { format } from 'd3-format'
import type { Column } from '../table/column.js'

/** What stands for a missing value in a guide. */
export const NO_VALUE = 'No value'

/** The significant digits that a float64 holds. */
const MAX_DIGITS = 16

/** A number to so many significant digits. Four digits are not grouped, so years stay years. */
function formatNumber(value: number, digits: number): string {
  const rounded = Number(value.toPrecision(digits))
  const size = Math.abs(rounded)
  if (size !== 0 && (size < 1e-4 || size >= 1e16)) return format(`.${digits - 1}~e`)(rounded)
  return format(size < 1e4 ? '' : ',')(rounded)
}

/** Formats numbers that are shown together, each with the fewest digits that its tolerance allows. */
export function formatNumbers(values: readonly number[], tolerance: readonly number[]): string[] {
  const digits = values.map((value, i) => digitsFor(value, tolerance[i]))
  const plain = values.map((value, i) => formatNumber(value, digits[i]))
  const sizes = values.map(Math.abs)
  const prefixed = Math.max(...sizes) >= 1e4 && Math.max(...sizes) < 1e15
  if (!prefixed || digits.some((count, i) => count > 4 && sizes[i] >= 1e4)) return plain
  return values.map((value, i) =>
    sizes[i] < 1e3 ? plain[i] : format(`.${digits[i]}~s`)(value).replace('G', 'B'),
  )
}

function digitsFor(value: number, tolerance: number): number {
  let digits = 1
  while (digits < MAX_DIGITS && Math.abs(Number(value.toPrecision(digits)) - value) > tolerance)
    digits++
  return digits
}

/** A moment in UTC, without the parts at its end that are zero. */
export function formatDate(time: number): string {
  const date = new Date(time)
  if (Number.isNaN(date.getTime())) return NO_VALUE
  const [day, clock] = date.toISOString().slice(0, -1).split('T')
  const short = clock.replace(/(:00)?\.000$/, '')
  return short === '00:00' ? day : `${day} ${short} UTC`
}

/** Any cell as text. A number gets enough digits to differ from others in a domain `span` wide. */
export function formatValue(value: unknown, span = Infinity): string {
  if (value === null || value === undefined || Number.isNaN(value)) return NO_VALUE
  if (value instanceof Date) return formatDate(value.getTime())
  if (typeof value === 'bigint') return String(value)
  if (Array.isArray(value)) return `(${value.map(formatComponent).join(', ')})`
  if (typeof value !== 'number') return value === '' ? '(empty)' : String(value)
  if (Number.isSafeInteger(value)) return formatNumber(value, MAX_DIGITS)
  const wholeDigits = Math.abs(value) < 1e16 ? Math.floor(Math.log10(Math.abs(value))) + 1 : 0
  const digitsToDiffer = span > 0 ? Math.log10(Math.abs(value) / span) + 4 : 0
  return formatNumber(
    value,
    Math.min(MAX_DIGITS, Math.ceil(Math.max(6, wholeDigits, digitsToDiffer || 0))),
  )
}

function formatComponent(value: unknown): string {
  if (typeof value === 'number') return formatNumber(value, 4)
  return value === null ? '–' : String(value)
}

/** A row's cell as text. A number is read as a date if it is `dated`. */
export function formatCell(column: Column, row: number, dated: boolean, span?: number): string {
  const cell = column.get(row)
  return dated && typeof cell === 'number' ? formatDate(cell) : formatValue(cell, span)
}
