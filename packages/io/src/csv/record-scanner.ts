import * as Ascii from '../text/ascii.js'
import { utf8 } from '../text/decode.js'

const { CR, LF, QUOTE, SPACE, TAB } = Ascii

/** This delimiter stands for any run of spaces and tabs. */
export const BLANKS = SPACE
/** This delimiter never occurs, so each line is one cell. */
export const WHOLE_LINE = -1

/** Steps through delimited text, finding where the cells of each record lie. It makes no strings. */
export class RecordScanner {
  /** The cells of the current record, without their quotes and the blanks round them. */
  readonly starts: number[] = []
  readonly ends: number[] = []
  readonly quoted: boolean[] = []
  count = 0
  /** Where the current record starts, and on which line. */
  start = 0
  line = 0
  /** A quote in the current record that is never closed, or is closed in the middle of a cell. */
  quoteFlaw: 'unclosed' | 'stray' | undefined

  /** Cells beyond `maxCells` in a record are counted, but their positions are not kept. */
  constructor(
    readonly bytes: Uint8Array,
    readonly delimiter: number,
    readonly maxCells: number,
    public at = 0,
    public nextLine = 1,
  ) {}

  /** Moves to the next record, and says whether there was one. */
  next(): boolean {
    const { bytes, delimiter, starts, ends, quoted } = this
    const { length } = bytes
    if (this.at >= length) return false
    this.start = this.at
    this.line = this.nextLine
    this.quoteFlaw = undefined
    const secondDelimiter = delimiter === BLANKS ? TAB : delimiter
    // Tabs round a cell are padding, as spaces are, unless the tab is the delimiter.
    const padding = delimiter === TAB ? SPACE : TAB
    let at = this.at
    let count = 0
    for (;;) {
      while (at < length && (bytes[at] === SPACE || bytes[at] === padding)) at++
      let start = at
      let end = at < length && bytes[at] === QUOTE ? this.#closingQuote(at, padding) : -1
      const isQuoted = end >= 0
      if (isQuoted) {
        start++
        at = end + 1
      }
      for (; at < length; at++) {
        const byte = bytes[at]
        if (byte === delimiter || byte === LF || byte === CR || byte === secondDelimiter) break
      }
      if (!isQuoted) for (end = at; end > start && bytes[end - 1] <= SPACE;) end--
      if (delimiter !== BLANKS || isQuoted || end > start || count === 0) {
        if (count < this.maxCells) {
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

  /**
   * Reads the current record again as one line of prose, whose quotes mean nothing, and gives its
   * text.
   */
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
    if (this.count > this.maxCells) return false
    for (; cell < this.count; cell++) if (this.ends[cell] > this.starts[cell]) return false
    return true
  }

  text(cell: number): string {
    return cellText(this.bytes.subarray(this.starts[cell], this.ends[cell]), this.quoted[cell])
  }

  texts(): string[] {
    return Array.from({ length: Math.min(this.count, this.maxCells) }, (_, cell) => this.text(cell))
  }

  #endLine(at: number): void {
    const { bytes } = this
    // A text-mode write on Windows doubles the CR of a CRLF.
    if (bytes[at] === CR && bytes[at + 1] === CR && bytes[at + 2] === LF) at++
    this.at = at + (bytes[at] === CR && bytes[at + 1] === LF ? 2 : 1)
    this.nextLine++
  }

  /** The offset of the quote that closes a cell, or −1 unless the quotes enclose the whole cell. */
  #closingQuote(open: number, padding: number): number {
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
      while (bytes[after] === SPACE || bytes[after] === padding) after++
      const next = bytes[after] ?? LF
      const endsCell = delimiter === BLANKS ? after > at + 1 : next === delimiter
      const swallowsRows = lines > 0 && this.#spansRowsOfTabs(open, at)
      if ((endsCell || next === LF || next === CR) && !swallowsRows) {
        this.nextLine += lines
        return at
      }
      this.quoteFlaw = 'stray'
      return -1
    }
    // A file that is cut short within a cell does not go on with whole rows.
    const isAlone = open === this.start && (bytes[open + 1] === LF || bytes[open + 1] === CR)
    let last = bytes.length - 1
    while (bytes[last] === LF || bytes[last] === CR) last--
    const isText = delimiter === WHOLE_LINE ? isAlone : this.#spansRowsOfTabs(open, last)
    this.quoteFlaw = isText ? 'stray' : 'unclosed'
    return -1
  }

  /**
   * Whether the text from one offset to another runs over tabs, and between lines with as many tabs
   * as each other. Many programs write tabs with no quoting, so a quote there is only a character.
   */
  #spansRowsOfTabs(from: number, to: number): boolean {
    const { bytes, delimiter } = this
    if (delimiter !== TAB || !bytes.subarray(from, to).includes(TAB)) return false
    return tabsOnLine(bytes, from) === tabsOnLine(bytes, to)
  }
}

function tabsOnLine(bytes: Uint8Array, offset: number): number {
  const isInLine = (at: number) =>
    at >= 0 && at < bytes.length && bytes[at] !== LF && bytes[at] !== CR
  let at = offset
  while (isInLine(at - 1)) at--
  let tabs = 0
  for (; isInLine(at); at++) if (bytes[at] === TAB) tabs++
  return tabs
}

export function cellText(bytes: Uint8Array, quoted: boolean): string {
  return quoted ? utf8(bytes).replaceAll('""', '"') : utf8(bytes).trim()
}
