import { describe } from '#core'
import type { ReadContext } from '../read-context.js'
import * as Ascii from './ascii.js'
import { isBlank, latin1, lineAt } from './decode.js'

/** No number is spelled longer than this. */
const LONGEST_WORD = 400
const NOT_FINITE = /^[+-]?(nan|inf(inity)?|1\.#(inf|qnan|ind)0*)$/i

/** The number that a word spells, NaN if it spells one that is not finite, else `undefined`. */
export function numberOfWord(word: string): number | undefined {
  const number = Number(word)
  if (!Number.isNaN(number)) return number
  if (NOT_FINITE.test(word)) return NaN
  // Fortran writes D for an exponent.
  const fortran = Number(word.replace(/d/i, 'e'))
  return Number.isNaN(fortran) ? undefined : fortran
}

/** Steps through numbers that are written as text, between blanks. */
export class WordScanner {
  constructor(
    readonly bytes: Uint8Array,
    /** The offset of the next byte. */
    public at: number,
    readonly context: ReadContext,
  ) {}

  /** Skips blanks, and says whether anything follows them. */
  hasMore(): boolean {
    while (isBlank(this.bytes[this.at])) this.at++
    return this.at < this.bytes.length
  }

  /** Whether only blanks are left on the current line. */
  isAtLineEnd(): boolean {
    const { bytes } = this
    while (bytes[this.at] === Ascii.SPACE || bytes[this.at] === Ascii.TAB) this.at++
    return this.at >= bytes.length || isBlank(bytes[this.at])
  }

  get line(): number {
    return lineAt(this.bytes, this.at)
  }

  number(): number {
    const { bytes, context } = this
    if (!this.hasMore()) throw context.truncated(`its numbers stop on line ${this.line}`)
    const start = this.at
    while (this.at < bytes.length && !isBlank(bytes[this.at])) this.at++
    const word = latin1(bytes.subarray(start, Math.min(this.at, start + LONGEST_WORD)))
    const number = word.length < LONGEST_WORD ? numberOfWord(word) : undefined
    if (number !== undefined) return number
    throw context.corrupt(`line ${this.line} has ${describe(word)} in place of a number`)
  }
}
