import { CellList, describe, gridTopology, Table, type Column } from '#core'
import { numbersColumn } from '../columns/binary-numbers.js'
import { CellCollector } from '../columns/cell-collector.js'
import type { NamedColumn } from '../columns/named-table.js'
import type { ReadContext } from '../read-context.js'
import { eachNode, volumeOf, type Triple } from './geometry.js'

/**
 * A part of a dataset. A piece of a grid has a box: the grid index of its first row, and its size.
 */
export interface Piece {
  readonly table: Table
  readonly box?: { readonly first: Triple; readonly size: Triple }
}

/** For each row of the whole: the piece it comes from, and its row there. */
interface Origins {
  readonly pieces: Int32Array
  readonly rows: Uint32Array
  /** The size of the whole, if it is one grid. */
  readonly size?: Triple
}

/** Makes one table of pieces. Where pieces of a grid share nodes, each node has one row. */
export async function joinPieces(all: readonly Piece[], context: ReadContext): Promise<Table> {
  const filled = all.filter(({ table }) => table.length > 0)
  if (filled.length < 2) return (filled[0] ?? all[0])?.table ?? new Table(0, [])
  const tables = filled.map(({ table }) => table)
  const names = [...new Set(tables.flatMap((table) => table.names))]
  const total = tables.reduce((sum, { length }) => sum + length, 0)
  context.checkTableSize(total, names.length)
  const origins = (await gridOrigins(filled, total, context)) ?? listOrigins(tables, total)
  const columns: NamedColumn[] = []
  for (const name of names) {
    const parts = tables.map((table) => (table.has(name) ? table.column(name) : undefined))
    const lacking = tables.reduce((sum, { length }, i) => sum + (parts[i] ? 0 : length), 0)
    if (lacking > 0) {
      const message = `Some pieces have no array ${describe(name)}, so it is missing in their rows.`
      context.report('partial-array', lacking, message, name)
    }
    columns.push([name, await gather(parts, origins, context)])
  }
  const problems = new Map(
    tables.flatMap((table) => table.problems).map((one) => [one.message, one]),
  )
  const topology = origins.size
    ? gridTopology(origins.size, 'position')
    : await joinCells(tables, context)
  return new Table(origins.rows.length, columns, { problems: [...problems.values()], topology })
}

/** The cells of tables whose rows follow one another. */
async function joinCells(tables: readonly Table[], context: ReadContext) {
  const cells = new CellList()
  let firstRow = 0
  for (const { extras, length } of tables) {
    if (extras.topology) cells.addAll(extras.topology, firstRow)
    firstRow += length
    await context.pause()
  }
  return cells.finish('position')
}

function listOrigins(tables: readonly Table[], total: number): Origins {
  const origins = { pieces: new Int32Array(total), rows: new Uint32Array(total) }
  let at = 0
  tables.forEach(({ length }, piece) => {
    origins.pieces.fill(piece, at, at + length)
    for (let row = 0; row < length; row++) origins.rows[at++] = row
  })
  return origins
}

/** Places each piece by its box. Gives undefined unless together they fill a box. */
async function gridOrigins(pieces: readonly Piece[], total: number, context: ReadContext) {
  const boxes = pieces.flatMap(({ box }) => box ?? [])
  if (boxes.length < pieces.length) return undefined
  const low = [0, 1, 2].map((axis) =>
    boxes.reduce((least, { first }) => Math.min(least, first[axis]), Infinity),
  )
  const whole = low.map((start, axis) =>
    boxes.reduce((most, { first, size }) => Math.max(most, first[axis] + size[axis] - start), 0),
  )
  const count = volumeOf(whole)
  if (count > total) return undefined
  const origins = { pieces: new Int32Array(count).fill(-1), rows: new Uint32Array(count) }
  for (const [piece, { first, size }] of boxes.entries()) {
    const [x, y, z] = first.map((start, axis) => start - low[axis])
    await eachNode(size, context, (row, i, j, k) => {
      const at = x + i + whole[0] * (y + j + whole[1] * (z + k))
      origins.pieces[at] = piece
      origins.rows[at] = row
    })
  }
  return origins.pieces.includes(-1) ? undefined : { ...origins, size: whole }
}

async function gather(
  parts: readonly (Column | undefined)[],
  { pieces, rows }: Origins,
  context: ReadContext,
) {
  const present = parts.filter((part) => part !== undefined)
  const [{ size }] = present
  if (!present.every((part) => part.size === size && /number|vector/.test(part.type))) {
    const cells = new CellCollector(rows.length)
    await context.inSlices(rows.length, (start, end) => {
      for (let row = start; row < end; row++) cells.set(row, parts[pieces[row]]?.get(rows[row]))
    })
    return cells.finish(rows.length)
  }
  context.checkTableSize(rows.length, size)
  const sources = parts.map((part) => part?.values)
  const isFloat32 = present.every(({ values }) => values instanceof Float32Array)
  const flat = new (isFloat32 ? Float32Array : Float64Array)(rows.length * size)
  await context.inSlices(rows.length, (start, end) => {
    for (let row = start; row < end; row++) {
      const source = sources[pieces[row]]
      for (let k = 0; k < size; k++)
        flat[row * size + k] = source ? source[rows[row] * size + k] : NaN
    }
  })
  return numbersColumn(flat, size)
}
