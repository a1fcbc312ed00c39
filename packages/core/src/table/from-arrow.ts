import { categoryColumn, type Column, dateColumn, numberColumn, vectorColumn } from './column.js'
import { isBigIntArray, type NumberArray } from './number-array.js'
import { objectColumn, toColumn } from './infer-column.js'
import { int64Column } from './int64-column.js'
import { Table } from './table.js'
import { uniqueNames } from './unique-names.js'

/** What tables of apache-arrow and of flechette have in common. */
export interface ArrowTable {
  readonly numRows: number
  readonly schema: { readonly fields: readonly { readonly name: string }[] }
  getChildAt(index: number): Iterable<unknown> | null
}

// Where two members below mean the same, the first is apache-arrow's and the second flechette's.
interface Vector extends Iterable<unknown> {
  length: number
  data: Batch[]
  type: {
    typeId: number
    unit: number
    scale: number
    bitWidth: number
    precision: number
    listSize?: number
    stride: number
    children: { name: string }[]
  }
}

interface Batch {
  length: number
  nullCount: number
  values: Values
  children: Batch[]
  dictionary: Vector
  valueOffsets?: Values
  offsets: Values
  getValid?(index: number): boolean
  isValid(index: number): boolean
}

type Values = NumberArray | BigInt64Array | BigUint64Array

// Type ids of the Arrow format.
const DICTIONARY = -1
const FLOAT = 3
const DECIMAL = 7
const DATE = 8
const TIMESTAMP = 10
const STRUCT = 13
const FIXED_SIZE_LIST = 16
const INTEGER_TIME_DURATION = [2, 9, 18]
const LIST_MAP_LARGE_LIST = [12, 17, 21]
const BINARY_OR_INTERVAL = [4, 11, 15, 19, 23]

// Units of dates and timestamps, and the precision of 16-bit floats, in the Arrow format.
const DAYS = 0
const SECONDS = 0
const HALF_PRECISION = 0

const MILLISECONDS_PER_DAY = 864e5
/** How many milliseconds from 1970 a `Date` can be. */
const MAX_TIME = 864e13

export function isArrowTable(data: object): data is ArrowTable {
  return 'schema' in data && 'getChildAt' in data && typeof data.getChildAt === 'function'
}

/** Converts each column when it is first asked for. One batch with no nulls is borrowed. */
export function fromArrow(arrow: ArrowTable): Table {
  const names = uniqueNames(arrow.schema.fields.map(({ name }) => name))
  const columnAt = (index: number) => () => convert(arrow.getChildAt(index) as Vector)
  return new Table(
    arrow.numRows,
    names.map((name, index) => [name, columnAt(index)]),
  )
}

function convert(vector: Vector): Column {
  const { typeId, unit, precision } = vector.type
  if (vector.length === 0) return toColumn([])
  if (INTEGER_TIME_DURATION.includes(typeId) || (typeId === FLOAT && precision > HALF_PRECISION)) {
    return numbers(vector)
  }
  if (typeId === DATE) return dates(vector, unit === DAYS ? MILLISECONDS_PER_DAY : 1, 1n)
  if (typeId === TIMESTAMP) {
    // The units after seconds are milliseconds (1), microseconds (2) and nanoseconds (3).
    return dates(vector, unit === SECONDS ? 1000 : 1, 1000n ** BigInt(Math.max(unit - 1, 0)))
  }
  if (typeId === DECIMAL) return decimals(vector)
  if (typeId === DICTIONARY) return dictionary(vector)
  if (typeId === STRUCT) return structs(vector)
  if (typeId === FIXED_SIZE_LIST || LIST_MAP_LARGE_LIST.includes(typeId)) return lists(vector)
  const cells = [...vector]
  // These cells are typed arrays, which would pass for vectors.
  return BINARY_OR_INTERVAL.includes(typeId) ? objectColumn(cells) : toColumn(cells)
}

/** Writes the cell of every row that is not null, as read by a function made for its batch. */
function fill<Cells extends Record<number, unknown>>(
  cells: Cells,
  vector: Vector,
  readerOf: (batch: Batch) => (index: number) => Cells[number],
): Cells {
  let row = 0
  for (const batch of vector.data) {
    if (batch.length === 0) continue
    const read = readerOf(batch)
    const noNulls = batch.nullCount === 0
    for (let i = 0; i < batch.length; i++, row++) {
      if (noNulls || (batch.getValid?.(i) ?? batch.isValid(i))) cells[row] = read(i)
    }
  }
  return cells
}

