import { isBigIntArray } from '#core'
import type { Numbers, NumbersType } from '../columns/binary-numbers.js'
import { inDateRange } from '../columns/times.js'
import type { ReadContext } from '../read-context.js'
import { parseTimeUnits, type TimeUnits } from './time-units.js'
import { countOf, numbersOf, textOf, type Variable } from './variable.js'

/** The values of a variable, with NaN for missing. */
export interface Decoded {
  /** Milliseconds for dates, and indices for categories. */
  readonly values: Numbers
  readonly isDate?: boolean
  readonly categories?: readonly string[]
}

/** What NetCDF writes where no value was given, unless `_FillValue` says. Bytes have none. */
const DEFAULT_FILLS = new Map<unknown, number>([
  [Int16Array, -32_767],
  [Uint16Array, 65_535],
  [Int32Array, -2_147_483_647],
  [Uint32Array, 4_294_967_295],
  [BigInt64Array, -(2 ** 63)],
  [BigUint64Array, 2 ** 64],
  [Float32Array, 15 * 2 ** 119],
  [Float64Array, 15 * 2 ** 119],
])
const UNSIGNED = new Map<unknown, NumbersType>([
  [Int8Array, Uint8Array],
  [Int16Array, Uint16Array],
  [Int32Array, Uint32Array],
])

/** The units that make a variable's numbers dates, unless the option `types` asks for numbers. */
export function timeUnitsOf(variable: Variable, context: ReadContext): TimeUnits | undefined {
  if (context.forcedTypeOf(variable.name) === 'number') return undefined
  return parseTimeUnits(textOf(variable, 'units'), textOf(variable, 'calendar'))
}

/** Reads a variable, or one slice of it, and applies its attributes as the CF conventions say. */
export async function decodeVariable(
  variable: Variable,
  context: ReadContext,
  index?: number,
): Promise<Decoded> {
  const read = await variable.read(context, index)
  const count = countOf(variable.dimensions.slice(index === undefined ? 0 : 1))
  if (!ArrayBuffer.isView(read)) return categoriesOf(read, count)
  // NetCDF 3 has no unsigned types, so an attribute marks them.
  const unsigned = textOf(variable, '_Unsigned') === 'true' && UNSIGNED.get(read.constructor)
  const stored = unsigned
    ? new unsigned(read.buffer as ArrayBuffer, read.byteOffset, read.length)
    : read
  const asStored = (name: string) =>
    numbersOf(variable, name).map((number) => {
      if (unsigned && number < 0) return number + 256 ** stored.BYTES_PER_ELEMENT
      return stored instanceof Float32Array ? Math.fround(number) : number
    })

  const [fill = DEFAULT_FILLS.get(stored.constructor)] = asStored('_FillValue')
  const missing = asStored('missing_value')
  const [scale = 1] = numbersOf(variable, 'scale_factor')
  const [offset = 0] = numbersOf(variable, 'add_offset')
  const range = asStored('valid_range')
  const [min = -Infinity] = [...range.slice(0, 1), ...asStored('valid_min')]
  const [max = Infinity] = [...range.slice(1, 2), ...asStored('valid_max')]
  const time = timeUnitsOf(variable, context)

  const isScaled = scale !== 1 || offset !== 0 || time !== undefined
  const keepsSingle = stored instanceof Float32Array && !isScaled
  const values = new (keepsSingle ? Float32Array : Float64Array)(count).fill(NaN, stored.length)
  let [absent, outside] = [count - stored.length, 0]
  await context.inSlices(stored.length, (start, end) => {
    for (let i = start; i < end; i++) {
      const number = Number(stored[i])
      const value = number * scale + offset
      values[i] = time ? inDateRange(Math.round(time.epoch + value * time.milliseconds)) : value
      if (number === fill || missing.includes(number)) absent++
      else if (number < min || number > max) outside++
      else continue
      values[i] = NaN
    }
  })
  if (outside > 0) {
    const message = `${outside} values of ${variable.name} are outside its valid range, and are shown as missing.`
    context.report('invalid-cell', outside, message, variable.name)
  }
  // Doubles would round identifiers of 64 bits.
  if (isBigIntArray(stored) && !isScaled && absent + outside === 0) return { values: stored }
  return { values, isDate: time !== undefined }
}

/** An empty text is what NetCDF writes where none was given. */
function categoriesOf(texts: readonly string[], count: number): Decoded {
  const codes = new Map<string, number>()
  const values = Float64Array.from({ length: count }, (_, i) => {
    const text = texts[i] ?? ''
    if (text !== '' && !codes.has(text)) codes.set(text, codes.size)
    return codes.get(text) ?? NaN
  })
  return { values, categories: [...codes.keys()] }
}
