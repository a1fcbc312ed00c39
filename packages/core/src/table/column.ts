import { GlyphError } from '../errors/glyph-error.js'
import type { Feed } from './feed.js'
import { isNumberArray, type NumberArray } from './number-array.js'

/** What a column holds. `object` is anything that cannot be mapped, such as nested records. */
export type ColumnType = 'number' | 'bigint' | 'date' | 'boolean' | 'category' | 'vector' | 'object'

interface ColumnParts {
  type: ColumnType
  length: number
  size?: number
  categories?: readonly string[]
  invalid?: number
  feed?: Feed
  parts?: readonly Column[]
  values: NumberArray | (() => NumberArray)
  get: (index: number) => unknown
}

/** One variable of a table. */
export class Column {
  readonly type: ColumnType
  /** The number of rows. */
  readonly length: number
  /** Numbers per row: the dimension of a vector, otherwise 1. */
  readonly size: number
  /** The distinct texts of a category column, which `values` index. Otherwise empty. */
  readonly categories: readonly string[]
  /** How many cells are of another kind than the rest, and so count as missing. */
  readonly invalid: number
  /** The cell of a row: `null` if missing, a `Date` for a date, an array for a vector. */
  readonly get: (index: number) => unknown
  /** @internal Set if the column is one of a run that `appendRows` made. */
  readonly feed?: Feed
  /** @internal Set if the column is these others side by side. */
  readonly parts?: readonly Column[]
  #values: NumberArray | (() => NumberArray)

  /** @internal */
  constructor(parts: ColumnParts) {
    this.type = parts.type
    this.length = parts.length
    this.size = parts.size ?? 1
    this.categories = parts.categories ?? []
    this.invalid = parts.invalid ?? 0
    this.get = parts.get
    this.feed = parts.feed
    this.parts = parts.parts
    this.#values = parts.values
  }

  /**
   * Every cell as `size` numbers, row after row: dates in milliseconds, booleans as 0 and 1,
   * categories as indices. A number that is not finite is missing. Do not change the array.
   */
  get values(): NumberArray {
    if (typeof this.#values === 'function') this.#values = this.#values()
    return this.#values
  }
}

function scalarColumn(
  type: ColumnType,
  values: NumberArray,
  toCell: (value: number) => unknown,
  categories?: readonly string[],
): Column {
  const get = (index: number) => (Number.isFinite(values[index]) ? toCell(values[index]) : null)
  return new Column({ type, length: values.length, values, categories, get })
}

/** Borrows numbers. */
export function numberColumn(values: NumberArray): Column {
  return scalarColumn('number', values, (value) => value)
}

/** The same column, as one of a run whose earlier ones hold its first rows. */
export function withFeed(column: Column, feed?: Feed, invalid = 0): Column {
  return feed ? new Column({ ...column, values: column.values, feed, invalid }) : column
}

/** Borrows milliseconds since 1970, with NaN for missing. */
export function dateColumn(values: NumberArray): Column {
  return scalarColumn('date', values, (value) => new Date(value))
}

/** Borrows zeros and ones, with NaN for missing. */
export function booleanColumn(values: NumberArray): Column {
  return scalarColumn('boolean', values, (value) => value !== 0)
}

/** Borrows indices into `categories`, which must be distinct, with NaN for missing. */
export function categoryColumn(codes: NumberArray, categories: readonly string[]): Column {
  return scalarColumn('category', codes, (code) => categories[code], categories)
}

/** Borrows integers that may exceed 2⁵³. A row is missing where `present` holds 0. */
export function bigintColumn(cells: BigInt64Array | BigUint64Array, present?: Uint8Array): Column {
  const get = (index: number) => (present?.[index] === 0 ? null : cells[index])
  const values = () => {
    const numbers = new Float64Array(cells.length)
    for (let i = 0; i < cells.length; i++) numbers[i] = Number(get(i) ?? NaN)
    return numbers
  }
  return new Column({ type: 'bigint', length: cells.length, values, get })
}

/**
 * Borrows a flat array, such as `x0 y0 z0 x1 y1 z1 …`, as a column of vectors with `size`
 * components. Use it as a value in an object of columns. An ordinary array is copied.
 */
export function vectorColumn(flat: NumberArray | readonly (number | null)[], size: number): Column {
  const values = isNumberArray(flat) ? flat : Float64Array.from(flat, (cell) => cell ?? NaN)
  if (!Number.isInteger(size) || size < 1 || values.length % size !== 0) {
    throw new GlyphError(
      'invalid-data',
      `${values.length} numbers do not make whole vectors of size ${size}. ` +
        'Pass a size that divides the length of the array.',
    )
  }
  const get = (index: number) => {
    const vector = Array.from(values.subarray(index * size, (index + 1) * size))
    if (!vector.some(Number.isFinite)) return null
    return vector.map((component) => (Number.isFinite(component) ? component : null))
  }
  return new Column({ type: 'vector', length: values.length / size, size, values, get })
}
