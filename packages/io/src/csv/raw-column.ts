import { scanIsoDate } from '../text/dates.js'
import { NONE, scanNumber } from '../text/scan-number.js'
import type { Records } from './record-scanner.js'
import { Words } from './words.js'

/** Shapes of cells, following those of `scanNumber`. A cell that is absent has the shape `NONE`. */
export const ISO_DATE = 8
export const WORD = 9

/** The cells of a column before its type is known: each a number, a date or the number of a word. */
export class RawColumn {
  values: Float64Array
  shapes: Uint8Array
  /** For each shape: how many cells have it, and the line and text of the first. */
  readonly counts = new Array<number>(WORD + 1).fill(0)
  readonly firsts: { line: number; text: string }[] = []
  readonly words: Words

  /** With `asText`, every cell is kept as a word. */
  constructor(
    readonly name: string,
    readonly index: number,
    readonly asText: boolean,
    bytes: Uint8Array,
    capacity: number,
  ) {
    this.values = new Float64Array(capacity)
    this.shapes = new Uint8Array(capacity)
    this.words = new Words(bytes)
  }

  take(records: Records, row: number): void {
    const { index, values } = this
    const { bytes } = records
    const start = records.starts[index]
    const end = records.ends[index]
    const quoted = records.quoted[index]
    if (start === end && !quoted) return
    let shape = this.asText ? NONE : scanNumber(bytes, start, end, values, row)
    if (shape === NONE) {
      const time = this.asText ? NaN : scanIsoDate(bytes, start, end)
      shape = Number.isNaN(time) ? WORD : ISO_DATE
      values[row] = shape === WORD ? this.words.add(start, end, quoted, records.line) : time
    }
    this.shapes[row] = shape
    if (this.counts[shape]++ === 0) {
      this.firsts[shape] = { line: records.line, text: records.text(index) }
    }
  }

  resize(rows: number): void {
    const { values, shapes } = this
    // A little slack is cheaper than a copy.
    if (rows <= values.length && rows > values.length * 0.9) {
      this.values = values.subarray(0, rows)
      this.shapes = shapes.subarray(0, rows)
      return
    }
    this.values = new Float64Array(rows)
    this.shapes = new Uint8Array(rows)
    this.values.set(values.subarray(0, rows))
    this.shapes.set(shapes.subarray(0, rows))
  }
}
