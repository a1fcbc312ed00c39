import { dateColumn, type Column } from '#core'
import { CellCollector } from '../columns/cell-collector.js'
import { scanIsoDate } from '../text/dates.js'
import { latin1 } from '../text/decode.js'

/** Bytes of the longest ISO date that `scanIsoDate` takes. */
const LONGEST = 30
const encoder = new TextEncoder()

/**
 * The cells of a JSON column. Times are mostly all different, so while every cell is an ISO date
 * they are kept as numbers and bytes: as strings, millions of them would fill the heap.
 */
export class JsonCells {
  #cells: CellCollector
  /** The spelling of each date so far, after its length, in case the column turns out to be text. */
  #spellings: Uint8Array | undefined
  #used = 0
  #rows = 0

  constructor(
    mayBeDates: boolean,
    readonly expected?: number,
  ) {
    this.#cells = new CellCollector(expected)
    if (mayBeDates) this.#spellings = new Uint8Array(0)
  }

  set(row: number, cell: unknown): void {
    if (this.#spellings && cell !== null && cell !== undefined) {
      const time = typeof cell === 'string' ? this.#keep(cell, this.#spellings) : NaN
      if (Number.isNaN(time)) this.#backToText(this.#spellings)
      else [cell, this.#rows] = [time, row + 1]
    }
    this.#cells.set(row, cell)
  }

  finish(rows: number): Column {
    const column = this.#cells.finish(rows)
    return this.#spellings && this.#rows > 0 ? dateColumn(column.values) : column
  }

  #keep(text: string, spellings: Uint8Array): number {
    if (text.length > LONGEST) return NaN
    const start = this.#used + 1
    if (start + LONGEST > spellings.length) {
      this.#spellings = new Uint8Array(2 * (start + LONGEST))
      this.#spellings.set(spellings)
      spellings = this.#spellings
    }
    const { read, written } = encoder.encodeInto(text, spellings.subarray(start, start + LONGEST))
    const time = read === text.length ? scanIsoDate(spellings, start, start + written) : NaN
    spellings[this.#used] = written
    if (!Number.isNaN(time)) this.#used = start + written
    return time
  }

  #backToText(spellings: Uint8Array): void {
    const { values } = this.#cells.finish(this.#rows)
    this.#cells = new CellCollector(this.expected)
    this.#spellings = undefined
    for (let row = 0, at = 0; row < values.length; row++) {
      if (Number.isNaN(values[row])) continue
      const end = at + 1 + spellings[at]
      this.#cells.set(row, latin1(spellings.subarray(at + 1, end)))
      at = end
    }
  }
}
