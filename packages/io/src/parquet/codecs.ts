import { snappyUncompress } from 'hyparquet/src/snappy.js'
import type { CompressionCodec } from 'hyparquet/src/types.js'
import { DEFLATE_RATIO } from '../compression/deflate.js'
import { gunzip } from '../compression/gzip.js'
import { LZ4_RATIO, lz4Block, lz4Frame, lz4Hadoop } from '../compression/lz4.js'
import { unzstdInto, ZSTD_RATIO } from '../compression/zstd.js'
import { ReadContext } from '../read-context.js'

/** Fills `output`, and says whether the data was valid and of just that size. */
type Unpack = (
  packed: Uint8Array,
  output: Uint8Array,
  context: ReadContext,
) => boolean | Promise<boolean>

const lz4Raw = (packed: Uint8Array, output: Uint8Array) =>
  lz4Block(packed, output) === output.length

function copyInto(data: Uint8Array, output: Uint8Array): boolean {
  if (data.length === output.length) output.set(data)
  return data.length === output.length
}

/** Each codec, with the most that it can unpack from one byte. */
const CODECS: Partial<Record<CompressionCodec, readonly [ratio: number, unpack: Unpack]>> = {
  UNCOMPRESSED: [1, copyInto],
  SNAPPY: [32, (packed, output) => (snappyUncompress(packed, output), true)],
  GZIP: [
    DEFLATE_RATIO,
    async (packed, output, { name, options: { signal } }) =>
      copyInto(
        await gunzip(packed, new ReadContext(name, { signal, limits: { bytes: output.length } })),
        output,
      ),
  ],
  ZSTD: [ZSTD_RATIO, unzstdInto],
  LZ4_RAW: [LZ4_RATIO, lz4Raw],
  // Writers have meant three things by this name.
  LZ4: [
    LZ4_RATIO,
    (...data) => [lz4Hadoop, lz4Frame, lz4Raw].some((unpack) => unpack(data[0], data[1])),
  ],
  BROTLI: [
    Infinity,
    async (packed, output) => {
      const { decompressBrotli } = await import('hyparquet-compressors')
      return copyInto(decompressBrotli(packed, output.length), output)
    },
  ],
}

/** Gives a page in a buffer of its own, so that no decoder can read past its end. */
export async function unpackPage(
  packed: Uint8Array,
  size: number,
  codec: CompressionCodec,
  context: ReadContext,
) {
  const [ratio, unpack] = CODECS[codec] ?? []
  if (!ratio || !unpack) {
    throw context.unsupported(
      `The compression ${codec}`,
      'Write it with zstd, snappy, gzip or LZ4.',
    )
  }
  if (size === 0) return new Uint8Array(0)
  if (!(size > 0 && size <= packed.length * ratio)) throw new Error(`a page claims ${size} bytes`)
  context.countUnpacked(size)
  const page = new Uint8Array(size)
  if (!(await unpack(packed, page, context))) throw new Error('a page does not unpack')
  return page
}
