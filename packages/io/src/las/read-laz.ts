import type { Table } from '#core'
import { viewOf } from '../columns/binary-numbers.js'
import { loadPeer } from '../optional-peer.js'
import type { ReadContext } from '../read-context.js'
import { ByteBuffer } from '../source/byte-buffer.js'
import { parseLasHeader, type LasHeader } from './las-header.js'
import { startLazDecoder } from './laz-decoder.js'
import { readPoints } from './read-las.js'

/** The point formats with waveforms, which the decoder does not know. */
const WAVEFORM_FORMATS = [4, 5, 9, 10]
/** How many points are unpacked between two pauses. */
const BATCH = 2048
/** The compressed points start with the offset of the table of their chunks, which follows them. */
const OFFSET_BYTES = 8
/** That table starts with its version and its length. */
const TABLE_HEADER_BYTES = 8

export async function readLaz(bytes: Uint8Array, context: ReadContext): Promise<Table> {
  const header = parseLasHeader(bytes, context)
  if (WAVEFORM_FORMATS.includes(header.pointFormat)) {
    throw context.unsupported('LAZ with waveforms', 'Save it as LAS.')
  }
  return readPoints(header, context, () => unpackPoints(bytes, header, context))
}

async function unpackPoints(bytes: Uint8Array, header: LasHeader, context: ReadContext) {
  const { count, pointLength } = header
  if (count === 0) return new Uint8Array(0)
  checkChunkTable(bytes, header, context)
  context.countUnpacked(count * pointLength)
  const decoder = await loadPeer('laz-perf', startLazDecoder, context)
  const decode = (work: () => void) => {
    try {
      work()
    } catch (error) {
      // The decoder throws its exceptions as bare addresses, which say nothing.
      throw context.corrupt('its LAZ data does not unpack', error)
    }
  }

  const [file, batch] = [decoder._malloc(bytes.length), decoder._malloc(BATCH * pointLength)]
  if (!file || !batch) throw new RangeError('Out of memory')
  decoder.HEAPU8.set(bytes, file)
  const reader = new decoder.LASZip()
  decode(() => reader.open(file, bytes.length))
  const points = new ByteBuffer(context, count * pointLength)
  for (let done = 0; done < count; done += BATCH) {
    const end = batch + Math.min(BATCH, count - done) * pointLength
    decode(() => {
      for (let target = batch; target < end; target += pointLength) reader.getPoint(target)
    })
    points.add(decoder.HEAPU8.subarray(batch, end))
    await context.pause(done / count)
  }
  return points.bytes
}

/** The table of chunks comes last, so a file that was cut has lost it. */
function checkChunkTable(bytes: Uint8Array, { dataStart, count }: LasHeader, context: ReadContext) {
  const cut = () => context.truncated('its LAZ data stops before its table of chunks')
  if (dataStart + OFFSET_BYTES > bytes.length) throw cut()
  const view = viewOf(bytes)
  const table = Number(view.getBigInt64(dataStart, true))
  if (table === -1) throw context.unsupported('LAZ that was written as a stream', 'Save it again.')
  if (table + TABLE_HEADER_BYTES >= bytes.length) throw cut()
  // A table may end with an empty chunk.
  if (table < dataStart || view.getUint32(table + 4, true) > Math.min(count + 1, bytes.length)) {
    throw context.corrupt('its table of LAZ chunks is invalid')
  }
}
