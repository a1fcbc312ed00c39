import { NumberKind } from './number-kind.js'
import { scanNumber } from './scan-number.js'

interface ParsedNumber {
  /** This is NaN if the kind is `NONE`. */
  readonly value: number
  readonly kind: NumberKind
}

const encoder = new TextEncoder()
const INFINITY = /^[+-]?(inf|infinity|∞)$/i
// The second form of grouping is India's: 12,34,567.
const GROUPED =
  /^([+-]?[1-9](?:\d{0,2}(?:([,. '’])\d{3})(?:\2\d{3})*|\d?(?:,\d\d)+,\d{3}))(?:([.,])(\d+))?$/

/**
 * Parses a number as people write it: with thousands separators, a Unicode minus or full-width
 * digits.
 */
export function spelledNumber(cell: string): ParsedNumber {
  if (cell.length > 64 || /[²³¹⁰-₉]/.test(cell)) return { value: NaN, kind: NumberKind.NONE }
  let text = cell.normalize('NFKC').replace(/[−–‒]/g, '-').trim()
  if (INFINITY.test(text))
    return { value: text[0] === '-' ? -Infinity : Infinity, kind: NumberKind.WHOLE }
  const plain = scan(text)
  const grouped = plain.kind === NumberKind.NONE && GROUPED.exec(text)
  if (!grouped) return plain

  const [, whole, separator = ',', mark, decimals = ''] = grouped
  if (mark === separator) return plain
  text = `${whole.replaceAll(separator, '')}.${decimals}`
  if (mark === ',' || separator === '.') return { value: Number(text), kind: NumberKind.COMMA }
  return {
    value: Number(text),
    kind: mark || separator === ',' ? NumberKind.POINT : NumberKind.WHOLE,
  }
}

const scratch = new Uint8Array(256)
const result = new Float64Array(1)

function scan(text: string): ParsedNumber {
  const kind = scanNumber(scratch, 0, encoder.encodeInto(text, scratch).written, result, 0)
  return { value: kind === NumberKind.NONE ? NaN : result[0], kind }
}
