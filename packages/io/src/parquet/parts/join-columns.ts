import {
  booleanColumn,
  categoryColumn,
  Column,
  dateColumn,
  describe,
  numberColumn,
  vectorColumn,
  type ColumnType,
} from '#core'
import { CellCollector } from '../../columns/cell-collector.js'
import type { ReadContext } from '../../read-context.js'

/** What one part gives a column. */
export interface Piece {
  /** The part's path, for messages. */
  readonly part: string
  readonly rows: number
  /** Absent if the part lacks the column. */
  readonly column?: Column
  /** Set if all the rows have this one cell of `column`, as they do for a partition's key. */
  readonly cell?: number
}

/** A piece that has some values, and its first row in the whole. */
type Placed = Piece & { readonly column: Column; readonly start: number }

/** Types of one kind can share a column. */
const KINDS: Record<ColumnType, string> = {
  number: 'numbers',
  bigint: 'numbers',
  date: 'dates',
  boolean: 'booleans',
  category: 'text',
  vector: 'lists or records',
  object: 'lists or records',
}

/** Puts the pieces of a column end to end. Throws if they hold different kinds of value. */
export async function joinColumn(
  name: string,
  pieces: readonly Piece[],
  context: ReadContext,
): Promise<Column> {
  let length = 0
  const placed: Placed[] = []
  for (const { column, ...piece } of pieces) {
    // With no values to go by, the reader cannot have found the column's type.
    if (column && hasValues(column, piece)) placed.push({ ...piece, column, start: length })
    length += piece.rows
  }
  if (placed.length === 0) return numberColumn(new Float64Array(length).fill(NaN))
  const [first] = placed
  if (first.rows === length && first.cell === undefined) return first.column

  const { type, size } = first.column
  const other = placed.find(({ column }) => KINDS[column.type] !== KINDS[type])
  if (other) {
    const [one, two] = [first, other].map(
      ({ column, part }) => `${KINDS[column.type]} in ${JSON.stringify(part)}`,
    )
    const remedy = 'Write it with one type, or leave it out with the option columns.'
    throw context.error(
      'mismatched-parts',
      `column ${describe(name)} holds ${one}, but ${two}. ${remedy}`,
    )
  }
  const isEven = placed.every(({ column }) => column.type === type && column.size === size)
  if (!isEven || type === 'bigint' || type === 'object') return joinCells(placed, length, context)

  context.checkLimit('cells', length * size)
  const values = new Float64Array(length * size).fill(NaN)
  if (type === 'category') return joinCategories(placed, values, context)
  for (const { column, start, rows, cell } of placed) {
    if (cell === undefined) values.set(column.values, start * size)
    else values.fill(column.values[cell], start, start + rows)
    await context.pause()
  }
  if (type === 'vector') return joinedVectors(placed, values, size)
  return { number: numberColumn, date: dateColumn, boolean: booleanColumn }[type](values)
}

function hasValues(column: Column, { rows, cell }: Piece): boolean {
  if (rows === 0) return false
  if (cell !== undefined) return column.get(cell) !== null
  return column.type !== 'number' || column.values.some(Number.isFinite)
}

/** Each part has its own dictionary, so its codes are translated to those of the whole. */
async function joinCategories(placed: Placed[], values: Float64Array, context: ReadContext) {
  const codes = new Map<string, number>()
  const codeOf = (text: string) => {
    if (!codes.has(text)) codes.set(text, codes.size)
    return codes.get(text) as number
  }
  for (const { column, start, rows, cell } of placed) {
    if (cell !== undefined) {
      values.fill(codeOf(column.get(cell) as string), start, start + rows)
      continue
    }
    const translated = column.categories.map(codeOf)
    const own = column.values
    await context.inSlices(rows, (from, to) => {
      for (let row = from; row < to; row++) values[start + row] = translated[own[row]] ?? NaN
    })
  }
  return categoryColumn(values, [...codes.keys()])
}

/** Vectors that were records keep their cells, whose components also have names. */
function joinedVectors(placed: Placed[], values: Float64Array, size: number): Column {
  const joined = vectorColumn(values, size)
  const sample = placed[0].column
  const cell = sample.get(Math.floor(sample.values.findIndex(Number.isFinite) / size))
  if (!Array.isArray(cell) || !('x' in cell || 'X' in cell)) return joined
  const get = (row: number) => {
    const piece = placed.findLast(({ start }) => start <= row)
    return piece && row < piece.start + piece.rows ? piece.column.get(row - piece.start) : null
  }
  return new Column({ type: 'vector', length: joined.length, size, values, get })
}

/** The slow way, which finds the type again from all the cells. */
async function joinCells(placed: Placed[], length: number, context: ReadContext) {
  const cells = new CellCollector(length)
  for (const { column, start, rows, cell } of placed) {
    await context.inSlices(rows, (from, to) => {
      for (let row = from; row < to; row++) cells.set(start + row, column.get(cell ?? row))
    })
  }
  return cells.finish(length)
}
