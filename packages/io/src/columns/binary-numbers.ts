import {
  int64Column,
  isBigIntArray,
  numberColumn,
  vectorColumn,
  type Column,
  type NumberArray,
} from '#core'
import type { ReadContext } from '../read-context.js'

export type Numbers = NumberArray | BigInt64Array | BigUint64Array

/** The constructor of a typed array. */
export interface NumbersType {
  readonly BYTES_PER_ELEMENT: number
  new (length: number): Numbers
  new (buffer: ArrayBuffer, offset: number, length: number): Numbers
}

export const viewOf = (bytes: Uint8Array) =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)

/** Where numbers lie in some bytes: `count` rows, `stride` bytes apart, of `size` numbers each. */
export interface NumbersLayout {
  readonly type: NumbersType
  readonly count: number
  readonly littleEndian: boolean
  readonly size?: number
  readonly stride?: number
  /** Bytes between the numbers of one row. */
  readonly step?: number
}

/**
 * Views the bytes as a typed array if their layout allows, and otherwise copies the numbers out.
 */
export async function readNumbers(
  bytes: Uint8Array,
  layout: NumbersLayout,
  context: ReadContext,
): Promise<Numbers> {
  const { type, count, littleEndian, size = 1 } = layout
  const width = type.BYTES_PER_ELEMENT
  const { stride = width * size, step = width } = layout
  const dense = stride === width * size && (size === 1 || step === width)
  if (dense && (littleEndian || width === 1) && bytes.byteOffset % width === 0) {
    return new type(bytes.buffer as ArrayBuffer, bytes.byteOffset, count * size)
  }
  const numbers = new type(count * size)
  const target = new Uint8Array(numbers.buffer)
  // XOR with this reverses the order of the bytes within a big-endian number.
  const flip = littleEndian ? 0 : width - 1
  await context.inSlices(count, (start, end) => {
    let to = start * size * width
    for (let row = start; row < end; row++) {
      for (let k = 0, from = row * stride; k < size; k++, from += step) {
        for (let byte = 0; byte < width; byte++) target[to++] = bytes[from + (byte ^ flip)]
      }
    }
  })
  return numbers
}

export function withoutBigInts(numbers: Numbers): NumberArray {
  return isBigIntArray(numbers) ? int64Column(numbers).values : numbers
}

/** A column of numbers, or of vectors if each row has several. */
export function numbersColumn(numbers: Numbers, size = 1): Column {
  if (size > 1) return vectorColumn(withoutBigInts(numbers), size)
  return isBigIntArray(numbers) ? int64Column(numbers) : numberColumn(numbers)
}
