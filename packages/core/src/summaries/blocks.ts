import type { NumberArray } from '../table/number-array.js'

/** Rows are read this many at a time, so that a block's numbers stay in the processor's cache. */
export const BLOCK = 4096

/** Work that pauses after each block, so that whoever runs it can let a page draw in between. */
export type Work<Result> = Generator<void, Result>

/** Runs work to its end. */
export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next()
    if (step.done) return step.value
  }
}

/** Gives the numbers of the rows from `start` up to `end`. The array is reused by the next call. */
export type BlockReader = (start: number, end: number) => Float64Array

/**
 * Reads values with `size` numbers to a row as doubles. The loops over rows then see one kind of
 * array, whatever the columns hold, and are compiled for it.
 */
export function blockReader(values: NumberArray, size: number): BlockReader {
  if (values instanceof Float64Array) {
    return (start, end) => values.subarray(start * size, end * size)
  }
  const block = new Float64Array(Math.min(values.length, BLOCK * size))
  return (start, end) => {
    block.set(values.subarray(start * size, end * size))
    return block
  }
}

/**
 * The rows of one block that count towards a summary. Each row of the summary has a slot, which is
 * an index into the arrays of sums.
 */
export class Members {
  start = 0
  end = 0
  count = 0
  /** Each member's row, counted from `start`. */
  readonly offsets = new Int32Array(BLOCK)
  /** The slot that each member is added to. */
  readonly slots = new Int32Array(BLOCK)
  /** How many slots have been handed out, in this block and those before. */
  slotCount = 0
}

/** An array that is at least `length` long, and starts with the numbers of `sums`. */
export function withCapacity(sums: Float64Array, length: number): Float64Array {
  if (sums.length >= length) return sums
  const longer = new Float64Array(Math.max(length, 2 * sums.length))
  longer.set(sums)
  return longer
}
