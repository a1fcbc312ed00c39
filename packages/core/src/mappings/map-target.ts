import { describe } from '../errors/describe.js'
import { suggest } from '../errors/suggest.js'
import { mappingError } from '../scales/check-options.js'
import type { NumberArray } from '../table/number-array.js'
import type { Channel } from './channels.js'

/** An array for each channel. It is also valid `data` for a field. */
export type PackedGlyphs = Partial<Record<Channel, NumberArray>>

/** A channel of packed glyphs, whose array is made if it is absent. */
interface ChannelTarget {
  readonly glyphs: PackedGlyphs
  readonly channel: Channel
}

/** One member of interleaved records, written little-endian. */
interface ByteTarget {
  readonly buffer: ArrayBufferLike | ArrayBufferView
  /**
   * Where the first value goes.
   * @default 0
   */
  readonly byteOffset?: number
  /**
   * The size of a record.
   * @default the size of the value
   */
  readonly byteStride?: number
  /** @default `uint8` for up to 256 `levels`, otherwise `float32` */
  readonly type?: keyof typeof TYPES
}

/** Where `mapAll` writes: addressed by channel, or by byte offset and stride. */
export type MapTarget = ChannelTarget | ByteTarget

const TYPES = {
  uint8: { bytes: 1, setter: 'setUint8', array: Uint8Array },
  uint16: { bytes: 2, setter: 'setUint16', array: Uint16Array },
  uint32: { bytes: 4, setter: 'setUint32', array: Uint32Array },
  float32: { bytes: 4, setter: 'setFloat32', array: Float32Array },
  float64: { bytes: 8, setter: 'setFloat64', array: Float64Array },
} as const

type Writer = (index: number, value: number) => void

/** Checks that a target can take `count` of a mapping's values before any is written. */
export function openTarget(
  target: MapTarget,
  count: number,
  { levels, range }: { levels?: number; range?: readonly number[] },
  label: string,
): Writer {
  const bounds = range ?? (levels === undefined ? undefined : [0, levels - 1])
  const refuse = (message: string) => mappingError('invalid-target', label, message)
  /** Rounds and clips for an integer type, where a typed array would truncate and wrap. */
  const fittedTo = (array: NumberArray, write: Writer): Writer => {
    if (array instanceof Float32Array || array instanceof Float64Array) return write
    const span = 2 ** (8 * array.BYTES_PER_ELEMENT)
    const low = array.constructor.name.startsWith('Int') ? -span / 2 : 0
    const high = low + span - 1
    if (!bounds?.every((bound) => bound >= low && bound <= high)) {
      const remedy = 'Set levels or a range that fits, or use a float type.'
      throw refuse(`the target holds whole numbers from ${low} to ${high}. ${remedy}`)
    }
    return (index, value) => write(index, Math.max(low, Math.min(high, Math.round(value))))
  }

  if ('glyphs' in target) {
    const array = (target.glyphs[target.channel] ??= new Float32Array(count))
    if (array.length < count) {
      throw refuse(`${count} rows do not fit the ${array.length} glyphs of the target.`)
    }
    return fittedTo(array, (index, value) => (array[index] = value))
  }

  const eightBit = !range && levels !== undefined && levels <= 256
  const { buffer, byteOffset = 0, type = eightBit ? 'uint8' : 'float32' } = target
  if (!Object.hasOwn(TYPES, type)) {
    throw refuse(`there is no type ${describe(type)}. ${suggest(type, Object.keys(TYPES))}`)
  }
  const { bytes, setter, array } = TYPES[type]
  const { byteStride = bytes } = target
  const view = ArrayBuffer.isView(buffer)
    ? new DataView(buffer.buffer, buffer.byteOffset, buffer.byteLength)
    : new DataView(buffer)
  if (![byteOffset, byteStride - bytes].every((n) => Number.isInteger(n) && n >= 0)) {
    const found = `byteOffset is ${describe(byteOffset)} and byteStride ${describe(byteStride)}`
    throw refuse(`${found}. Pass whole numbers, with a stride of at least ${bytes}.`)
  }
  const needed = byteOffset + (count - 1) * byteStride + bytes
  if (needed > view.byteLength) {
    throw refuse(`${count} rows need ${needed} bytes, but the target has ${view.byteLength}.`)
  }
  return fittedTo(new array(0), (i, value) =>
    view[setter](byteOffset + i * byteStride, value, true),
  )
}
