import { Decompress } from 'fzstd'
import type { ReadContext } from '../read-context.js'
import { unpackInto } from './unpack-into.js'

/** Zstandard cannot pack more tightly than this: a block of 128 KiB in four bytes. */
export const ZSTD_RATIO = 32_768
/** The reference decoder refuses windows above 2²⁷ bytes too. */
const WIDEST_WINDOW = 17
const CHUNK = 2 ** 16

/** Unpacks Zstandard, and says whether it was valid and filled `output` exactly. */
export async function unzstdInto(
  packed: Uint8Array,
  output: Uint8Array,
  context: ReadContext,
): Promise<boolean> {
  if (!windowFits(packed, output.length)) return false
  return unpackInto(Decompress, CHUNK, packed, output, context)
}

/** The decoder allocates the window that a frame asks for. */
function windowFits(frame: Uint8Array, size: number): boolean {
  const flags = frame[4]
  if (!(flags & 0x20)) return frame[5] >> 3 <= WIDEST_WINDOW
  // The window of a single segment is its content, whose size stands after the dictionary's id.
  const start = 5 + [0, 1, 2, 4][flags & 3]
  const stated = frame.subarray(start, start + (1 << (flags >> 6)))
  return stated.reduceRight((sum, byte) => sum * 256 + byte, 0) <= size
}
