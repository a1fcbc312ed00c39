import { describe } from '#core'
import type { ReadContext } from '../read-context.js'
import * as Ascii from '../text/ascii.js'
import { decodeName } from '../text/encoding.js'
import { numberOfWord } from '../text/word-scanner.js'

/** The fields of a NRRD header. Each method names a field as the specification does. */
export class NrrdHeader {
  /** The offset of the first byte after the header. */
  readonly end: number
  readonly #fields = new Map<string, string>()

  constructor(
    bytes: Uint8Array,
    readonly context: ReadContext,
  ) {
    // The first line shows whether lines end in a carriage return alone.
    const first = bytes.findIndex((byte) => byte === Ascii.CR || byte === Ascii.LF)
    const newline = bytes[first] === Ascii.CR && bytes[first + 1] !== Ascii.LF ? Ascii.CR : Ascii.LF
    let at = bytes.indexOf(newline) + 1
    // An empty line ends the header. One whose data is in another file needs none.
    while (at < bytes.length) {
      const lineEnd = bytes.indexOf(newline, at)
      const end = lineEnd < 0 ? bytes.length : lineEnd
      const line = decodeName(bytes.subarray(at, end)).trim()
      at = end + 1
      if (line === '') break
      const [, name, value] = /^([a-z ]+):(?!=)(.*)$/i.exec(line) ?? []
      if (name) this.#fields.set(keyOf(name), value.trim())
    }
    this.end = at
    if (at >= bytes.length && !this.text('data file')) {
      throw context.truncated('it has no data after its NRRD header')
    }
  }

  text(field: string): string | undefined {
    return this.#fields.get(keyOf(field))
  }

  invalid(field: string) {
    const text = this.text(field)
    const found = text === undefined ? `lacks "${field}"` : `gives "${field}" as ${describe(text)}`
    return this.context.corrupt(`its NRRD header ${found}`)
  }

  /** The `count` words of a field, or none if the header lacks it. A word in brackets is one. */
  words(field: string, count: number): string[] {
    const words = this.text(field)?.match(/\([^()]*\)|\S+/g) ?? []
    if (words.length > 0 && words.length !== count) throw this.invalid(field)
    return words
  }

  numbers(field: string, count: number): number[] {
    return this.words(field, count).map((word) => this.#number(word, field))
  }

  /** Vectors such as `(1,0,0)`, with `undefined` for `none`. */
  vectors(field: string, count: number): (number[] | undefined)[] {
    return this.words(field, count).map((word) => {
      if (word === 'none') return undefined
      if (!/^\(.+\)$/.test(word)) throw this.invalid(field)
      const parts = word.slice(1, -1).split(',')
      const vector = parts.map((part) => this.#number(part.trim(), field))
      // Some programs write a vector of NaN for none.
      return vector.some(Number.isNaN) ? undefined : vector
    })
  }

  /** The number of samples along each axis, the fastest first. */
  sizes(): number[] {
    const [dimension] = this.numbers('dimension', 1)
    if (!Number.isInteger(dimension) || dimension < 1) throw this.invalid('dimension')
    const sizes = this.numbers('sizes', dimension)
    const areValid = sizes.length > 0 && sizes.every((size) => Number.isInteger(size) && size > 0)
    if (!areValid) throw this.invalid('sizes')
    return sizes
  }

  #number(word: string, field: string): number {
    const number = word ? numberOfWord(word) : undefined
    if (number === undefined) throw this.invalid(field)
    return number
  }
}

/** Fields may be spelled in any case, and some without their blanks. */
const keyOf = (field: string) => field.toLowerCase().replaceAll(' ', '')
