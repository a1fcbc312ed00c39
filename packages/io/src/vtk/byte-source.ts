import type { ReadContext } from '../read-context.js'
import * as Ascii from '../text/ascii.js'
import { isBlank } from '../text/decode.js'

/** Gives the next `size` bytes of an array's data. */
export type ByteSource = (size: number) => Promise<Uint8Array>

function tooShort(bytes: Uint8Array, at: number, end: number, size: number, context: ReadContext) {
  const reason = `the array at offset ${at} needs ${size} more bytes than it has room for`
  return end < bytes.length ? context.corrupt(reason) : context.truncated(reason)
}

export function rawSource(bytes: Uint8Array, at: number, context: ReadContext): ByteSource {
  return async (size) => {
    const left = bytes.length - at
    if (size > left) throw tooShort(bytes, at, bytes.length, size - left, context)
    return bytes.subarray(at, (at += size))
  }
}

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'
const DIGITS = Int8Array.from({ length: 256 }, (_, byte) =>
  ALPHABET.indexOf(String.fromCharCode(byte)),
)

/** Writers encode a header and its data either together or apart, so padding may stand anywhere. */
export function base64Source(
  bytes: Uint8Array,
  start: number,
  end: number,
  context: ReadContext,
): ByteSource {
  const state = { at: start, bits: 0, bitCount: 0 }
  function decode(output: Uint8Array, to: number, stop: number): void {
    let { at, bits, bitCount } = state
    while (to < stop) {
      if (at >= end) throw tooShort(bytes, start, end, output.length - to, context)
      const digit = DIGITS[bytes[at++]]
      if (digit >= 0) {
        bits = (bits << 6) | digit
        bitCount += 6
        if (bitCount >= 8) output[to++] = bits >> (bitCount -= 8)
      } else if (bytes[at - 1] === Ascii.EQUALS) bitCount = 0
      else if (!isBlank(bytes[at - 1]))
        throw context.corrupt(`its base64 is invalid at offset ${at - 1}`)
    }
    Object.assign(state, { at, bits, bitCount })
  }
  return async (size) => {
    const available = Math.ceil((end - state.at) * 0.75)
    if (size > available) throw tooShort(bytes, start, end, size - available, context)
    const output = new Uint8Array(size)
    await context.inSlices(size, (from, to) => decode(output, from, to), 2 ** 18)
    return output
  }
}
