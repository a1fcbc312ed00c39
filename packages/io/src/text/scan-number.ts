import * as Ascii from './ascii.js'
import { latin1 } from './decode.js'
import { NumberKind } from './number-kind.js'

const { COMMA, LOWER_CASE_BIT, LOWER_D, LOWER_E, MINUS, PERIOD, PLUS, ZERO } = Ascii

/** The powers of ten that a double holds exactly. */
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`))
const MAX_LENGTH = 400
/** Multiplying by 2²⁷ + 1 splits a double into two halves whose products are exact. */
const SPLITTER = 2 ** 27 + 1

/**
 * Parses the number in a range of bytes into `values[index]`, correctly rounded, and says how it is
 * written. It takes either decimal mark, and Fortran's D for an exponent. It makes a string only
 * for the rare number that arithmetic on doubles cannot round.
 */
export function scanNumber(
  bytes: Uint8Array,
  start: number,
  end: number,
  values: Float64Array,
  index: number,
): NumberKind {
  if (end - start > MAX_LENGTH) return NumberKind.NONE
  const negative = bytes[start] === MINUS
  const first = negative || bytes[start] === PLUS ? start + 1 : start
  // The digits are `head`, which is exact, followed by the `extra` digits of `tail`.
  let head = 0
  let tail = 0
  let extra = 0
  let markAt = -1
  let at = first
  for (; at < end; at++) {
    const digit = bytes[at] - ZERO
    if (digit >= 0 && digit <= 9) {
      if (head < 1e14) head = head * 10 + digit
      else {
        tail = tail * 10 + digit
        extra++
      }
    } else if (markAt < 0 && (bytes[at] === PERIOD || bytes[at] === COMMA)) markAt = at
    else break
  }
  if (at - first <= (markAt < 0 ? 0 : 1)) return NumberKind.NONE
  const decimals = markAt < 0 ? 0 : at - markAt - 1
  const exponent = at < end ? scanExponent(bytes, at, end, markAt >= 0, decimals) : 0
  if (Number.isNaN(exponent)) return NumberKind.NONE

  const power = exponent - decimals
  let value = NaN
  if (extra === 0 && power >= -22 && power <= 22) {
    value = power < 0 ? head / POWERS_OF_TEN[-power] : head * POWERS_OF_TEN[power]
  } else if (extra <= 4 && power <= 0 && power >= -22) {
    value = preciseQuotient(head, POWERS_OF_TEN[extra], tail, POWERS_OF_TEN[-power])
  }
  if (Number.isNaN(value)) {
    value = Number(`${latin1(bytes.subarray(first, at)).replace(',', '.')}e${exponent}`)
  }
  values[index] = negative ? -value : value

  if (markAt < 0) {
    if (at < end) return NumberKind.WHOLE
    if (bytes[start] === ZERO && end - start > 1) return NumberKind.PADDED
    return value > Number.MAX_SAFE_INTEGER ? NumberKind.HUGE : NumberKind.WHOLE
  }
  const before = markAt - first
  const grouped =
    at === end && decimals === 3 && before >= 1 && before <= 3 && bytes[first] !== ZERO
  if (bytes[markAt] === PERIOD) return grouped ? NumberKind.POINT_OR_THOUSANDS : NumberKind.POINT
  return grouped ? NumberKind.COMMA_OR_THOUSANDS : NumberKind.COMMA
}

function scanExponent(
  bytes: Uint8Array,
  at: number,
  end: number,
  hasDecimalMark: boolean,
  decimals: number,
): number {
  // Fortran leaves out the E before an exponent of three digits, as in 0.1234567-100. With few
  // decimals, such a cell is more likely a range.
  const lacksLetter = decimals >= 4 && end - at === 4 && (bytes[at] === MINUS || bytes[at] === PLUS)
  const letter = lacksLetter ? LOWER_E : bytes[at++] | LOWER_CASE_BIT
  const negative = bytes[at] === MINUS
  const signed = negative || bytes[at] === PLUS
  if (signed) at++
  // A cell such as 3D2 is probably an identifier. Fortran would write a point or a sign.
  const known = letter === LOWER_E || (letter === LOWER_D && (hasDecimalMark || signed))
  if (!known || at >= end || end - at > 3) return NaN
  let exponent = 0
  for (; at < end; at++) {
    const digit = bytes[at] - ZERO
    if (digit < 0 || digit > 9) return NaN
    exponent = exponent * 10 + digit
  }
  return negative ? -exponent : exponent
}

/**
 * (head × scale + tail) ÷ divisor, worked in pairs of doubles. Gives NaN if the result is too near
 * the middle between two doubles to be sure of its rounding.
 */
function preciseQuotient(head: number, scale: number, tail: number, divisor: number): number {
  const high = head * scale
  const low = productError(head, scale, high) + tail
  const rough = high / divisor
  const back = rough * divisor
  const rest = (high - back - productError(rough, divisor, back) + low) / divisor
  return rough + rest * (1 + 1e-12) === rough + rest * (1 - 1e-12) ? rough + rest : NaN
}

/** The rounding error of `product`, which is a × b, by Dekker's splitting. */
function productError(a: number, b: number, product: number): number {
  const a1 = a * SPLITTER - (a * SPLITTER - a)
  const b1 = b * SPLITTER - (b * SPLITTER - b)
  return a1 * b1 - product + a1 * (b - b1) + (a - a1) * b1 + (a - a1) * (b - b1)
}
