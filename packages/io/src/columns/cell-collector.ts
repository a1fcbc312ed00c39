import { booleanColumn, categoryColumn, Column, numberColumn, toColumn, vectorColumn } from '#core'

type Kind = 'none' | 'number' | 'boolean' | 'string' | 'vector' | 'mixed'

/** The longest list that is packed as it arrives. Longer ones are judged at the end. */
const LONGEST_VECTOR = 16
/** The most rows that are added at a time. */
const STRETCH = 65_536

const isNumber = (item: unknown) => typeof item === 'number'

/**
 * Builds a column from cells that arrive in order. While they are of one kind they are packed at
 * once, so that millions of them never exist as objects.
 */
export class CellCollector {
  #kind: Kind = 'none'
  #size = 1
  #length = 0
  /** The stretches that are full, how many numbers they hold, and the one being filled. */
  #full: Float64Array[] = []
  #base = 0
  #packed: Float64Array = new Float64Array(0)
  #mixed: unknown[] = []
  readonly #codes = new Map<string, number>()

  /** `expected` is the number of rows, if known. */
  constructor(readonly expected = 0) {}

  /** Rows that are passed over are missing. */
  set(row: number, cell: unknown): void {
    if (cell === null || cell === undefined) return
    if (typeof cell === 'bigint' && Number.isSafeInteger(Number(cell))) cell = Number(cell)
    if (typeof cell !== this.#kind && this.#kind !== 'mixed') this.#admit(cell)
    this.#length = row + 1
    if (this.#kind === 'mixed') {
      while (this.#mixed.length < row) this.#mixed.push(null)
      this.#mixed.push(cell)
      return
    }
    if (this.#length * this.#size > this.#base + this.#packed.length) this.#grow()
    const at = row * this.#size - this.#base
    if (typeof cell === 'string') {
      let code = this.#codes.get(cell)
      if (code === undefined) this.#codes.set(cell, (code = this.#codes.size))
      this.#packed[at] = code
    } else if (Array.isArray(cell)) this.#packed.set(cell as number[], at)
    else this.#packed[at] = Number(cell)
  }

  finish(rows: number): Column {
    if (this.#kind === 'mixed') {
      while (this.#mixed.length < rows) this.#mixed.push(null)
      return mixedColumn(this.#mixed)
    }
    if (this.#base > 0 || this.#packed.length !== rows * this.#size) this.#resize(rows)
    if (this.#kind === 'string') return categoryColumn(this.#packed, [...this.#codes.keys()])
    if (this.#kind === 'vector') return vectorColumn(this.#packed, this.#size)
    return (this.#kind === 'boolean' ? booleanColumn : numberColumn)(this.#packed)
  }

  #admit(cell: unknown): void {
    const isVector =
      Array.isArray(cell) &&
      cell.length > 0 &&
      cell.length <= LONGEST_VECTOR &&
      cell.every(isNumber)
    if (this.#kind === 'none') {
      const type = typeof cell
      if (isVector) [this.#kind, this.#size] = ['vector', cell.length]
      else
        this.#kind = type === 'number' || type === 'boolean' || type === 'string' ? type : 'mixed'
    } else if (this.#kind !== 'vector' || !isVector || cell.length !== this.#size) {
      const { get, length } = this.finish(this.#length)
      this.#mixed = Array.from({ length }, (_, row) => get(row))
      this.#kind = 'mixed'
      this.#packed = new Float64Array(0)
    }
  }

  #grow(): void {
    // What a header promises is allocated only as the cells bear it out.
    const promised = Math.min(this.expected, 16 * this.#length)
    if (promised >= this.#length) return this.#resize(promised)
    // Adding a stretch, unlike doubling, never stalls to copy millions of rows in every column.
    this.#full.push(this.#packed)
    this.#base += this.#packed.length
    const rows = this.#length + Math.min(this.#length, STRETCH)
    this.#packed = new Float64Array(rows * this.#size - this.#base).fill(NaN)
  }

  /** Joins the stretches into one array of so many rows. */
  #resize(rows: number): void {
    const resized = new Float64Array(rows * this.#size)
    let filled = 0
    for (const stretch of [...this.#full, this.#packed]) {
      const part = stretch.subarray(0, resized.length - filled)
      resized.set(part, filled)
      filled += part.length
    }
    this.#packed = resized.fill(NaN, filled)
    this.#full = []
    this.#base = 0
  }
}

function mixedColumn(cells: unknown[]): Column {
  const { length } = cells
  // Raw bytes would pass for vectors.
  if (cells.some((cell) => cell instanceof Uint8Array)) {
    const values = () => new Float32Array(length).fill(NaN)
    return new Column({ type: 'object', length, values, get: (row) => cells[row] })
  }
  const whole = (cell: unknown) =>
    cell === null || typeof cell === 'bigint' || Number.isInteger(cell)
  // Once one integer needs to be a bigint, all of them are.
  if (!cells.every(whole)) return toColumn(cells)
  return toColumn(cells.map((cell) => (cell === null ? null : BigInt(cell as number))))
}
