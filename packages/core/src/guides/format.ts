import { format } from 'd3-format'
import type { Column } from '../table/column.js'
import { extentOf } from '../table/extent.js'

/** What stands for a missing value in a guide. */
export const NO_VALUE = 'No value'

/** Enough significant digits to tell any float64 from its neighbours. */
const MAX_DIGITS = 17
/** People seldom write more digits than this. A longer number may be a short one with an error. */
const MOST_WRITTEN_DIGITS = 12
/** A moment is written to the nanosecond at most. */
const MOST_DECIMALS_OF_MILLISECONDS = 6

/** A number in the fewest digits that read back as it. Four digits are not grouped, so years stay years. */
function formatNumber(value: number): string {
  const size = Math.abs(value)
  const sign = value < 0 ? '−' : ''
  if (size !== 0 && (size < 1e-4 || size >= 1e16)) return sign + size.toExponential()
  const grouped = (whole: string) => whole.replace(/\B(?=(\d{3})+$)/g, ',')
  return sign + (size < 1e4 ? String(size) : String(size).replace(/^\d+/, grouped))
}

const roundTo = (value: number, digits: number) => Number(value.toPrecision(digits))

/** The number with the fewest significant digits that is near enough to `value`. */
function shortest(value: number, isNear: (rounded: number) => boolean): number {
  for (let digits = 1; digits < MAX_DIGITS; digits++) {
    const rounded = roundTo(value, digits)
    if (isNear(rounded)) return rounded
  }
  return value
}

/** The number with the fewest significant digits that is within `tolerance` of `value`. */
export const roundWithin = (value: number, tolerance: number) =>
  shortest(value, (rounded) => Math.abs(rounded - value) <= tolerance)

/** Formats numbers that are shown together, each with the fewest digits that its tolerance allows. */
export function formatNumbers(values: readonly number[], tolerance: readonly number[]): string[] {
  const rounded = values.map((value, i) => roundWithin(value, tolerance[i]))
  const largest = Math.max(...rounded.map(Math.abs))
  const isShort = (value: number) => Math.abs(value) < 1e3 || roundTo(value, 4) === value
  if (largest < 1e4 || largest >= 1e15 || !rounded.every(isShort)) return rounded.map(formatNumber)
  return rounded.map((value) =>
    Math.abs(value) < 1e3 ? formatNumber(value) : format('.4~s')(value).replace('G', 'B'),
  )
}

/** Whether a `Date` can hold a time in milliseconds. */
export const isValidTime = (time: number) => !Number.isNaN(new Date(time).getTime())

/** How many decimals a time in milliseconds has. Arrow and Parquet files hold microseconds. */
export function decimalsOf(time: number): number {
  let decimals = 0
  while (decimals < MOST_DECIMALS_OF_MILLISECONDS && Number(time.toFixed(decimals)) !== time) {
    decimals++
  }
  return decimals
}

/** A time as its day, 2001-02-03, and its clock, 04:05:06.007, with `decimals` more digits. */
export function isoParts(time: number, decimals = 0): { day: string; clock: string } {
  const rounded = Number(time.toFixed(decimals))
  const milliseconds = Math.floor(rounded)
  const [day, clock] = new Date(milliseconds).toISOString().slice(0, -1).split('T')
  return { day, clock: clock + (rounded - milliseconds).toFixed(decimals).slice(2) }
}

/** A moment in UTC, without the parts at its end that are zero. */
export function formatDate(time: number): string {
  if (!isValidTime(time)) return Number.isFinite(time) ? formatNumber(time) : NO_VALUE
  const { day, clock } = isoParts(time, decimalsOf(time))
  const short = clock.replace(/(:00)?\.000$/, '')
  return short === '00:00' ? day : `${day} ${short} UTC`
}

/**
 * A number in full. A `float32` gets the digits that identify it as one, so 0.1 stays 0.1. A float64
 * that is one rounding error from a short decimal, as 0.1 + 0.2 is, gets that decimal, unless the
 * `spread` of its column is so small that the error matters.
 */
function formatExactly(value: number, float32: boolean, spread = 0): string {
  if (Number.isSafeInteger(value)) return formatNumber(value)
  if (float32) return formatNumber(shortest(value, (rounded) => Math.fround(rounded) === value))
  const short = roundTo(value, MOST_WRITTEN_DIGITS)
  const noise = Math.min(Math.abs(value) * Number.EPSILON, spread * 1e-9 || Infinity)
  return formatNumber(Math.abs(short - value) <= noise ? short : value)
}

/** Six digits, or as many more as it takes to differ from others in a domain `span` wide. */
function formatRoughly(value: number, span: number): string {
  const wholeDigits = Math.abs(value) < 1e16 ? Math.floor(Math.log10(Math.abs(value))) + 1 : 0
  const digitsToDiffer = span > 0 ? Math.log10(Math.abs(value) / span) + 4 : 0
  const digits = Math.ceil(Math.max(6, wholeDigits, digitsToDiffer || 0))
  return formatNumber(roundTo(value, Math.min(MAX_DIGITS, digits)))
}

/** Any value as text. A number is written in full, unless the `span` of its domain is given. */
export function formatValue(value: unknown, span?: number): string {
  if (value === null || value === undefined || Number.isNaN(value)) return NO_VALUE
  if (value instanceof Date) return formatDate(value.getTime())
  if (Array.isArray(value)) return formatVector(value, (part) => formatValue(part, span))
  if (typeof value !== 'number') return String(value).trim() ? String(value) : '(empty)'
  if (span !== undefined) return formatRoughly(value, span)
  const widened = Math.fround(value) === value && roundTo(value, MOST_WRITTEN_DIGITS) !== value
  return formatExactly(value, widened)
}

function formatVector(parts: unknown[], write: (part: unknown, k: number) => string): string {
  return `(${parts.map((part, k) => (part === null ? '–' : write(part, k))).join(', ')})`
}

/** A row's cell as text, in full. A number is read as a date if it is `dated`. */
export function formatCell(column: Column, row: number, dated: boolean): string {
  const cell = column.get(row)
  // A `Date` has lost whatever is finer than a millisecond.
  if (cell instanceof Date && column.type === 'date') return formatDate(column.values[row])
  if (dated && typeof cell === 'number') return formatDate(cell)
  const write = (value: unknown, source: Column) => {
    if (typeof value !== 'number' || source.type === 'object') return formatValue(value)
    const { min, max } = extentOf(source)
    return formatExactly(value, source.values instanceof Float32Array, max - min)
  }
  if (!Array.isArray(cell)) return write(cell, column)
  return formatVector(cell, (part, k) => write(part, column.parts?.[k] ?? column))
}
