/**
 * Turns a value into bytes and back, with nothing lost. It takes what JSON takes, and also typed
 * arrays, dates, bigints, maps, `undefined` and numbers that are not finite.
 *
 * The bytes are the length of a JSON text, that text, and then the contents of each typed array.
 * In the text, a value that JSON would change is a list that starts with the name of its kind.
 */

// prettier-ignore
const ARRAY_TYPES = {
  Float64Array, Float32Array, Int32Array, Uint32Array, Int16Array, Uint16Array,
  Int8Array, Uint8Array, Uint8ClampedArray, BigInt64Array, BigUint64Array,
}
type ArrayName = keyof typeof ARRAY_TYPES
const ARRAY_NAMES = Object.keys(ARRAY_TYPES) as ArrayName[]

type Encoded =
  | null
  | boolean
  | number
  | string
  | ['undefined']
  | ['number' | 'bigint', string]
  | ['date', Encoded]
  | ['list', Encoded[]]
  | ['map', [Encoded, Encoded][]]
  | ['record', [string, Encoded][]]
  | ['typed', ArrayName, byteOffset: number, length: number]

const LENGTH_BYTES = 4
/** A typed array must start at a multiple of the size of its elements. */
const aligned = (offset: number) => Math.ceil(offset / 8) * 8

/** The bytes, in pieces. Each typed array is itself a piece, once, however often it occurs. */
export function serialize(value: unknown): ArrayBufferView[] {
  const pieces: ArrayBufferView[] = []
  const stored = new Map<ArrayBufferView, Encoded>()
  let offset = 0

  function store(array: ArrayBufferView, name: ArrayName): Encoded {
    const { byteLength } = array
    const length = byteLength / ARRAY_TYPES[name].BYTES_PER_ELEMENT
    const encoded: Encoded = ['typed', name, offset, length]
    pieces.push(array, paddingAfter(byteLength))
    offset += aligned(byteLength)
    stored.set(array, encoded)
    return encoded
  }

  function encode(part: unknown): Encoded {
    if (part === undefined) return ['undefined']
    if (part === null || typeof part === 'string' || typeof part === 'boolean') return part
    if (Object.is(part, -0)) return ['number', '-0']
    if (typeof part === 'number') return Number.isFinite(part) ? part : ['number', String(part)]
    if (typeof part === 'bigint') return ['bigint', String(part)]
    if (typeof part !== 'object') throw new TypeError(`A ${typeof part} cannot be stored.`)
    if (part instanceof Date) return ['date', encode(part.getTime())]
    if (Array.isArray(part)) return ['list', Array.from(part, encode)]
    if (part instanceof Map) return ['map', Array.from(part, ([k, v]) => [encode(k), encode(v)])]
    const name = ARRAY_NAMES.find((each) => part instanceof ARRAY_TYPES[each])
    if (name && ArrayBuffer.isView(part)) return stored.get(part) ?? store(part, name)
    return ['record', Object.entries(part).map(([key, entry]) => [key, encode(entry)])]
  }

  const text = new TextEncoder().encode(JSON.stringify(encode(value)))
  const length = Uint32Array.of(text.length)
  return [length, text, paddingAfter(LENGTH_BYTES + text.length), ...pieces]
}

const paddingAfter = (bytes: number) => new Uint8Array(aligned(bytes) - bytes)

/** The value that `serialize` was given. Its typed arrays are views of `buffer`. */
export function deserialize(buffer: ArrayBuffer): unknown {
  const [textLength] = new Uint32Array(buffer, 0, 1)
  const text = new TextDecoder().decode(new Uint8Array(buffer, LENGTH_BYTES, textLength))
  const start = aligned(LENGTH_BYTES + textLength)

  function decode(part: Encoded): unknown {
    if (!Array.isArray(part)) return part
    switch (part[0]) {
      case 'undefined':
        return undefined
      case 'number':
        return Number(part[1])
      case 'bigint':
        return BigInt(part[1])
      case 'date':
        return new Date(decode(part[1]) as number)
      case 'list':
        return part[1].map(decode)
      case 'map':
        return new Map(part[1].map(([key, entry]) => [decode(key), decode(entry)]))
      case 'record':
        return Object.fromEntries(part[1].map(([key, entry]) => [key, decode(entry)]))
      case 'typed':
        return new ARRAY_TYPES[part[1]](buffer, start + part[2], part[3])
    }
  }
  return decode(JSON.parse(text) as Encoded)
}
