import { describe } from '../errors/describe.js'
import { GlyphError } from '../errors/glyph-error.js'
import { quantitiesOf } from '../table/coerce.js'
import type { Column } from '../table/column.js'
import type { Table } from '../table/table.js'
import { BLOCK, blockReader, type BlockReader, type Work } from './blocks.js'
import type { Box, SummaryOptions } from './options.js'
import type { SummaryExtent } from './source.js'

/** The columns that say where a table's rows are: one for each axis, or one of vectors. */
export interface Positions {
  readonly length: number
  readonly axes: number
  readonly columns: readonly Column[]
}

/** Finds the columns of `by`. Text that spells numbers or dates is read as those. */
export function positionsOf(table: Table<unknown>, by: SummaryOptions['by']): Positions {
  const isVector = typeof by === 'string'
  const columns = [by].flat().map((name) => {
    const column = quantitiesOf(table.column(name))
    const { type, size, invalid, values } = column
    const isText = invalid > 0 && !values.some(Number.isFinite)
    const fits = isVector ? size === 2 || size === 3 : size === 1 && type !== 'object' && !isText
    if (fits) return column
    const found = type === 'vector' ? `vectors of size ${size}` : `${isText ? 'text' : type} values`
    const message =
      `A summary cannot place rows by ${describe(name)}, which holds ${found}. Give by the names ` +
      'of two or three columns of numbers or dates, or the name of a column of vectors of that size.'
    throw new GlyphError('wrong-column-type', message)
  })
  return { length: table.length, axes: isVector ? columns[0].size : columns.length, columns }
}

/** The coordinates of one block of rows at a time. With two axes, z is 0. */
export class PositionBlock {
  readonly x = new Float64Array(BLOCK)
  readonly y = new Float64Array(BLOCK)
  readonly z = new Float64Array(BLOCK)
  readonly #positions: Positions
  readonly #readVectors?: BlockReader

  constructor(positions: Positions) {
    this.#positions = positions
    const [{ values, size }] = positions.columns
    if (size > 1) this.#readVectors = blockReader(values, size)
  }

  read(start: number, end: number): void {
    const { axes, columns } = this.#positions
    const vectors = this.#readVectors?.(start, end)
    for (const [k, axis] of [this.x, this.y, this.z].slice(0, axes).entries()) {
      if (!vectors) axis.set(columns[k].values.subarray(start, end))
      else for (let i = 0; i < end - start; i++) axis[i] = vectors[i * axes + k]
    }
  }

  /** Whether the block's i-th row has every coordinate. */
  isPlaced(i: number): boolean {
    return Number.isFinite(this.x[i]) && Number.isFinite(this.y[i]) && Number.isFinite(this.z[i])
  }
}

/** A box with three axes. One that had two gets a z from 0 to 0. */
export const inThreeAxes = ({ min, max }: Box): Box => ({
  min: [min[0], min[1], min[2] ?? 0],
  max: [max[0], max[1], max[2] ?? 0],
})

/** The bounding box of the rows that have a position. */
export function* measureExtent(positions: Positions): Work<SummaryExtent> {
  const { length, axes, columns } = positions
  const block = new PositionBlock(positions)
  const min = new Float64Array(3).fill(Infinity)
  const max = new Float64Array(3).fill(-Infinity)
  for (let start = 0; start < length; start += BLOCK) {
    const end = Math.min(length, start + BLOCK)
    block.read(start, end)
    widen(min, max, block, end - start)
    yield
  }
  const endsOf = (ends: Float64Array) =>
    Array.from(ends.subarray(0, axes), (end) => (Number.isFinite(end) ? end : 0))
  const dated = Array.from({ length: axes }, (_, k) => columns[k]?.type === 'date')
  return { min: endsOf(min), max: endsOf(max), dated }
}

function widen(min: Float64Array, max: Float64Array, block: PositionBlock, count: number): void {
  const { x, y, z } = block
  for (let i = 0; i < count; i++) {
    if (!block.isPlaced(i)) continue
    if (x[i] < min[0]) min[0] = x[i]
    if (x[i] > max[0]) max[0] = x[i]
    if (y[i] < min[1]) min[1] = y[i]
    if (y[i] > max[1]) max[1] = y[i]
    if (z[i] < min[2]) min[2] = z[i]
    if (z[i] > max[2]) max[2] = z[i]
  }
}
