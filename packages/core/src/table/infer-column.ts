import { describe } from '../errors/describe.js'
import { isBlankText } from './blanks.js'
import {
  bigintColumn,
  categoryColumn,
  Column,
  numberColumn,
  vectorColumn,
  type ColumnType,
} from './column.js'
import { isBigIntArray, isNumberArray } from './number-array.js'

/** Anything that holds one value per row. */
export type ColumnData = Column | ArrayLike<unknown>

export function isColumnData(value: unknown): value is ColumnData {
  return (
    value instanceof Column || Array.isArray(value) || isNumberArray(value) || isBigIntArray(value)
  )
}

/** Borrows a typed array, or decides the type of an ordinary array from all of its cells. */
export function toColumn(cells: ColumnData): Column {
  if (cells instanceof Column) return cells
  if (isNumberArray(cells)) return numberColumn(cells)
  if (isBigIntArray(cells)) return bigintColumn(cells)

  const counts = countTypes(cells)
  const type = commonestType(counts)
  const onlyBlanks = counts[type] === 0 && Array.prototype.some.call(cells, isBlankText)
  if (type === 'category' || onlyBlanks) return encodeCategories(cells)
  if (type === 'vector') return packVectors(cells)
  if (type === 'object') return objectColumn(cells)

  const accepts = (found: ColumnType | null) =>
    found === type || (isNumeric(type) && isNumeric(found))
  const values = new Float64Array(cells.length)
  let invalid = 0
  for (let i = 0; i < cells.length; i++) {
    const found = typeOf(cells[i])
    values[i] = accepts(found) ? Number(cells[i]) : NaN
    if (found !== null && !accepts(found)) invalid++
  }
  return new Column({ type, length: cells.length, values, invalid, get: originalCell(cells) })
}

const isNumeric = (type: ColumnType | null) => type === 'number' || type === 'bigint'

const originalCell = (cells: ArrayLike<unknown>) => (index: number) =>
  typeOf(cells[index]) === null ? null : cells[index]

/** The column type that a cell votes for, or `null` if it is missing. */
function typeOf(cell: unknown): ColumnType | null {
  if (typeof cell === 'number') return Number.isFinite(cell) ? 'number' : null
  if (typeof cell === 'string') return isBlankText(cell) ? null : 'category'
  if (cell === null || cell === undefined) return null
  if (typeof cell === 'boolean') return 'boolean'
  if (typeof cell === 'bigint') return 'bigint'
  if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? null : 'date'
  return componentsOf(cell) ? 'vector' : 'object'
}

/** The components of an array of numbers, or of a three.js vector. */
function componentsOf(cell: unknown): ArrayLike<unknown> | undefined {
  if (isNumberArray(cell) || isBigIntArray(cell)) return cell
  if (Array.isArray(cell)) {
    if (cell.every(isComponent)) return cell
    const parts = cell.map((part: unknown) => (isBlankText(part) ? null : part))
    return parts.every(isComponent) && parts.some((part) => part !== null) ? parts : undefined
  }
  const point = cell as { isVector2?: boolean; isVector3?: boolean } & Iterable<number>
  return point?.isVector2 || point?.isVector3 ? [...point] : undefined
}

const isComponent = (value: unknown) =>
  typeof value === 'number' || typeof value === 'bigint' || value === null || value === undefined

function countTypes(cells: ArrayLike<unknown>): Record<ColumnType, number> {
  const counts = { number: 0, bigint: 0, date: 0, boolean: 0, vector: 0, category: 0, object: 0 }
  for (let i = 0; i < cells.length; i++) {
    const type = typeOf(cells[i])
    if (type === 'number') counts.number++
    else if (type !== null) counts[type]++
  }
  return counts
}

/** The majority decides, so that one stray word does not turn measurements into categories. */
function commonestType(counts: Record<ColumnType, number>): ColumnType {
  // Numbers and BigInts share a column, so they vote together.
  const numeric = counts.bigint > counts.number ? 'bigint' : 'number'
  const votes = { ...counts, [numeric]: counts.number + counts.bigint }
  const types = Object.keys(votes) as ColumnType[]
  return types.reduce((best, type) => (votes[type] > votes[best] ? type : best))
}

/** A float32 holds every whole number below this exactly. */
const FLOAT32_INTEGERS = 2 ** 24

function encodeCategories(cells: ArrayLike<unknown>): Column {
  const codes =
    cells.length < FLOAT32_INTEGERS
      ? new Float32Array(cells.length)
      : new Float64Array(cells.length)
  const known = new Map<string, number>()
  for (let i = 0; i < cells.length; i++) {
    const cell = cells[i]
    if (typeof cell !== 'string' && typeOf(cell) === null) {
      codes[i] = NaN
      continue
    }
    const text = typeof cell === 'string' ? cell : cellText(cell)
    let code = known.get(text)
    if (code === undefined) known.set(text, (code = known.size))
    codes[i] = code
  }
  return categoryColumn(codes, [...known.keys()])
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) return cell.toISOString()
  if (typeof cell !== 'object') return String(cell)
  try {
    return JSON.stringify(cell, (_, value: unknown) =>
      typeof value === 'bigint' ? String(value) : value,
    )
  } catch {
    return describe(cell)
  }
}

/** Vectors of the commonest size. Lists whose lengths mostly differ are not vectors. */
function packVectors(cells: ArrayLike<unknown>): Column {
  const sizes = new Map<number, number>()
  let present = 0
  for (let i = 0; i < cells.length; i++) {
    if (typeOf(cells[i]) === null) continue
    present++
    const size = componentsOf(cells[i])?.length
    if (size) sizes.set(size, (sizes.get(size) ?? 0) + 1)
  }
  const [size, count] = [...sizes].reduce((a, b) => (b[1] > a[1] ? b : a), [0, 0])
  if (count * 2 <= present) return objectColumn(cells)

  const values = new Float64Array(cells.length * size).fill(NaN)
  for (let i = 0; i < cells.length; i++) {
    const components = componentsOf(cells[i])
    if (components?.length !== size) continue
    for (let k = 0; k < size; k++) values[i * size + k] = Number(components[k] ?? NaN)
  }
  const packed = vectorColumn(values, size)
  const original = originalCell(cells)
  const get = (i: number) => (componentsOf(cells[i])?.length === size ? packed.get(i) : original(i))
  const invalid = present - count
  return new Column({ type: 'vector', length: cells.length, size, values, invalid, get })
}

/** Borrows cells that cannot be mapped. */
export function objectColumn(cells: ArrayLike<unknown>): Column {
  const values = () => new Float32Array(cells.length).fill(NaN)
  return new Column({ type: 'object', length: cells.length, values, get: originalCell(cells) })
}
