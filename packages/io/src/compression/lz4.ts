import { viewOf } from '../columns/binary-numbers.js'

/** The highest compression ratio that LZ4 can reach. */
export const LZ4_RATIO = 255

const FRAME_MAGIC = 0x184d2204
// These bits of a frame's flags say which optional fields it has.
const HAS_BLOCK_CHECKSUMS = 0x10
const HAS_CONTENT_SIZE = 0x08
const HAS_DICTIONARY_ID = 0x01

/**
 * Unpacks one LZ4 block at `start` in `output`, where it may refer back to earlier blocks. Gives
 * the end of what it wrote, or −1 if the block is invalid or does not fit.
 */
export function lz4Block(block: Uint8Array, output: Uint8Array, start = 0): number {
  let from = 0
  let to = start
  // A length of 15 continues in the following bytes, up to the first that is not 255.
  const extend = (length: number) => {
    for (let more = length === 15; more; more = block[from++] === 255) length += block[from] ?? 0
    return length
  }
  while (from < block.length) {
    const token = block[from++]
    const literals = extend(token >> 4)
    if (from + literals > block.length || to + literals > output.length) return -1
    for (const end = to + literals; to < end;) output[to++] = block[from++]
    if (from === block.length) break
    const distance = block[from++] | (block[from++] << 8)
    const end = to + extend(token & 15) + 4
    if (from > block.length || distance === 0 || distance > to || end > output.length) return -1
    for (; to < end; to++) output[to] = output[to - distance]
  }
  return to
}

/** Unpacks an LZ4 frame, as in Arrow, and says whether it filled `output` exactly. */
export function lz4Frame(frame: Uint8Array, output: Uint8Array): boolean {
  const view = viewOf(frame)
  if (frame.length < 11 || view.getUint32(0, true) !== FRAME_MAGIC) return false
  const flags = frame[4]
  const checksum = flags & HAS_BLOCK_CHECKSUMS ? 4 : 0
  let from = 7 + (flags & HAS_CONTENT_SIZE ? 8 : 0) + (flags & HAS_DICTIONARY_ID ? 4 : 0)
  let to = 0
  while (from + 4 <= frame.length && to >= 0) {
    const header = view.getInt32(from, true)
    if (header === 0) return to === output.length
    const block = frame.subarray(from + 4, from + 4 + (header & 0x7fffffff))
    from += 4 + block.length + checksum
    // The top bit of the header, which makes it negative, marks a block that is not compressed.
    if (header > 0) to = lz4Block(block, output, to)
    else if (to + block.length > output.length) return false
    else {
      output.set(block, to)
      to += block.length
    }
  }
  return false
}

/**
 * Unpacks Hadoop's framing, in which each block follows its two sizes. Says whether it filled
 * `output`.
 */
export function lz4Hadoop(compressed: Uint8Array, output: Uint8Array): boolean {
  const view = viewOf(compressed)
  let from = 0
  let to = 0
  while (from + 8 <= compressed.length) {
    const expected = to + view.getUint32(from)
    const end = from + 8 + view.getUint32(from + 4)
    to = lz4Block(compressed.subarray(from + 8, end), output, to)
    if (to !== expected) return false
    from = end
  }
  return from === compressed.length && to === output.length
}
