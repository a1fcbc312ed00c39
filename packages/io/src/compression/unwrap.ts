import type { ReadContext } from '../read-context.js'

/** A server may gzip a file that is gzip already. */
const MAX_GZIP_LAYERS = 2

const isGzip = (bytes: Uint8Array) => bytes[0] === 0x1f && bytes[1] === 0x8b

/** Unpacks a file if it is gzip, so that its format can be told by its first bytes. */
export async function unwrap(bytes: Uint8Array, context: ReadContext): Promise<Uint8Array> {
  for (let layer = 0; layer < MAX_GZIP_LAYERS && isGzip(bytes); layer++) {
    context.beginPhase('unpack')
    const { gunzip } = await import('./gzip.js')
    bytes = await gunzip(bytes, context)
  }
  if (bytes.length === 0) throw context.truncated('it is empty')
  return bytes
}
