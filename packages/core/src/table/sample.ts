/** 2³² divided by the golden ratio: the multiplier of Fibonacci hashing. */
const HASH_MULTIPLIER = 0x9e3779b1

/** The i-th of `count` sample rows out of `length`. They are jittered, so that a grid does not alias. */
export function sampleRow(i: number, count: number, length: number): number {
  if (count >= length) return i
  const jitter = (Math.imul(i ^ (i >>> 3), HASH_MULTIPLIER) >>> 0) / 2 ** 32
  return Math.floor(((i + jitter) * length) / count)
}

/** The most rows in a sample. */
export const SAMPLES = 4096

/** The finite values of a sample of `length` rows, ascending. */
export function sortedSample(length: number, read: (row: number) => number): Float64Array {
  const count = Math.min(length, SAMPLES)
  const sample = Float64Array.from({ length: count }, (_, i) => read(sampleRow(i, count, length)))
  return sample.filter(Number.isFinite).sort()
}
