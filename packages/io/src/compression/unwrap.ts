import type { ReadContext } from '../read-context.js'

/** A server may compress a file that is compressed already. */
const MAX_LAYERS = 2

const isGzip = (bytes: Uint8Array) => bytes[0] === 0x1f && bytes[1] === 0x8b

/** Zstandard starts with a frame of data, or with one of 16 kinds of frame that are skipped. */
function isZstd([first, ...rest]: Uint8Array): boolean {
  const follows = (...expected: number[]) => expected.every((byte, i) => rest[i] === byte)
  return first === 0x28 ? follows(0xb5, 0x2f, 0xfd) : first >> 4 === 5 && follows(0x2a, 0x4d, 0x18)
}

/** Unpacks a file if it is gzip or Zstandard, so that its format can be told by its first bytes. */
export async function unwrap(bytes: Uint8Array, context: ReadContext): Promise<Uint8Array> {
  if (bytes.length > 0 && bytes.length < 4 && /\.zstd?$/i.test(context.name)) {
    throw context.truncated('its Zstandard header is incomplete')
  }
  for (let layer = 0; layer < MAX_LAYERS; layer++) {
    if (!isGzip(bytes) && !isZstd(bytes.subarray(0, 4))) break
    context.beginPhase('unpack')
    const unpack = isGzip(bytes)
      ? (await import('./gzip.js')).gunzip
      : (await import('./zstd-file.js')).unzstdFile
    bytes = await unpack(bytes, context)
  }
  if (bytes.length === 0) throw context.truncated('it is empty')
  return bytes
}
