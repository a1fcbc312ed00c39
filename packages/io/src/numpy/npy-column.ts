import { booleanColumn, dateColumn, type Column } from '#core'
import { numbersColumn, readNumbers, viewOf, type NumbersType } from '../columns/binary-numbers.js'
import { collectTexts } from '../columns/collect-texts.js'
import { fromNanoseconds } from '../columns/times.js'
import type { ReadContext } from '../read-context.js'
import { decodeName } from '../text/encoding.js'
import type { NpyField } from './npy-header.js'

// prettier-ignore
const TYPES: Record<string, NumbersType | undefined> = {
  b1: Uint8Array, i1: Int8Array, i2: Int16Array, i4: Int32Array, i8: BigInt64Array,
  u1: Uint8Array, u2: Uint16Array, u4: Uint32Array, u8: BigUint64Array,
  f2: Uint16Array, f4: Float32Array, f8: Float64Array, c8: Float32Array, c16: Float64Array,
  M8: BigInt64Array, m8: BigInt64Array,
}

/** Nanoseconds in each unit of time. Months and years are of no fixed length. */
// prettier-ignore
const NANOSECONDS = new Map([
  ['W', 6048e11], ['D', 864e11], ['h', 36e11], ['m', 6e10], ['s', 1e9], ['ms', 1e6], ['us', 1e3], ['ns', 1],
])
const NOT_A_TIME = -(2n ** 63n)

/** The column of a field, whose rows lie `stride` bytes apart. */
export async function npyColumn(
  data: Uint8Array,
  field: NpyField,
  count: number,
  stride: number,
  context: ReadContext,
): Promise<Column> {
  const { kind, width, littleEndian } = field
  const bytes = data.subarray(field.offset)
  if (kind === 'S' || kind === 'U') return textColumn(bytes, field, count, stride, context)
  const type = TYPES[kind + width]
  if (!type) throw context.unsupported(`The NumPy type ${kind}${width}`, 'Convert it with astype.')
  const size = field.size * (kind === 'c' ? 2 : 1)
  const numbers = await readNumbers(bytes, { type, count, littleEndian, size, stride }, context)
  if (kind === 'b' && size === 1) return booleanColumn(numbers as Uint8Array)

  const convert = async (to: Float32Array | Float64Array, value: (index: number) => number) => {
    await context.inSlices(to.length, (start, end) => {
      for (let i = start; i < end; i++) to[i] = value(i)
    })
    return numbersColumn(to, size)
  }
  if (kind === 'f' && width === 2) {
    return convert(new Float32Array(numbers.length), (i) => fromHalf(Number(numbers[i])))
  }
  if (kind !== 'M' && kind !== 'm') return numbersColumn(numbers, size)
  const toNumber = kind === 'm' ? Number : timeReader(field.unit, context)
  const times = await convert(new Float64Array(numbers.length), (i) =>
    numbers[i] === NOT_A_TIME ? NaN : toNumber(numbers[i] as bigint),
  )
  return kind === 'M' && size === 1 ? dateColumn(times.values) : times
}

function fromHalf(bits: number): number {
  const exponent = (bits >> 10) & 31
  const fraction = bits & 1023
  const sign = bits >> 15 ? -1 : 1
  if (exponent === 31) return fraction ? NaN : sign * Infinity
  return sign * (exponent ? (1024 + fraction) * 2 ** (exponent - 25) : fraction * 2 ** -24)
}

function timeReader(unit: string, context: ReadContext): (ticks: bigint) => number {
  if (unit === 'Y' || unit === 'M') {
    return (ticks) => Date.UTC(1970, Number(ticks) * (unit === 'Y' ? 12 : 1))
  }
  const tick = NANOSECONDS.get(unit)
  if (!tick)
    throw context.unsupported(`The unit of time [${unit}]`, 'Convert it to datetime64[ms].')
  const factor = BigInt(tick)
  return (ticks) => fromNanoseconds(ticks * factor)
}

function textColumn(
  bytes: Uint8Array,
  field: NpyField,
  count: number,
  stride: number,
  context: ReadContext,
) {
  const { kind, width, size, littleEndian } = field
  const view = viewOf(bytes)
  const textAt = (start: number) => {
    const step = kind === 'U' ? 4 : 1
    let end = start + width
    while (end > start && (step === 1 ? bytes[end - 1] : view.getUint32(end - 4)) === 0) end -= step
    if (kind === 'S') return decodeName(bytes.subarray(start, end))
    let text = ''
    for (let at = start; at < end; at += 4) {
      const code = view.getUint32(at, littleEndian)
      if (code > 0x10ffff)
        throw context.corrupt(`its text is not Unicode at byte ${at} of the array`)
      text += String.fromCodePoint(code)
    }
    return text
  }
  return collectTexts(count, size, (row, k) => textAt(row * stride + k * width), context)
}
