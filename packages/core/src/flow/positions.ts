import type { Column } from '../table/column.js'
import { inChunks, type Pausable } from './locator.js'

/**
 * The x, y and z of some rows, or of all. The columns fill the axes in turn, a vector several of
 * them. An axis without a column is 0.
 */
export function* gatherPositions(
  columns: readonly (Column | undefined)[],
  count: number,
  rows?: Int32Array,
): Pausable<Float64Array> {
  const positions = new Float64Array(3 * count)
  let first = 0
  for (const column of columns) {
    const { values = [], size = 0 } = column ?? {}
    yield* inChunks(0, count, (from, to) => {
      for (let node = from; node < to; node++) {
        const row = rows ? rows[node] : node
        for (let k = 0; k < size; k++) positions[3 * node + first + k] = values[size * row + k]
      }
    })
    first += size || 1
  }
  return positions
}
