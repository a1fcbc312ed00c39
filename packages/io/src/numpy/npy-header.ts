import { viewOf } from '../columns/binary-numbers.js'
import type { ReadContext } from '../read-context.js'
import { latin1 } from '../text/decode.js'
import { decodeName } from '../text/encoding.js'

/** A plain type, or one field of a structured type. */
export interface NpyField {
  /** The name is empty for a plain type. */
  readonly name: string
  /** NumPy's letter for the type, such as `f` for floats. */
  readonly kind: string
  /** The bytes of one value. */
  readonly width: number
  /** The unit of a time, such as `ns`. */
  readonly unit: string
  readonly littleEndian: boolean
  /** Bytes from the start of an element. */
  readonly offset: number
  /** The number of values in each element. */
  readonly size: number
}

export interface NpyArray {
  readonly fields: readonly NpyField[]
  readonly shape: readonly number[]
  readonly fortran: boolean
  /** Bytes of one element. */
  readonly itemSize: number
  readonly data: Uint8Array
}

export const product = (numbers: readonly number[]) => numbers.reduce((a, b) => a * b, 1)

const isShape = (value: unknown): value is number[] =>
  Array.isArray(value) && value.every((size) => Number.isSafeInteger(size) && size >= 0)

export function parseNpy(bytes: Uint8Array, context: ReadContext): NpyArray {
  if (bytes.length < 12) throw context.truncated('its header is incomplete')
  if (latin1(bytes.subarray(0, 6)) !== '\x93NUMPY') throw context.corrupt('it is not a NumPy array')
  const version = bytes[6]
  if (version < 1 || version > 3)
    throw context.unsupported(`NumPy format ${version}`, 'Use numpy.save.')
  const start = version === 1 ? 10 : 12
  const end =
    start + (version === 1 ? viewOf(bytes).getUint16(8, true) : viewOf(bytes).getUint32(8, true))
  if (end > bytes.length) throw context.truncated(`its header runs to offset ${end}`)
  const invalid = () => context.corrupt(`its header at offset ${start} is invalid`)
  const {
    descr,
    shape,
    fortran_order: fortran,
  } = parseLiteral(decodeName(bytes.subarray(start, end))) ?? {}
  if (!isShape(shape) || typeof fortran !== 'boolean') throw invalid()

  const fields: NpyField[] = []
  let itemSize = 0
  function addFields(type: unknown, name: string, size: number, depth: number): void {
    context.checkLimit('depth', depth)
    if (Array.isArray(type)) {
      if (size !== 1) throw context.unsupported('An array of records in a record', 'Flatten it.')
      for (const entry of type as unknown[]) {
        const [title, inner, dimensions = []] = Array.isArray(entry) ? (entry as unknown[]) : []
        const own: unknown = Array.isArray(title) ? title[1] : title
        if (typeof own !== 'string' || !isShape(dimensions)) throw invalid()
        addFields(inner, name ? `${name}.${own}` : own, product(dimensions), depth + 1)
      }
      return
    }
    const parts = typeof type === 'string' && /^([<>|=]?)([a-zA-Z?])(\d*)(?:\[(\w+)\])?$/.exec(type)
    if (!parts) throw invalid()
    const [, order, kind, digits, unit = ''] = parts
    if (kind === 'O') {
      const remedy = 'Save numbers or strings, with allow_pickle=False.'
      throw context.error(
        'pickled-data',
        `it holds pickled Python objects, which are code. ${remedy}`,
      )
    }
    const width = Number(digits) * (kind === 'U' ? 4 : 1)
    const padding = kind === 'V' && depth > 0 && (name === '' || name.endsWith('.'))
    if (!padding && width * size > 0) {
      fields.push({ name, kind, width, unit, littleEndian: order !== '>', offset: itemSize, size })
    }
    itemSize += width * size
  }
  addFields(descr, '', 1, 0)
  if (fields.length === 0) throw invalid()

  const size = product(shape) * itemSize
  const available = bytes.length - end
  if (!(size <= available))
    throw context.truncated(`its header claims ${size} bytes, but ${available} follow`)
  if (available > size) {
    const message = `${available - size} bytes after the array were not read. Save several arrays with numpy.savez.`
    context.report('unread-arrays', 1, message)
  }
  return { fields, shape, fortran, itemSize, data: bytes.subarray(end, end + size) }
}

/** Parses a Python dict of strings, numbers, lists and tuples, by rewriting it as JSON. */
function parseLiteral(text: string): Record<string, unknown> | undefined {
  const toJson = (token: string) => {
    if (/^u?['"]/.test(token)) return JSON.stringify(unescape(token.replace(/^u?.|.$/g, '')))
    if (/^[TF]/.test(token)) return token.toLowerCase()
    return token === '(' ? '[' : token === ')' ? ']' : ''
  }
  const tokens = /u?'(?:[^'\\]|\\.)*'?|u?"(?:[^"\\]|\\.)*"?|True|False|[()L]|,(?= *[)\]}])/g
  try {
    return JSON.parse(text.trimEnd().replace(tokens, toJson)) as Record<string, unknown>
  } catch {
    return undefined
  }
}

const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r' }

const unescape = (text: string) =>
  text.replace(/\\(x\w{2}|u\w{4}|U\w{8}|.)/g, (_, code: string) =>
    code.length > 1 ? String.fromCodePoint(parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code),
  )
