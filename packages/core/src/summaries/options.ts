import { checkChoice, checkNumber, refusal } from '../errors/checks.js'
import { describe } from '../errors/describe.js'
import { GlyphError } from '../errors/glyph-error.js'
import { toNumber } from '../table/coerce.js'

/** One end of an axis: a number, or a date in any form. `null` leaves it open. */
type End = number | Date | string | null

/**
 * A box in data units, both ends included: `{ min, max }` with a value for each axis, as `boundsOf`
 * gives, or `{ x: [min, max] }` with any of x, y and z, as `<SubsetBox>` gives.
 */
export type SummaryBounds =
  | { readonly min: readonly End[]; readonly max: readonly End[] }
  | { readonly [Axis in 'x' | 'y' | 'z']?: readonly [End, End] }

/** What all summaries share. */
export interface SummaryOptions {
  /** Where each row is: the names of two or three columns, or that of a vector column. */
  readonly by: string | readonly string[]
  /**
   * Only the rows in this box count, and the cells divide it.
   * @default the extent of the rows
   */
  readonly bounds?: SummaryBounds
  /**
   * The other columns to keep, in order.
   * @default all that hold numbers, dates, vectors, categories or booleans
   */
  readonly columns?: readonly string[]
}

/** The options of a summary by cells. */
export interface CellOptions extends SummaryOptions {
  /**
   * How many cells lie along each axis: one number for all, or one for each.
   * @default 16
   */
  readonly bins?: number | readonly number[]
}

/** Checked bounds, with a number for each axis. An open end is infinite. */
export interface Box {
  readonly min: readonly number[]
  readonly max: readonly number[]
}

export const DEFAULT_BINS = 16
/** With no more than this on each of three axes, a cell's index is exact in a double. */
const MAX_BINS = 100_000
const AXIS_NAMES = ['x', 'y', 'z']

const isNames = (value: unknown): value is readonly string[] =>
  Array.isArray(value) && value.every((name) => typeof name === 'string')

/**
 * Checks what can be checked without the data: `by`, `columns`, and that there is no option other
 * than those, `bounds` and `others`.
 */
export function checkSummaryOptions(
  caller: string,
  options: SummaryOptions,
  others: readonly string[],
): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw refusal(`${caller}: options`, options, 'an object such as { by: ["x", "y", "z"] }')
  }
  const known = ['by', 'bounds', 'columns', ...others]
  for (const name of Object.keys(options)) checkChoice(`${caller}: an option`, name, known)
  const { by, columns } = options
  if (typeof by !== 'string' && !(isNames(by) && (by.length === 2 || by.length === 3))) {
    const wanted = 'the names of two or three columns, or the name of a vector column'
    throw refusal(`${caller}: by`, by, wanted)
  }
  if (columns !== undefined && !isNames(columns)) {
    throw refusal(`${caller}: columns`, columns, 'an array of column names')
  }
}

/** The number of cells along each of `axes` axes. */
export function readBins(caller: string, given: CellOptions['bins'], axes: number): number[] {
  const bins: unknown = given ?? DEFAULT_BINS
  const list: unknown[] = Array.isArray(bins) ? bins : Array.from({ length: axes }, () => bins)
  if (list.length !== axes) throw refusal(`${caller}: bins`, bins, `one number, or ${axes}`)
  for (const count of list) checkNumber(`${caller}: bins`, count, 1, MAX_BINS, 'whole number')
  return list as number[]
}

/** Bounds in either form as a box of `axes` axes. */
export function readBounds(caller: string, bounds: SummaryBounds | undefined, axes: number): Box {
  const name = `${caller}: bounds`
  const intervals = intervalsOf(bounds ?? {}, axes)
  if (!intervals) {
    const wanted = `{ min, max } with ${axes} values each, or { x: [min, max] } with any of`
    throw refusal(name, bounds, `${wanted} ${AXIS_NAMES.slice(0, axes).join(', ')}`)
  }
  const readEnd = (end: unknown, open: number) => {
    const value = end === null || end === undefined ? open : toNumber(end)
    if (Number.isFinite(value) || value === open) return value
    throw refusal(`${name}: an end`, end, 'a number, a date, or null to leave it open')
  }
  const min = intervals.map(([low]) => readEnd(low, -Infinity))
  const max = intervals.map(([, high]) => readEnd(high, Infinity))
  const backwards = min.findIndex((low, k) => low > max[k])
  if (backwards < 0) return { min, max }
  const found = `${describe(intervals[backwards])} on ${AXIS_NAMES[backwards]}`
  throw new GlyphError('invalid-argument', `${name} are ${found}. Put the lower end first.`)
}

/** The two ends on each axis, or `undefined` if the bounds have neither form. */
function intervalsOf(bounds: unknown, axes: number): unknown[][] | undefined {
  if (typeof bounds !== 'object' || Array.isArray(bounds)) return undefined
  const parts = bounds as Record<string, unknown>
  const names = AXIS_NAMES.slice(0, axes)
  const isList = (part: unknown, length: number): part is unknown[] =>
    Array.isArray(part) && part.length === length
  const { min, max } = parts
  if (isList(min, axes) && isList(max, axes)) return names.map((_, k) => [min[k], max[k]])
  const fits = ([name, part]: [string, unknown]) =>
    part === undefined || (names.includes(name) && isList(part, 2))
  if (!Object.entries(parts).every(fits)) return undefined
  return names.map((name) => (parts[name] ?? []) as unknown[])
}
