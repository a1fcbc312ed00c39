import { Gunzip } from 'fflate'
import { viewOf } from '../columns/binary-numbers.js'
import { formatCount, type ReadContext } from '../read-context.js'
import { ByteBuffer } from '../source/byte-buffer.js'
import { crc32 } from './checksums.js'
import { DEFLATE_CHUNK, DEFLATE_RATIO } from './deflate.js'

const HEADER_BYTES = 10
/** Each member ends with its checksum and its size, of 4 bytes each. */
const TRAILER_BYTES = 8
/** Only a long run of one value compresses better than this, as in a decompression bomb. */
const BOMB_RATIO = 250

/** Unpacks every member of a gzip file, and checks each against its checksum. */
export async function gunzip(compressed: Uint8Array, context: ReadContext): Promise<Uint8Array> {
  if (compressed.length < HEADER_BYTES + TRAILER_BYTES)
    throw context.truncated('its gzip header is incomplete')
  // The last four bytes hold the size, modulo 2³², unless the file was cut short.
  const stated = viewOf(compressed).getUint32(compressed.length - 4, true)
  const claimed = stated <= compressed.length * DEFLATE_RATIO ? stated : 0
  const limit = context.limits.bytes
  const expected = claimed <= limit ? claimed : 0

  let buffer: ByteBuffer | undefined = new ByteBuffer(context, expected)
  let size = 0
  await inflateMembers(compressed, context, (chunk, share) => {
    context.checkLimit('bytes', (size += chunk.length))
    const projected = size / share
    if (claimed > limit && projected > claimed * 0.9) context.checkLimit('bytes', claimed)
    // The trailer's size is wrong for several members or over 4 GB, so the size is also projected
    // from the ratio so far.
    if (
      projected > limit &&
      size > Math.max(claimed, limit / 8) &&
      projected > compressed.length * BOMB_RATIO
    ) {
      const found = `it is set to unpack to about ${formatCount(Math.round(projected))} bytes`
      throw context.error(
        'too-large',
        `${found}. Use a smaller file, or raise the option limits.bytes.`,
      )
    }
    // At this ratio the data will pass the limit, so from here on it is only counted. If it fits
    // after all, it is unpacked a second time.
    if (projected > limit) buffer = undefined
    buffer?.add(chunk)
  })
  if (buffer) return buffer.bytes
  const measured = new ByteBuffer(context, size)
  await inflateMembers(compressed, context, (chunk) => measured.add(chunk))
  return measured.bytes
}

async function inflateMembers(
  compressed: Uint8Array,
  context: ReadContext,
  take: (chunk: Uint8Array, shareRead: number) => void,
): Promise<void> {
  const view = viewOf(compressed)
  const chunks: Uint8Array[] = []
  let crc = 0
  let intact = true
  const checksumMatchesAt = (end: number) => view.getUint32(end - TRAILER_BYTES, true) === crc
  const stream = new Gunzip((chunk) => {
    crc = crc32(chunk, crc)
    chunks.push(chunk)
  })
  stream.onmember = (offset) => {
    intact &&= checksumMatchesAt(offset)
    crc = 0
  }
  for (let start = 0; start < compressed.length; start += DEFLATE_CHUNK) {
    const end = Math.min(start + DEFLATE_CHUNK, compressed.length)
    try {
      stream.push(compressed.subarray(start, end), end === compressed.length)
    } catch (error) {
      const { message } = error as Error
      if (/EOF/.test(message)) throw context.truncated(`its gzip data stops at offset ${end}`)
      throw context.corrupt(`its gzip data is invalid before offset ${end} (${message})`)
    }
    for (const chunk of chunks.splice(0)) take(chunk, end / compressed.length)
    await context.pause(end / compressed.length)
  }
  if (!intact || !checksumMatchesAt(compressed.length)) {
    throw context.corrupt('its gzip checksum is wrong or cut off')
  }
}