const missingNumbers = ({ length }: Vector) => new Float64Array(length).fill(NaN)
const missingCells = ({ length }: Vector) => new Array<unknown>(length).fill(null)
const hasNulls = ({ data }: Vector) => data.some((batch) => batch.nullCount > 0)

/** Converts child batches. Both libraries have a vector constructor that takes a list of them. */
const childOf = (vector: Vector, batches: Batch[]) =>
  convert(new (vector.constructor as new (batches: Batch[]) => Vector)(batches))

/** The values of all batches in one array, with arbitrary values under the nulls. */
function joined({ data, length }: Vector): Values {
  const batches = data.filter((batch) => batch.length > 0)
  const parts = batches.map((batch) => batch.values.subarray(0, batch.length))
  if (parts.length === 1) return parts[0]
  const all = new (parts[0].constructor as Float64ArrayConstructor)(length)
  let row = 0
  for (const part of parts) {
    all.set(part as NumberArray, row)
    row += part.length
  }
  return all
}

function numbers(vector: Vector): Column {
  const values = joined(vector)
  const present = hasNulls(vector)
    ? fill(new Uint8Array(vector.length), vector, () => () => 1)
    : undefined
  if (isBigIntArray(values)) return int64Column(values, present)
  if (!present) return numberColumn(values)
  const copy = values instanceof Float32Array ? values.slice() : new Float64Array(values)
  for (let i = 0; i < copy.length; i++) if (!present[i]) copy[i] = NaN
  return numberColumn(copy)
}

/** Dates whose milliseconds are each stored value × `factor` / `divisor`. */
function dates(vector: Vector, factor: number, divisor: bigint): Column {
  // Nanoseconds are divided as integers, since as doubles they are already rounded.
  const milliseconds = (value: number | bigint) =>
    divisor > 1000n
      ? Number(BigInt(value) / divisor) + Number(BigInt(value) % divisor) / Number(divisor)
      : (Number(value) * factor) / Number(divisor)
  const read = (batch: Batch) => (i: number) => {
    const time = milliseconds(batch.values[i])
    return Math.abs(time) <= MAX_TIME ? time : NaN
  }
  return dateColumn(fill(missingNumbers(vector), vector, read))
}

function decimals(vector: Vector): Column {
  const { bitWidth, scale } = vector.type
  const size = bitWidth / 32
  const read = ({ values, length }: Batch) => {
    const words = new Uint32Array(values.buffer, values.byteOffset, length * size)
    return (i: number) => {
      let value = words[(i + 1) * size - 1] | 0
      for (let k = size - 2; k >= 0; k--) value = value * 2 ** 32 + words[i * size + k]
      return scale < 0 ? value * 10 ** -scale : value / 10 ** scale
    }
  }
  return numberColumn(fill(missingNumbers(vector), vector, read))
}

function dictionary(vector: Vector): Column {
  const converted = new Map<Vector, Column>()
  for (const { dictionary, length } of vector.data) {
    if (length > 0 && !converted.has(dictionary)) converted.set(dictionary, convert(dictionary))
  }
  const [{ categories, length }] = converted.values()
  if (converted.size === 1 && length > 0 && categories.length === length) {
    return categoryColumn(numbers(vector).values, categories)
  }
  const read = (batch: Batch) => {
    const { get } = converted.get(batch.dictionary) as Column
    return (i: number) => get(Number(batch.values[i]))
  }
  return toColumn(fill(missingCells(vector), vector, read))
}

function structs(vector: Vector): Column {
  const read = (batch: Batch) => {
    const fields = batch.children.map((child) => childOf(vector, [child]))
    return (i: number) =>
      Object.fromEntries(vector.type.children.map(({ name }, k) => [name, fields[k].get(i)]))
  }
  return toColumn(fill(missingCells(vector), vector, read))
}

function lists(vector: Vector): Column {
  const size = vector.type.listSize ?? vector.type.stride
  if (size > 0 && !hasNulls(vector)) {
    const batches = vector.data.map((batch) => batch.children[0])
    const { type, values, length } = childOf(vector, batches)
    if (type === 'number' && length === vector.length * size) return vectorColumn(values, size)
  }
  const read = (batch: Batch) => {
    const items = childOf(vector, [batch.children[0]])
    const offsets = batch.valueOffsets ?? batch.offsets
    const start = (i: number) => (size >= 0 ? i * size : Number(offsets[i]))
    return (i: number) =>
      Array.from({ length: start(i + 1) - start(i) }, (_, k) => items.get(start(i) + k))
  }
  return toColumn(fill(missingCells(vector), vector, read))
}
