import { viewOf } from '../columns/binary-numbers.js'
import type { ReadContext } from '../read-context.js'
import { latin1 } from '../text/decode.js'
import { COMPRESSED_BITS, POINT_FORMAT_OFFSET } from './magic.js'

export interface LasHeader {
  readonly pointFormat: number
  /** Bytes for each point. */
  readonly pointLength: number
  readonly count: number
  /** The offset of the first point. */
  readonly dataStart: number
  /** For x, y and z: a coordinate is its stored integer times `scale`, plus `offset`. */
  readonly axes: readonly { scale: number; offset: number; min: number; max: number }[]
  /** The record that describes the extra bytes of each point, which may be empty. */
  readonly extraBytes: Uint8Array
}

// The offsets of the fields that are used here, from the ASPRS specification of LAS 1.4.
const HEADER = {
  major: 24,
  minor: 25,
  size: 94,
  dataStart: 96,
  records: 100,
  pointLength: 105,
  legacyCount: 107,
  scales: 131,
  offsets: 155,
  bounds: 179,
  count: 247,
}
const RECORD = { user: 2, id: 18, length: 20, size: 54 }
const SHORTEST_HEADER = 227
const HEADER_OF_1_4 = 375
const EXTRA_BYTES_ID = 4

export function parseLasHeader(bytes: Uint8Array, context: ReadContext): LasHeader {
  const [major, minor] = [bytes[HEADER.major], bytes[HEADER.minor]]
  const leastSize = minor >= 4 ? HEADER_OF_1_4 : SHORTEST_HEADER
  if (bytes.length < leastSize) throw context.truncated('its LAS header is incomplete')
  if (major !== 1 || minor > 4) {
    throw context.unsupported(`LAS ${major}.${minor}`, 'Save it as LAS 1.4 or earlier.')
  }
  const view = viewOf(bytes)
  const size = view.getUint16(HEADER.size, true)
  const dataStart = view.getUint32(HEADER.dataStart, true)
  if (size < leastSize || dataStart < size) throw context.corrupt('its points start in its header')
  if (dataStart > bytes.length) throw context.truncated('it stops before its first point')

  const axes = [0, 1, 2].map((axis) => ({
    scale: view.getFloat64(HEADER.scales + 8 * axis, true),
    offset: view.getFloat64(HEADER.offsets + 8 * axis, true),
    max: view.getFloat64(HEADER.bounds + 16 * axis, true),
    min: view.getFloat64(HEADER.bounds + 16 * axis + 8, true),
  }))
  if (axes.some(({ scale, offset }) => scale === 0 || !Number.isFinite(scale + offset))) {
    throw context.corrupt('its LAS header has no valid scale and offset')
  }
  const count = minor >= 4 ? Number(view.getBigUint64(HEADER.count, true)) : 0
  const records = bytes.subarray(size, dataStart)
  return {
    pointFormat: bytes[POINT_FORMAT_OFFSET] & ~COMPRESSED_BITS,
    pointLength: view.getUint16(HEADER.pointLength, true),
    count: count || view.getUint32(HEADER.legacyCount, true),
    dataStart,
    axes,
    extraBytes: findExtraBytes(records, view.getUint32(HEADER.records, true), context),
  }
}

/** Searches the records of variable length, which stand between the header and the points. */
function findExtraBytes(records: Uint8Array, count: number, context: ReadContext): Uint8Array {
  const view = viewOf(records)
  let found: Uint8Array = new Uint8Array(0)
  for (let index = 0, at = 0; index < count; index++) {
    const start = at + RECORD.size
    const end = start > records.length ? start : start + view.getUint16(at + RECORD.length, true)
    if (end > records.length) throw context.corrupt(`its record ${index} runs into its points`)
    const user = latin1(records.subarray(at + RECORD.user, at + RECORD.id))
    if (user.startsWith('LASF_Spec') && view.getUint16(at + RECORD.id, true) === EXTRA_BYTES_ID) {
      found = records.subarray(start, end)
    }
    at = end
  }
  return found
}
