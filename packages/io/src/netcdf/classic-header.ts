import { viewOf, type NumbersType } from '../columns/binary-numbers.js'
import type { ReadContext } from '../read-context.js'
import { decodeName } from '../text/encoding.js'
import type { Attributes, Dimension } from './variable.js'

/** A variable as the header of a NetCDF 3 file lists it. */
export interface ClassicVariable {
  readonly name: string
  /** The dimension of records, which grows as a file is written, has the size 0 here. */
  readonly dimensions: readonly Dimension[]
  readonly attributes: Attributes
  readonly type: NumbersType
  readonly isText: boolean
  /** The offset of its values, or of its part of the first record. */
  readonly start: number
}

export interface ClassicHeader {
  /** The number of records, unless the file was written as a stream. */
  readonly records?: number
  readonly variables: readonly ClassicVariable[]
}

/** The types by their codes, from 1. Those after the sixth are only in version 5. */
const TYPES: readonly NumbersType[] = [
  ...[Int8Array, Uint8Array, Int16Array, Int32Array, Float32Array, Float64Array],
  ...[Uint8Array, Uint16Array, Uint32Array, BigInt64Array, BigUint64Array],
]
const TEXT_TYPE = 2
const LIST_TAGS = { dimensions: 10, variables: 11, attributes: 12 }
const STREAMED = [2 ** 32 - 1, 2 ** 64]
/** The attributes that are used here have at most a few numbers. */
const MAX_ATTRIBUTE_NUMBERS = 64

/** Every part of a file is padded to a multiple of four bytes. */
export const padded = (length: number) => Math.ceil(length / 4) * 4

/** Parses the header of the classic format (version 1), or its 64-bit forms (2 and 5). */
export function parseClassicHeader(bytes: Uint8Array, context: ReadContext): ClassicHeader {
  const version = bytes[3]
  if (![1, 2, 5].includes(version)) throw context.corrupt(`it claims NetCDF version ${version}`)
  let at = 4
  const invalid = () => context.corrupt(`its NetCDF header is invalid before offset ${at}`)
  const take = (length: number) => {
    const start = at
    at += padded(length)
    if (at > bytes.length) throw context.truncated('its NetCDF header is incomplete')
    return bytes.subarray(start, start + length)
  }
  const uint32 = () => viewOf(take(4)).getUint32(0)
  const uint64 = () => Number(viewOf(take(8)).getBigUint64(0))
  const size = version === 5 ? uint64 : uint32
  const offset = version === 1 ? uint32 : uint64
  const name = () => decodeName(take(size()))
  const repeat = <Item>(read: () => Item) => {
    const items: Item[] = []
    for (let left = size(); left > 0; left--) items.push(read())
    return items
  }
  const list = <Item>(tag: number, read: () => Item) => {
    // An empty list has the tag 0.
    if (![0, tag].includes(uint32())) throw invalid()
    return repeat(read)
  }
  const typeOf = (code: number) => {
    if (code < 1 || code > TYPES.length) throw invalid()
    return { type: TYPES[code - 1], isText: code === TEXT_TYPE }
  }
  const attribute = (): [string, string | number[]] => {
    const key = name()
    const { type, isText } = typeOf(uint32())
    const data = take(size() * type.BYTES_PER_ELEMENT)
    return [key, isText ? decodeName(data).split('\0')[0] : firstNumbers(data, type)]
  }
  const attributes = () => new Map(list(LIST_TAGS.attributes, attribute))

  const records = size()
  const dimensions = list(LIST_TAGS.dimensions, () => ({ name: name(), size: size() }))
  // Those of the whole file are not used.
  attributes()
  const variables = list(LIST_TAGS.variables, () => {
    const described = { name: name(), dimensions: repeat(() => dimensions[size()]) }
    const isValid = (dimension: Dimension | undefined, index: number) =>
      dimension && (index === 0 || dimension.size > 0)
    if (!described.dimensions.every(isValid)) throw invalid()
    const typed = { attributes: attributes(), ...typeOf(uint32()) }
    // The size in bytes overflows for a large variable, so it is worked out from the dimensions.
    size()
    return { ...described, ...typed, start: offset() }
  })
  if (variables.some(({ start }) => start < at)) throw invalid()
  return { records: STREAMED.includes(records) ? undefined : records, variables }
}

function firstNumbers(bigEndian: Uint8Array, type: NumbersType): number[] {
  const width = type.BYTES_PER_ELEMENT
  const count = Math.min(bigEndian.length / width, MAX_ATTRIBUTE_NUMBERS)
  const flipped = Uint8Array.from({ length: count * width }, (_, i) => bigEndian[i ^ (width - 1)])
  const numbers = new type(flipped.buffer, 0, count)
  return Array.from({ length: count }, (_, i) => Number(numbers[i]))
}
