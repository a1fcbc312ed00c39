import { describe } from '../errors/describe.js'
import { GlyphError } from '../errors/glyph-error.js'
import { withoutBlanks } from '../table/blanks.js'
import type { Column } from '../table/column.js'
import { numberValues } from '../table/number-values.js'
import { BLOCK, type Work } from './blocks.js'
import { binOf, type CellGrid } from './cell-grid.js'
import type { Box } from './options.js'
import { inThreeAxes, PositionBlock, type Positions } from './positions.js'

/**
 * The keys of rows that a summary leaves out: outside the bounds, with no position, or with no
 * group.
 */
export const [OUTSIDE, UNPLACED, UNGROUPED] = [-1, -2, -3]

/** Divides a table's rows among the rows of a summary, by giving each a whole number: its key. */
export interface Partition {
  readonly positions: Positions
  /** Every key is less than this. */
  readonly keyCount: number
  /** Writes the keys of `count` rows from `start` on, whose coordinates `block` holds. */
  writeKeys(keys: Float64Array, block: PositionBlock, start: number, count: number): void
}

/** A row's key is the index of its cell. */
export function byCell(positions: Positions, grid: CellGrid): Partition {
  const { min, max } = inThreeAxes(grid)
  const [nx, ny, nz = 1] = grid.bins
  const tooWide = grid.bins.findIndex((bins, k) => (max[k] - min[k]) * bins === Infinity)
  if (tooWide >= 0) {
    const ends = describe([min[tooWide], max[tooWide]])
    const message = `The positions span ${ends}, which is too wide to cut into cells. Pass narrower bounds.`
    throw new GlyphError('out-of-range', message)
  }
  return {
    positions,
    keyCount: nx * ny * nz,
    writeKeys(keys, block, _start, count) {
      const { x, y, z } = block
      const [[x0, y0, z0], [x1, y1, z1]] = [min, max]
      for (let i = 0; i < count; i++) {
        if (x[i] >= x0 && x[i] <= x1 && y[i] >= y0 && y[i] <= y1 && z[i] >= z0 && z[i] <= z1) {
          const layer = binOf(z[i], z0, z1, nz)
          keys[i] = binOf(x[i], x0, x1, nx) + nx * (binOf(y[i], y0, y1, ny) + ny * layer)
        } else keys[i] = block.isPlaced(i) ? OUTSIDE : UNPLACED
      }
    },
  }
}

/** Every row within a box has the key 0. The box may have open ends. */
export function byBox(positions: Positions, box: Box): Partition {
  const { min, max } = inThreeAxes(box)
  return {
    positions,
    keyCount: 1,
    writeKeys(keys, block, _start, count) {
      const { x, y, z } = block
      const isWithin = (value: number, k: number) => value >= min[k] && value <= max[k]
      for (let i = 0; i < count; i++) {
        if (!block.isPlaced(i)) keys[i] = UNPLACED
        else keys[i] = isWithin(x[i], 0) && isWithin(y[i], 1) && isWithin(z[i], 2) ? 0 : OUTSIDE
      }
    },
  }
}

/** A row's key is the number of its group, in the order in which the groups first appear. */
export function byGroup(positions: Positions, box: Box, groups: Column): Partition {
  const column = withoutBlanks(groups)
  const { codes, firstRows } = numberValues(column)
  const keyOfCode = firstRows.map((row, code) => (column.get(row) === null ? UNGROUPED : code))
  const within = byBox(positions, box)
  return {
    positions,
    keyCount: firstRows.length,
    writeKeys(keys, block, start, count) {
      within.writeKeys(keys, block, start, count)
      for (let i = 0; i < count; i++) if (keys[i] === 0) keys[i] = keyOfCode[codes[start + i]]
    },
  }
}

/** One block of rows with their keys. Its arrays are reused for the next block. */
export interface KeyedBlock {
  readonly start: number
  readonly count: number
  readonly keys: Float64Array
  readonly positions: PositionBlock
}

/** Goes through all rows, a block at a time. */
export function* keyedBlocks(partition: Partition): Generator<KeyedBlock, void> {
  const { length } = partition.positions
  const positions = new PositionBlock(partition.positions)
  const keys = new Float64Array(BLOCK)
  for (let start = 0; start < length; start += BLOCK) {
    const count = Math.min(BLOCK, length - start)
    positions.read(start, start + count)
    partition.writeKeys(keys, positions, start, count)
    yield { start, count, keys, positions }
  }
}

/** The first `limit` rows whose key passes a test. */
export function* findRows(
  partition: Partition,
  wanted: (key: number) => boolean,
  limit = Infinity,
): Work<number[]> {
  const rows: number[] = []
  for (const { start, count, keys } of keyedBlocks(partition)) {
    for (let i = 0; i < count && rows.length < limit; i++) if (wanted(keys[i])) rows.push(start + i)
    if (rows.length >= limit) break
    yield
  }
  return rows
}
