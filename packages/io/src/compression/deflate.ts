import { Inflate } from 'fflate'
import { viewOf } from '../columns/binary-numbers.js'
import type { ReadContext } from '../read-context.js'
import { adler32 } from './checksums.js'
import { unpackInto } from './unpack-into.js'

/** Deflate cannot pack more tightly than this. */
export const DEFLATE_RATIO = 1032
/** Packed bytes per step, which bounds what one step can unpack. */
export const DEFLATE_CHUNK = 16_384

/** Unpacks raw deflate data, and says whether it was valid and filled `output` exactly. */
export function inflateInto(
  packed: Uint8Array,
  output: Uint8Array,
  context: ReadContext,
): Promise<boolean> {
  return unpackInto(Inflate, DEFLATE_CHUNK, packed, output, context)
}

/** Likewise for zlib, which wraps deflate data in a header and a checksum. */
export async function unzlibInto(
  packed: Uint8Array,
  output: Uint8Array,
  context: ReadContext,
): Promise<boolean> {
  if (packed.length < 7 || !(await inflateInto(packed.subarray(2, -4), output, context)))
    return false
  return adler32(output) === viewOf(packed).getUint32(packed.length - 4)
}
