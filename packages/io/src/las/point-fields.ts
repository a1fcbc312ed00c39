import { viewOf, type NumbersType } from '../columns/binary-numbers.js'
import type { ReadContext } from '../read-context.js'
import { decodeName } from '../text/encoding.js'
import type { LasHeader } from './las-header.js'

/** One value of each point, other than its position. */
export interface PointField {
  readonly name: string
  readonly type: NumbersType
  /** Bytes from the start of the point. */
  readonly start: number
  /** Numbers for each point. */
  readonly size: number
  /** Set if the field is only some bits of its byte. */
  readonly bits?: { readonly shift: number; readonly count: number }
  /** Set, for each of its numbers, if the stored number is not the value itself. */
  readonly coding?: readonly { scale: number; offset: number; missing: number }[]
}

/** A name with its type, or the names in one byte with their numbers of bits, lowest first. */
type Part = readonly [string, NumbersType] | Readonly<Record<string, number>>

const LEGACY: readonly Part[] = [
  ['intensity', Uint16Array],
  { return_number: 3, number_of_returns: 3, scan_direction_flag: 1, edge_of_flight_line: 1 },
  { classification: 5, synthetic: 1, key_point: 1, withheld: 1 },
  ['scan_angle_rank', Int8Array],
  ['user_data', Uint8Array],
  ['point_source_id', Uint16Array],
]
const TIME: readonly Part[] = [['gps_time', Float64Array]]
const EXTENDED: readonly Part[] = [
  ['intensity', Uint16Array],
  { return_number: 4, number_of_returns: 4 },
  {
    synthetic: 1,
    key_point: 1,
    withheld: 1,
    overlap: 1,
    scanner_channel: 2,
    scan_direction_flag: 1,
    edge_of_flight_line: 1,
  },
  ['classification', Uint8Array],
  ['user_data', Uint8Array],
  ['scan_angle', Int16Array],
  ['point_source_id', Uint16Array],
  ...TIME,
]
const COLOR: readonly Part[] = ['red', 'green', 'blue'].map((name) => [name, Uint16Array])
const INFRARED: readonly Part[] = [['nir', Uint16Array]]
const WAVEFORM: readonly Part[] = [
  ['wavepacket_index', Uint8Array],
  ['wavepacket_offset', BigUint64Array],
  ['wavepacket_size', Uint32Array],
  ...['return_point_wave_location', 'x_t', 'y_t', 'z_t'].map((name): Part => [name, Float32Array]),
]

/** What follows the position in each of the point formats 0 to 10. */
const POINT_FORMATS = [
  [LEGACY],
  [LEGACY, TIME],
  [LEGACY, COLOR],
  [LEGACY, TIME, COLOR],
  [LEGACY, TIME, WAVEFORM],
  [LEGACY, TIME, COLOR, WAVEFORM],
  [EXTENDED],
  [EXTENDED, COLOR],
  [EXTENDED, COLOR, INFRARED],
  [EXTENDED, WAVEFORM],
  [EXTENDED, COLOR, INFRARED, WAVEFORM],
]
const POSITION_BYTES = 12

/** The offsets in the description of one field of extra bytes. */
const EXTRA = { type: 2, flags: 3, name: 4, nameEnd: 36, missing: 40, scale: 112, offset: 136 }
const DESCRIPTION_BYTES = 192
const HAS = { missing: 1, scale: 8, offset: 16 }
/** The types 1 to 10. Those from 11 to 30 are pairs and then triples of the same. */
const EXTRA_TYPES = [
  ...[Uint8Array, Int8Array, Uint16Array, Int16Array, Uint32Array, Int32Array],
  ...[BigUint64Array, BigInt64Array, Float32Array, Float64Array],
]

const isTyped = (part: Part): part is readonly [string, NumbersType] => Array.isArray(part)

/** The fields of a file's points: those of its point format, then its extra bytes. */
export function pointFields(header: LasHeader, context: ReadContext): PointField[] {
  const { pointFormat, pointLength, extraBytes } = header
  const parts = POINT_FORMATS.at(pointFormat)?.flat()
  if (!parts) throw context.corrupt(`its point format is ${pointFormat}, which LAS does not have`)
  const fields: PointField[] = []
  let start = POSITION_BYTES
  for (const part of parts) {
    if (isTyped(part)) {
      fields.push({ name: part[0], type: part[1], start, size: 1 })
      start += part[1].BYTES_PER_ELEMENT
      continue
    }
    let shift = 0
    for (const [name, count] of Object.entries(part)) {
      fields.push({ name, type: Uint8Array, start, size: 1, bits: { shift, count } })
      shift += count
    }
    start++
  }
  // Some programs drop the extra bytes, and keep their description.
  const described = start < pointLength ? Math.floor(extraBytes.length / DESCRIPTION_BYTES) : 0
  for (let index = 0; index < described; index++) {
    const field = extraField(extraBytes.subarray(index * DESCRIPTION_BYTES), start, context)
    if (field.size > 0) fields.push(field)
    start += field.size * field.type.BYTES_PER_ELEMENT
  }

  if (start > pointLength) {
    throw context.corrupt(`its points have ${pointLength} bytes, but their fields need ${start}`)
  }
  if (start < pointLength) {
    const message = `Each point has ${pointLength - start} bytes that the file does not describe. They were left out.`
    context.report('unread-arrays', 1, message)
  }
  return fields
}

function extraField(description: Uint8Array, start: number, context: ReadContext): PointField {
  const [code, flags] = [description[EXTRA.type], description[EXTRA.flags]]
  const [name] = decodeName(description.subarray(EXTRA.name, EXTRA.nameEnd)).split('\0')
  // Type 0 is plain bytes, whose number stands in place of the flags.
  if (code === 0) return { name, type: Uint8Array, start, size: flags }
  if (code > 3 * EXTRA_TYPES.length) throw context.corrupt(`its field ${name} has the type ${code}`)
  const type = EXTRA_TYPES[(code - 1) % EXTRA_TYPES.length]
  const size = Math.ceil(code / EXTRA_TYPES.length)
  if (!(flags & (HAS.missing | HAS.scale | HAS.offset))) return { name, type, start, size }

  const view = viewOf(description)
  // The missing value is stored in eight bytes, as a double or as an integer like the field's.
  const missingAt = (at: number) => {
    if (type === Float32Array) return Math.fround(view.getFloat64(at, true))
    if (type === Float64Array) return view.getFloat64(at, true)
    return Number(code % 2 ? view.getBigUint64(at, true) : view.getBigInt64(at, true))
  }
  const coding = Array.from({ length: size }, (_, k) => ({
    scale: flags & HAS.scale ? view.getFloat64(EXTRA.scale + 8 * k, true) : 1,
    offset: flags & HAS.offset ? view.getFloat64(EXTRA.offset + 8 * k, true) : 0,
    missing: flags & HAS.missing ? missingAt(EXTRA.missing + 8 * k) : NaN,
  }))
  return { name, type, start, size, coding }
}
