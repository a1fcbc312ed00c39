import { finish } from './blocks.js'
import { findRows, keyedBlocks, type Partition } from './partition.js'
import type { SummaryLinks } from './summary-table.js'

/**
 * Links the rows of a summary, which have the given keys, to those that they stand for. Each call
 * reads the positions again, so that a summary keeps nothing for each row of its source.
 */
export function linksByKey(partition: Partition, keys: Float64Array): SummaryLinks {
  return {
    sourceLength: partition.positions.length,
    sourceRows(indices) {
      const wanted = new Set(indices.map((index) => keys[index]))
      return finish(findRows(partition, (key) => wanted.has(key)))
    },
    summaryRows(rows) {
      const isWanted = new Uint8Array(partition.positions.length)
      for (const row of rows) isWanted[row] = 1
      const found = new Set<number>()
      for (const block of keyedBlocks(partition)) {
        for (let i = 0; i < block.count; i++)
          if (isWanted[block.start + i]) found.add(block.keys[i])
      }
      return [...keys.keys()].filter((index) => found.has(keys[index]))
    },
  }
}

/**
 * Links a subset of rows to its source. `taken` holds the index in the source of each of its rows.
 */
export function linksByRow(taken: readonly number[], sourceLength: number): SummaryLinks {
  return {
    sourceLength,
    sourceRows: (indices) => [...new Set(indices)].map((i) => taken[i]).sort((a, b) => a - b),
    summaryRows(rows) {
      const wanted = new Set(rows)
      return [...taken.keys()].filter((index) => wanted.has(taken[index]))
    },
  }
}
