import { dateColumn, type Column } from '#core'
import { CellCollector } from '../columns/cell-collector.js'
import { scanIsoDate } from '../text/dates.js'
import { latin1 } from '../text/decode.js'

/** The length in bytes of the longest ISO date that `scanIsoDate` accepts. */
const MAX_DATE_BYTES = 30
const encoder = new TextEncoder()

/**
 * The cells of a JSON column. Times are mostly all different, so while every cell is an ISO date
 * they are kept as numbers and bytes: as strings, millions of them would fill the heap.
 */
export class JsonCells {
  #cells: CellCollector
  /**
   * The text of each date so far, each after one byte for its length, in case the column turns out
   * to be text. It is undefined once the column cannot be dates.
   */
  #dateTexts: Uint8Array | undefined
  #usedBytes = 0
  #rows = 0

  constructor(
    mayBeDates: boolean,
    readonly expected?: number,
  ) {
    this.#cells = new CellCollector(expected)
    if (mayBeDates) this.#dateTexts = new Uint8Array(0)
  }

  set(row: number, cell: unknown): void {
    if (this.#dateTexts && cell !== null && cell !== undefined) {
      const time = typeof cell === 'string' ? this.#parseDate(cell, this.#dateTexts) : NaN
      if (Number.isNaN(time)) this.#backToText(this.#dateTexts)
      else [cell, this.#rows] = [time, row + 1]
    }
    this.#cells.set(row, cell)
  }

  finish(rows: number): Column {
    const column = this.#cells.finish(rows)
    return this.#dateTexts && this.#rows > 0 ? dateColumn(column.values) : column
  }

  /** Parses an ISO date and keeps its text. Gives NaN for any other text. */
  #parseDate(text: string, dateTexts: Uint8Array): number {
    if (text.length > MAX_DATE_BYTES) return NaN
    const start = this.#usedBytes + 1
    if (start + MAX_DATE_BYTES > dateTexts.length) {
      this.#dateTexts = new Uint8Array(2 * (start + MAX_DATE_BYTES))
      this.#dateTexts.set(dateTexts)
      dateTexts = this.#dateTexts
    }
    const { read, written } = encoder.encodeInto(
      text,
      dateTexts.subarray(start, start + MAX_DATE_BYTES),
    )
    const time = read === text.length ? scanIsoDate(dateTexts, start, start + written) : NaN
    dateTexts[this.#usedBytes] = written
    if (!Number.isNaN(time)) this.#usedBytes = start + written
    return time
  }

  #backToText(dateTexts: Uint8Array): void {
    const { values } = this.#cells.finish(this.#rows)
    this.#cells = new CellCollector(this.expected)
    this.#dateTexts = undefined
    for (let row = 0, at = 0; row < values.length; row++) {
      if (Number.isNaN(values[row])) continue
      const end = at + 1 + dateTexts[at]
      this.#cells.set(row, latin1(dateTexts.subarray(at + 1, end)))
      at = end
    }
  }
}
