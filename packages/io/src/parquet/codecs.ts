import { snappyUncompress } from 'hyparquet/src/snappy.js'
import type { CompressionCodec } from 'hyparquet/src/types.js'
import { DEFLATE_RATIO } from '../compression/deflate.js'
import { gunzip } from '../compression/gzip.js'
import { LZ4_RATIO, lz4Block, lz4Frame, lz4Hadoop } from '../compression/lz4.js'
import { unzstdInto, ZSTD_RATIO } from '../compression/zstd.js'
import { ReadContext } from '../read-context.js'

/** Fills `output`, and says whether the data was valid and of just that size. */
type Unpack = (
  compressed: Uint8Array,
  output: Uint8Array,
  context: ReadContext,
) => boolean | Promise<boolean>

const lz4Raw = (compressed: Uint8Array, output: Uint8Array) =>
  lz4Block(compressed, output) === output.length

function copyInto(data: Uint8Array, output: Uint8Array): boolean {
  if (data.length === output.length) output.set(data)
  return data.length === output.length
}

function snappy(compressed: Uint8Array, output: Uint8Array): boolean {
  // This throws if the data is invalid.
  snappyUncompress(compressed, output)
  return true
}

async function gzip(compressed: Uint8Array, output: Uint8Array, context: ReadContext) {
  const options = { signal: context.options.signal, limits: { bytes: output.length } }
  return copyInto(await gunzip(compressed, new ReadContext(context.name, options)), output)
}

/** Writers have meant three different framings by the name LZ4, so each is tried. */
function anyLz4(compressed: Uint8Array, output: Uint8Array): boolean {
  return [lz4Hadoop, lz4Frame, lz4Raw].some((unpack) => unpack(compressed, output))
}

async function brotli(compressed: Uint8Array, output: Uint8Array) {
  const { decompressBrotli } = await import('hyparquet-compressors')
  return copyInto(decompressBrotli(compressed, output.length), output)
}

/** `maxRatio` is the most bytes that a codec can unpack from one byte. */
const CODECS: Partial<Record<CompressionCodec, { maxRatio: number; unpack: Unpack }>> = {
  UNCOMPRESSED: { maxRatio: 1, unpack: copyInto },
  SNAPPY: { maxRatio: 32, unpack: snappy },
  GZIP: { maxRatio: DEFLATE_RATIO, unpack: gzip },
  ZSTD: { maxRatio: ZSTD_RATIO, unpack: unzstdInto },
  LZ4_RAW: { maxRatio: LZ4_RATIO, unpack: lz4Raw },
  LZ4: { maxRatio: LZ4_RATIO, unpack: anyLz4 },
  BROTLI: { maxRatio: Infinity, unpack: brotli },
}

/** Gives a page in a buffer of its own, so that no decoder can read past its end. */
export async function unpackPage(
  compressed: Uint8Array,
  size: number,
  codec: CompressionCodec,
  context: ReadContext,
) {
  const { maxRatio, unpack } = CODECS[codec] ?? {}
  if (!maxRatio || !unpack) {
    throw context.unsupported(
      `The compression ${codec}`,
      'Write it with zstd, snappy, gzip or LZ4.',
    )
  }
  if (size === 0) return new Uint8Array(0)
  if (!(size > 0 && size <= compressed.length * maxRatio))
    throw new Error(`a page claims ${size} bytes`)
  context.countUnpacked(size)
  const page = new Uint8Array(size)
  if (!(await unpack(compressed, page, context))) throw new Error('a page does not unpack')
  return page
}
