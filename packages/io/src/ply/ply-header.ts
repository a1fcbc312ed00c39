import { describe } from '#core'
import type { ReadContext } from '../read-context.js'
import * as Ascii from '../text/ascii.js'
import { decodeName } from '../text/encoding.js'

const TYPES = [
  { names: ['char', 'int8'], array: Int8Array, getter: 'getInt8' },
  { names: ['uchar', 'uint8'], array: Uint8Array, getter: 'getUint8' },
  { names: ['short', 'int16'], array: Int16Array, getter: 'getInt16' },
  { names: ['ushort', 'uint16'], array: Uint16Array, getter: 'getUint16' },
  { names: ['int', 'int32'], array: Int32Array, getter: 'getInt32' },
  { names: ['uint', 'uint32'], array: Uint32Array, getter: 'getUint32' },
  { names: ['float', 'float32'], array: Float32Array, getter: 'getFloat32' },
  { names: ['double', 'float64'], array: Float64Array, getter: 'getFloat64' },
] as const

export type PlyType = (typeof TYPES)[number]

export interface PlyProperty {
  readonly name: string
  readonly type: PlyType
  /** Set for a list, each of which starts with its length. */
  readonly lengthType?: PlyType
}

export interface PlyElement {
  readonly name: string
  readonly count: number
  readonly properties: PlyProperty[]
}

const ENCODINGS = ['ascii', 'binary_little_endian', 'binary_big_endian'] as const

export interface PlyHeader {
  readonly encoding: (typeof ENCODINGS)[number]
  readonly elements: readonly PlyElement[]
  /** The offset of the first byte of data. */
  readonly dataStart: number
}

export function parsePlyHeader(bytes: Uint8Array, context: ReadContext): PlyHeader {
  const elements: PlyElement[] = []
  let encoding: PlyHeader['encoding'] | undefined
  // The line "ply" shows whether lines end in a carriage return alone.
  const lineEnd = bytes[3] === Ascii.CR && bytes[4] !== Ascii.LF ? Ascii.CR : Ascii.LF
  for (let at = bytes.indexOf(lineEnd) + 1; ;) {
    const end = bytes.indexOf(lineEnd, at)
    if (end < 0) throw context.truncated('its PLY header has no end')
    const line = decodeName(bytes.subarray(at, end)).trim()
    at = end + 1
    const invalid = () => context.corrupt(`its PLY header has the line ${describe(line)}`)
    const typeNamed = (name: string) => {
      const type = TYPES.find(({ names }) => names.some((known) => known === name))
      if (!type) throw invalid()
      return type
    }

    const [keyword, ...words] = line.split(/\s+/)
    if (keyword === 'end_header' && encoding) return { encoding, elements, dataStart: at }
    if (keyword === 'format') {
      encoding = ENCODINGS.find((known) => known === words[0])
      if (!encoding) throw invalid()
    } else if (keyword === 'element' && /^\d+$/.test(words[1])) {
      elements.push({ name: words[0], count: Number(words[1]), properties: [] })
    } else if (keyword === 'property' && elements.length > 0) {
      const lengthType = words[0] === 'list' ? typeNamed(words.splice(0, 2)[1]) : undefined
      const [type, ...name] = words
      const property = { name: name.join(' '), type: typeNamed(type), lengthType }
      elements[elements.length - 1].properties.push(property)
    } else if (!['comment', 'obj_info', ''].includes(keyword)) throw invalid()
  }
}
