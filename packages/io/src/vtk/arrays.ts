import { describe } from '#core'
import type { Numbers, NumbersType } from '../columns/binary-numbers.js'
import type { ReadContext } from '../read-context.js'
import { isBlank, latin1, lineAt } from '../text/decode.js'
import { NumberKind } from '../text/number-kind.js'
import { scanNumber } from '../text/scan-number.js'

/** The array types by their names in XML files and in legacy files, in lower case. */
// prettier-ignore
const TYPES = new Map<string, NumbersType>(Object.entries({
  int8: Int8Array, char: Int8Array, signed_char: Int8Array,
  uint8: Uint8Array, unsigned_char: Uint8Array, bit: Uint8Array,
  int16: Int16Array, short: Int16Array, uint16: Uint16Array, unsigned_short: Uint16Array,
  int32: Int32Array, int: Int32Array, vtkidtype: Int32Array,
  uint32: Uint32Array, unsigned_int: Uint32Array,
  int64: BigInt64Array, long: BigInt64Array, uint64: BigUint64Array, unsigned_long: BigUint64Array,
  float32: Float32Array, float: Float32Array, float64: Float64Array, double: Float64Array,
}))

export function typeNamed(name: string, context: ReadContext): NumbersType {
  const type = TYPES.get(name.toLowerCase().replace(/^vtktype/, ''))
  if (type) return type
  throw context.unsupported(
    `The VTK type ${describe(name)}`,
    'Write the array as numbers or strings.',
  )
}

/** Reads `count` numbers written as text, and gives them with the offset where they end. */
export async function readAscii(
  bytes: Uint8Array,
  [at, end]: readonly [number, number],
  type: NumbersType,
  count: number,
  context: ReadContext,
): Promise<{ numbers: Numbers; end: number }> {
  const first = at
  const tooFew = () => {
    const reason = `the array on line ${lineAt(bytes, first)} has fewer than its ${count} values`
    return end < bytes.length ? context.corrupt(reason) : context.truncated(reason)
  }
  if (count * 2 - 1 > end - at) throw tooFew()
  const numbers = new type(count)
  const isBigInt = numbers instanceof BigInt64Array || numbers instanceof BigUint64Array
  const isInteger = !(numbers instanceof Float32Array || numbers instanceof Float64Array)
  const value = new Float64Array(1)
  await context.inSlices(count, (from, to) => {
    for (let i = from; i < to; i++) {
      while (at < end && isBlank(bytes[at])) at++
      const start = at
      while (at < end && !isBlank(bytes[at])) at++
      if (at === start) throw tooFew()
      const kind = scanNumber(bytes, start, at, value, 0)
      let valid =
        kind !== NumberKind.NONE &&
        kind !== NumberKind.COMMA &&
        kind !== NumberKind.COMMA_OR_THOUSANDS
      if (!valid) {
        const special = /^([+-]?)(?:(inf(?:inity)?)|nan(?:\(\w*\))?)$/i.exec(
          wordAt(bytes, start, at),
        )
        value[0] = special?.[2] ? Number(`${special[1]}Infinity`) : NaN
        valid = special !== null
      }
      if (isInteger) valid &&= Number.isInteger(value[0])
      if (valid && isBigInt)
        numbers[i] = BigInt(kind === NumberKind.HUGE ? wordAt(bytes, start, at) : value[0])
      else if (valid) numbers[i] = value[0]
      // Some writers give the type char to bytes that run to 255, which VTK wraps too.
      if (valid && isInteger && type !== Int8Array) valid = Number(numbers[i]) === value[0]
      if (valid) continue
      const found = `line ${lineAt(bytes, start)} has ${describe(wordAt(bytes, start, at))}`
      throw context.corrupt(`${found} in place of value ${i + 1} of ${count} of its type`)
    }
  })
  return { numbers, end: at }
}

const wordAt = (bytes: Uint8Array, start: number, end: number) =>
  latin1(bytes.subarray(start, Math.min(end, start + 64)))

export function unpackBits(packed: Uint8Array, count: number): Uint8Array {
  return new Uint8Array(count).map((_, i) => (packed[i >> 3] >> (7 - (i & 7))) & 1)
}
