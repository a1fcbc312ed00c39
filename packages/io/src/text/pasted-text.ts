// Text that was copied from a terminal or a web page brings characters that nobody sees in it.
import { describe, GlyphError, type Table } from '#core'
import type { ReadContext } from '../read-context.js'
import { ByteBuffer } from '../source/byte-buffer.js'
import { latin1, lineAt } from './decode.js'
import { numberOfWord } from './word-scanner.js'

const ESCAPE = 27
/** Sets a colour or a style, or clears the rest of the line, as `grep --color` does after each. */
// eslint-disable-next-line no-control-regex
const COLOR_CODE = /^(\x1b\(B)?\x1b\[[\d;:]*[mK]/
const LONGEST_COLOR_CODE = 64

/**
 * The usual, the figure and the narrow non-breaking space in UTF-8, and the usual one in
 * Windows-1252, with each byte as one character.
 */
const NON_BREAKING_SPACE = /\xc2\xa0|\xe2\x80[\x87\xaf]|(?<![\x80-\xff])\xa0/g
/** The bytes that such a space ends in. */
const SPACE_ENDINGS = [0xa0, 0x87, 0xaf]

const SPACES_REMEDY = 'Replace the non-breaking spaces with ordinary ones.'

export const withOrdinarySpaces = (head: string) => head.replace(NON_BREAKING_SPACE, ' ')

const colorCodeAt = (bytes: Uint8Array, at: number) =>
  COLOR_CODE.exec(latin1(bytes.subarray(at, at + LONGEST_COLOR_CODE)))?.[0]

/** Text without its terminal colour codes, which are reported. If it has none, the same array. */
export async function withoutColorCodes(
  bytes: Uint8Array,
  context: ReadContext,
): Promise<Uint8Array> {
  const kept = new ByteBuffer(context)
  let [from, count, firstLine] = [0, 0, 0]
  for (
    let at = bytes.indexOf(ESCAPE);
    at >= 0;
    at = bytes.indexOf(ESCAPE, Math.max(at + 1, from))
  ) {
    const code = colorCodeAt(bytes, at)
    if (code === undefined) continue
    if (count++ === 0) firstLine = lineAt(bytes, at)
    kept.add(bytes.subarray(from, at))
    from = at + code.length
    if (count % 4096 === 0) await context.pause()
  }
  if (count === 0) return bytes
  kept.add(bytes.subarray(from))
  const message = `Terminal colour codes were left out, the first on line ${firstLine}.`
  context.report('color-codes', count, message)
  return kept.bytes
}

/** The error for a file that would start as its format does, if its spaces were ordinary ones. */
export function hiddenFormatError(title: string, bytes: Uint8Array, context: ReadContext) {
  const found = `it is ${title}, but line ${lineOfSpace(bytes)} has a non-breaking space`
  return context.error('corrupt-file', `${found}, as text from a web page may. ${SPACES_REMEDY}`)
}

/** A reader's error, with a word on any unseen character in the text, which its message hides. */
export function withUnseenCause(error: unknown, bytes: Uint8Array): unknown {
  const blamesFile =
    error instanceof GlyphError &&
    /^(corrupt-file|truncated-file|unsupported-format)$/.test(error.code)
  if (!blamesFile || bytes.includes(0)) return error
  const [spaceLine, escape] = [lineOfSpace(bytes), bytes.indexOf(ESCAPE)]
  const explained = (line: number, what: string, remedy: string) => {
    const message = `${error.message} The cause may be ${what} on line ${line}. ${remedy}`
    return new GlyphError(error.code, message, error.cause ? { cause: error.cause } : undefined)
  }
  if (escape >= 0 && colorCodeAt(bytes, escape)) {
    return explained(lineAt(bytes, escape), 'a terminal colour code', 'Save it without colours.')
  }
  return spaceLine ? explained(spaceLine, 'a non-breaking space', SPACES_REMEDY) : error
}

/** Reports a column of text that is several columns of numbers, parted by non-breaking spaces. */
export function reportJoinedCells(table: Table, context: ReadContext): void {
  const isJoined = (text: string) =>
    /[\u00a0\u2007\u202f]/.test(text) &&
    text.split(/\s+/).filter((word) => word && numberOfWord(word) !== undefined).length > 1
  for (const name of table.names) {
    const sample = table.column(name).categories.slice(0, 100)
    if (sample.filter(isJoined).length <= sample.length / 2) continue
    const found = `Column ${describe(name)} is text, with non-breaking spaces between its numbers.`
    const remedy = 'If they part columns, replace them with ordinary spaces.'
    context.report('non-breaking-spaces', table.length, `${found} ${remedy}`, name)
  }
}

/** The line of the first non-breaking space, if there is one. */
function lineOfSpace(bytes: Uint8Array): number | undefined {
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] < 0x80 || !SPACE_ENDINGS.includes(bytes[at])) continue
    const ending = latin1(bytes.subarray(Math.max(0, at - 2), at + 1))
    if (withOrdinarySpaces(ending).endsWith(' ')) return lineAt(bytes, at)
  }
  return undefined
}
