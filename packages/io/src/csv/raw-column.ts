import { scanIsoDate } from '../text/dates.js'
import { scanNumber } from '../text/scan-number.js'
import { CELL_KIND_COUNT, CellKind } from './cell-kind.js'
import type { RecordScanner } from './record-scanner.js'
import { Words } from './words.js'

/** The cells of a column before its type is known. */
export class RawColumn {
  /** For each row: a number, a time, or an index into `words`, depending on its kind. */
  values: Float64Array
  /** The `CellKind` of each row. */
  kinds: Uint8Array
  /** How many cells there are of each kind. */
  readonly counts = new Array<number>(CELL_KIND_COUNT).fill(0)
  /** The first cell of each kind, for messages. */
  readonly firstCells: { line: number; text: string }[] = []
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
    this.kinds = new Uint8Array(capacity)
    this.words = new Words(bytes)
  }

  /** Parses this column's cell in the current record, and stores it in `row`. */
  addCell(records: RecordScanner, row: number): void {
    const { index, values } = this
    const { bytes } = records
    const start = records.starts[index]
    const end = records.ends[index]
    const quoted = records.quoted[index]
    if (start === end && !quoted) return
    let kind: number = this.asText ? CellKind.NONE : scanNumber(bytes, start, end, values, row)
    if (kind === CellKind.NONE) {
      const time = this.asText ? NaN : scanIsoDate(bytes, start, end)
      kind = Number.isNaN(time) ? CellKind.WORD : CellKind.DATE
      values[row] = kind === CellKind.WORD ? this.words.add(start, end, quoted, records.line) : time
    }
    this.kinds[row] = kind
    if (this.counts[kind]++ === 0) {
      this.firstCells[kind] = { line: records.line, text: records.text(index) }
    }
  }

  resize(rows: number): void {
    const { values, kinds } = this
    // A little slack is cheaper than a copy.
    if (rows <= values.length && rows > values.length * 0.9) {
      this.values = values.subarray(0, rows)
      this.kinds = kinds.subarray(0, rows)
      return
    }
    this.values = new Float64Array(rows)
    this.kinds = new Uint8Array(rows)
    this.values.set(values.subarray(0, rows))
    this.kinds.set(kinds.subarray(0, rows))
  }
}
