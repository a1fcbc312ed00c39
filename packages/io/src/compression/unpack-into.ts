import type { ReadContext } from '../read-context.js'

/** A decoder of fflate or fzstd, which hands what it unpacks to a callback. */
type Decoder = new (take: (chunk: Uint8Array) => void) => {
  push(chunk: Uint8Array, last: boolean): void
}

/** Feeds a decoder `step` bytes at a time, and says whether they were valid and filled `output` exactly. */
export async function unpackInto(
  Stream: Decoder,
  step: number,
  compressed: Uint8Array,
  output: Uint8Array,
  context: ReadContext,
): Promise<boolean> {
  let filled = 0
  const stream = new Stream((chunk) => {
    // This throws on a chunk that does not fit, so a false size stops the work at once.
    output.set(chunk, filled)
    filled += chunk.length
  })
  for (let start = 0; start < compressed.length; start += step) {
    try {
      stream.push(compressed.subarray(start, start + step), start + step >= compressed.length)
    } catch {
      return false
    }
    await context.pause()
  }
  return filled === output.length
}
