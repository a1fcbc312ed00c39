import { Decompress } from 'fzstd'
import type { ReadContext } from '../read-context.js'
import { unpackInto } from './unpack-into.js'

/** The highest compression ratio that Zstandard can reach: a block of 128 KiB in four bytes. */
export const ZSTD_RATIO = 32_768
/**
 * This exponent stands for a window of 2²⁷ bytes, beyond which the reference decoder refuses too.
 */
const MAX_WINDOW_EXPONENT = 17
const CHUNK_BYTES = 2 ** 16
const SINGLE_SEGMENT_FLAG = 0x20
/** The size of a frame's dictionary id, by the lowest two bits of its flags. */
const DICTIONARY_ID_BYTES = [0, 1, 2, 4]

/** Unpacks Zstandard, and says whether it was valid and filled `output` exactly. */
export async function unzstdInto(
  compressed: Uint8Array,
  output: Uint8Array,
  context: ReadContext,
): Promise<boolean> {
  if (!windowFits(compressed, output.length)) return false
  return unpackInto(Decompress, CHUNK_BYTES, compressed, output, context)
}

/** The decoder allocates whatever window a frame asks for, so its size is checked first. */
function windowFits(frame: Uint8Array, size: number): boolean {
  const flags = frame[4]
  if (!(flags & SINGLE_SEGMENT_FLAG)) return frame[5] >> 3 <= MAX_WINDOW_EXPONENT
  // The window of a single segment is its content, whose size stands after the dictionary's id.
  const start = 5 + DICTIONARY_ID_BYTES[flags & 3]
  const stated = frame.subarray(start, start + (1 << (flags >> 6)))
  return stated.reduceRight((sum, byte) => sum * 256 + byte, 0) <= size
}
