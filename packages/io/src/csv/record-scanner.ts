import { utf8 } from '../text/decode.js'

/** As a delimiter: any run of spaces and tabs. */
export const BLANKS = 32
/** As a delimiter: none, so that each line is one cell. */
export const WHOLE_LINE = -1

const QUOTE = 34
const LF = 10
const CR = 13

/** Steps through delimited text, finding where the cells of each record lie. It makes no strings. */
export class Records {
  /** The cells of the current record, without their quotes and the blanks round them. */
  readonly starts: number[] = []
  readonly ends: number[] = []
  readonly quoted: boolean[] = []
  count = 0
  /** Where the current record starts, and on which line. */
  start = 0
  line = 0
  /** A quote in the current record that is never closed, or is closed in the middle of a cell. */
  flaw: 'unclosed' | 'stray' | undefined

  /** Cells past the `most` of a record are counted, but not placed. */
  constructor(
    readonly bytes: Uint8Array,
    readonly delimiter: number,
    readonly most: number,
    public at = 0,
    public nextLine = 1,
  ) {}

  next(): boolean {
    const { bytes, delimiter, starts, ends, quoted } = this
    const { length } = bytes
    if (this.at >= length) return false
    this.start = this.at
    this.line = this.nextLine
    this.flaw = undefined
    const other = delimiter === BLANKS ? 9 : delimiter
    const tab = delimiter === 9 ? 32 : 9
    let at = this.at
    let count = 0
    for (;;) {
      while (at < length && (bytes[at] === 32 || bytes[at] === tab)) at++
      let start = at
      let end = at < length && bytes[at] === QUOTE ? this.#closingQuote(at, tab) : -1
      const isQuoted = end >= 0
      if (isQuoted) {
        start++
        at = end + 1
      }
      for (; at < length; at++) {
        const byte = bytes[at]
        if (byte === delimiter || byte === LF || byte === CR || byte === other) break
      }
      if (!isQuoted) for (end = at; end > start && bytes[end - 1] <= 32;) end--
      if (delimiter !== BLANKS || isQuoted || end > start || count === 0) {
        if (count < this.most) {
          starts[count] = start
          ends[count] = end
          quoted[count] = isQuoted
        }
        count++
      }
      if (at >= length || bytes[at] === LF || bytes[at] === CR) break
      at++
    }
    this.count = count
    this.#endLine(at)
    return true
  }

  /** Takes the current record for one line of prose, whose quotes mean nothing, and gives it. */
  asLine(): string {
    const { bytes, start } = this
    let at = start
    while (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) at++
    this.nextLine = this.line
    this.#endLine(at)
    return utf8(bytes.subarray(start, at)).trim()
  }

  /** Whether the record has nothing from this cell on. */
  isEmptyFrom(cell: number): boolean {
    if (this.count > this.most) return false
    for (; cell < this.count; cell++) if (this.ends[cell] > this.starts[cell]) return false
    return true
  }

  text(cell: number): string {
    return cellText(this.bytes.subarray(this.starts[cell], this.ends[cell]), this.quoted[cell])
  }

  texts(): string[] {
    return Array.from({ length: Math.min(this.count, this.most) }, (_, cell) => this.text(cell))
  }

  #endLine(at: number): void {
    const { bytes } = this
    // A text-mode write on Windows doubles the CR of a CRLF.
    if (bytes[at] === CR && bytes[at + 1] === CR && bytes[at + 2] === LF) at++
    this.at = at + (bytes[at] === CR && bytes[at + 1] === LF ? 2 : 1)
    this.nextLine++
  }

  /** Gives −1 unless the quotes enclose the whole cell. */
  #closingQuote(open: number, tab: number): number {
    const { bytes, delimiter } = this
    let lines = 0
    for (let at = open + 1; at < bytes.length; at++) {
      const byte = bytes[at]
      if (byte === LF || (byte === CR && bytes[at + 1] !== LF)) lines++
      if (byte !== QUOTE) continue
      if (bytes[at + 1] === QUOTE) {
        at++
        continue
      }
      let after = at + 1
      while (bytes[after] === 32 || bytes[after] === tab) after++
      const next = bytes[after] ?? LF
      const parted = delimiter === BLANKS ? after > at + 1 : next === delimiter
      if (parted || next === LF || next === CR) {
        this.nextLine += lines
        return at
      }
      this.flaw = 'stray'
      return -1
    }
    this.flaw = 'unclosed'
    return -1
  }
}

export function cellText(bytes: Uint8Array, quoted: boolean): string {
  return quoted ? utf8(bytes).replaceAll('""', '"') : utf8(bytes).trim()
}
