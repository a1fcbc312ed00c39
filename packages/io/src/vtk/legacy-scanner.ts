import { describe, type Column, type GlyphError } from '#core'
import { numbersColumn, readNumbers, type Numbers } from '../columns/binary-numbers.js'
import { collectTexts } from '../columns/collect-texts.js'
import type { ReadContext } from '../read-context.js'
import * as Ascii from '../text/ascii.js'
import { isBlank, lineAt } from '../text/decode.js'
import { decodeName } from '../text/encoding.js'
import { readAscii, typeNamed, unpackBits } from './arrays.js'

/** A legacy file writes blanks and bytes beyond ASCII as %20 and the like. */
export const unescapeName = (name: string) =>
  name.replace(/(%[\da-f]{2})+/gi, (run) =>
    decodeName(Uint8Array.from(run.slice(1).split('%'), (hex) => parseInt(hex, 16))),
  )

/** Steps through the words and arrays of a legacy VTK file. */
export class LegacyScanner {
  at = 0
  binary = false

  constructor(
    readonly bytes: Uint8Array,
    readonly context: ReadContext,
  ) {}

  invalid(reason: string): GlyphError {
    const { bytes, at, context } = this
    const found = `${reason} ${this.binary ? `at offset ${at}` : `on line ${lineAt(bytes, at)}`}`
    return at < bytes.length ? context.corrupt(found) : context.truncated(found)
  }

  /** The rest of the line. */
  line(): string {
    const { bytes, at: start } = this
    let end = start
    while (end < bytes.length && bytes[end] !== Ascii.LF && bytes[end] !== Ascii.CR) end++
    this.at = Math.min(
      end + (bytes[end] === Ascii.CR && bytes[end + 1] === Ascii.LF ? 2 : 1),
      bytes.length,
    )
    return decodeName(bytes.subarray(start, end))
  }

  /** The next word, or '' at the end. */
  word(): string {
    const { bytes } = this
    while (isBlank(bytes[this.at])) this.at++
    const start = this.at
    while (this.at < bytes.length && !isBlank(bytes[this.at])) this.at++
    return decodeName(bytes.subarray(start, Math.min(this.at, start + 1024)))
  }

  /** Takes the next word only if it is this keyword. */
  accept(keyword: string): boolean {
    const { at } = this
    if (this.word().toUpperCase() === keyword) return true
    this.at = at
    return false
  }

  name(): string {
    const word = this.word()
    if (this.at >= this.bytes.length) throw this.invalid('a heading stops')
    return unescapeName(word)
  }

  number(): number {
    const word = this.word()
    const number = word ? Number(word.replace(/d/i, 'e')) : NaN
    if (!Number.isFinite(number))
      throw this.invalid(`${describe(word)} stands in place of a number`)
    return number
  }

  count(): number {
    const count = this.number()
    if (!Number.isSafeInteger(count) || count < 0)
      throw this.invalid(`${count} stands in place of a count`)
    return count
  }

  /** The numbers that start after the current heading. */
  async numbers(typeName: string, count: number, size = 1): Promise<Numbers> {
    const { bytes, context } = this
    const type = typeNamed(typeName, context)
    const total = count * size
    let numbers: Numbers
    if (!this.binary) {
      const parsed = await readAscii(bytes, [this.at, bytes.length], type, total, context)
      numbers = parsed.numbers
      this.at = parsed.end
    } else {
      this.line()
      if (/^bit$/i.test(typeName)) numbers = unpackBits(this.#take(Math.ceil(total / 8)), total)
      else {
        const data = this.#take(total * type.BYTES_PER_ELEMENT)
        numbers = await readNumbers(data, { type, count: total, littleEndian: false }, context)
      }
    }
    this.#skipMetadata(size)
    return numbers
  }

  async column(typeName: string, count: number, size: number): Promise<Column> {
    if (size < 1) throw this.invalid('an array has no components')
    if (!/^(utf8_)?string$/i.test(typeName))
      return numbersColumn(await this.numbers(typeName, count, size), size)
    this.line()
    if (count * size > this.bytes.length - this.at) throw this.#truncated(count * size)
    const column = await collectTexts(count, size, () => this.#string(), this.context)
    this.#skipMetadata(size)
    return column
  }

  #string(): string {
    if (this.at >= this.bytes.length) throw this.#truncated(1)
    if (!this.binary) return unescapeName(this.line())
    // The top two bits say how many bytes the length takes.
    const [first, ...rest] = this.#take(8 >> (this.bytes[this.at] >> 6))
    return decodeName(this.#take(rest.reduce((length, byte) => length * 256 + byte, first & 63)))
  }

  #take(size: number): Uint8Array {
    if (size > this.bytes.length - this.at) throw this.#truncated(size)
    return this.bytes.subarray(this.at, (this.at += size))
  }

  #truncated(size: number) {
    const left = this.bytes.length - this.at
    return this.context.truncated(
      `the array at offset ${this.at} needs ${size} bytes, but ${left} follow`,
    )
  }

  #skipMetadata(components: number): void {
    if (!this.accept('METADATA')) return
    this.line()
    for (let line = this.line().trim(); line !== ''; line = this.line().trim()) {
      // The name of a component may be an empty line.
      if (!/^COMPONENT_NAMES/i.test(line)) continue
      for (let k = 0; k < components && this.at < this.bytes.length; k++) this.line()
    }
  }
}
