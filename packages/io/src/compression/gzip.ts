import { Gunzip } from 'fflate'
import { viewOf } from '../columns/binary-numbers.js'
import { formatCount, type ReadContext } from '../read-context.js'
import { ByteBuffer } from '../source/byte-buffer.js'
import { crc32 } from './checksums.js'
import { DEFLATE_CHUNK, DEFLATE_RATIO } from './deflate.js'

const TRAILER = 8
/** Only runs of one value pack more tightly than this. */
const BOMB = 250

/** Unpacks every member of a gzip file, and checks each against its checksum. */
export async function gunzip(packed: Uint8Array, context: ReadContext): Promise<Uint8Array> {
  if (packed.length < 10 + TRAILER) throw context.truncated('its gzip header is incomplete')
  // The last four bytes hold the size, modulo 2³², unless the file was cut short.
  const stated = viewOf(packed).getUint32(packed.length - 4, true)
  const claimed = stated <= packed.length * DEFLATE_RATIO ? stated : 0
  const limit = context.limits.bytes
  const expected = claimed <= limit ? claimed : 0

  let buffer: ByteBuffer | undefined = new ByteBuffer(context, expected)
  let size = 0
  await inflateMembers(packed, context, (chunk, share) => {
    context.checkLimit('bytes', (size += chunk.length))
    const projected = size / share
    if (claimed > limit && projected > claimed * 0.9) context.checkLimit('bytes', claimed)
    // The trailer cannot speak for several members or for over 4 GB, so the rate has to.
    if (
      projected > limit &&
      size > Math.max(claimed, limit / 8) &&
      projected > packed.length * BOMB
    ) {
      const found = `it is set to unpack to about ${formatCount(Math.round(projected))} bytes`
      throw context.error(
        'too-large',
        `${found}. Use a smaller file, or raise the option limits.bytes.`,
      )
    }
    // At this rate the data will pass the limit, so from here on it is only counted.
    if (projected > limit) buffer = undefined
    buffer?.add(chunk)
  })
  if (buffer) return buffer.bytes
  const measured = new ByteBuffer(context, size)
  await inflateMembers(packed, context, (chunk) => measured.add(chunk))
  return measured.bytes
}

async function inflateMembers(
  packed: Uint8Array,
  context: ReadContext,
  take: (chunk: Uint8Array, shareRead: number) => void,
): Promise<void> {
  const view = viewOf(packed)
  const chunks: Uint8Array[] = []
  let crc = 0
  let intact = true
  const endsAt = (end: number) => view.getUint32(end - TRAILER, true) === crc
  const stream = new Gunzip((chunk) => {
    crc = crc32(chunk, crc)
    chunks.push(chunk)
  })
  stream.onmember = (offset) => {
    intact &&= endsAt(offset)
    crc = 0
  }
  for (let start = 0; start < packed.length; start += DEFLATE_CHUNK) {
    const end = Math.min(start + DEFLATE_CHUNK, packed.length)
    try {
      stream.push(packed.subarray(start, end), end === packed.length)
    } catch (error) {
      const { message } = error as Error
      if (/EOF/.test(message)) throw context.truncated(`its gzip data stops at offset ${end}`)
      throw context.corrupt(`its gzip data is invalid before offset ${end} (${message})`)
    }
    for (const chunk of chunks.splice(0)) take(chunk, end / packed.length)
    await context.pause(end / packed.length)
  }
  if (!intact || !endsAt(packed.length)) {
    throw context.corrupt('its gzip checksum is wrong or cut off')
  }
}
