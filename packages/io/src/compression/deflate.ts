import { Inflate } from 'fflate'
import { viewOf } from '../columns/binary-numbers.js'
import type { ReadContext } from '../read-context.js'
import { adler32 } from './checksums.js'
import { unpackInto } from './unpack-into.js'

/** The highest compression ratio that deflate can reach. */
export const DEFLATE_RATIO = 1032
/** How many compressed bytes are fed in at a time, which bounds what one step can unpack. */
export const DEFLATE_CHUNK = 16_384

/** Unpacks raw deflate data, and says whether it was valid and filled `output` exactly. */
export function inflateInto(
  compressed: Uint8Array,
  output: Uint8Array,
  context: ReadContext,
): Promise<boolean> {
  return unpackInto(Inflate, DEFLATE_CHUNK, compressed, output, context)
}

/** Does the same for zlib, which wraps deflate data in a header of 2 bytes and a checksum of 4. */
export async function unzlibInto(
  compressed: Uint8Array,
  output: Uint8Array,
  context: ReadContext,
): Promise<boolean> {
  if (compressed.length < 7 || !(await inflateInto(compressed.subarray(2, -4), output, context)))
    return false
  return adler32(output) === viewOf(compressed).getUint32(compressed.length - 4)
}
