import { booleanColumn, categoryColumn, Column, numberColumn, toColumn, vectorColumn } from '#core'

type Kind = 'none' | 'number' | 'boolean' | 'string' | 'vector' | 'mixed'

/**
 * The longest list that is stored as a vector as it arrives. Longer ones are classified at the end.
 */
const LONGEST_VECTOR = 16
/** The most rows that one new block of storage holds. */
const MAX_BLOCK_ROWS = 65_536

const isNumber = (item: unknown) => typeof item === 'number'

/**
 * Builds a column from cells that arrive in order. While they are of one kind they go straight into
 * typed arrays, so that millions of them never exist as objects.
 */
export class CellCollector {
  #kind: Kind = 'none'
  #size = 1
  #length = 0
  /** The blocks that are full, how many numbers they hold in all, and the block being filled. */
  #fullBlocks: Float64Array[] = []
  #blockStart = 0
  #block: Float64Array = new Float64Array(0)
  #mixedCells: unknown[] = []
  readonly #codes = new Map<string, number>()

  /** `expected` is the number of rows, if known. */
  constructor(readonly expected = 0) {}

  /** Gives categories their order, ahead of the cells that hold them. */
  declareCategories(categories: ArrayLike<unknown>): void {
    for (const text of Array.from(categories)) {
      if (typeof text === 'string' && !this.#codes.has(text))
        this.#codes.set(text, this.#codes.size)
    }
  }

  /** Stores a cell. Any rows that were skipped are missing. */
  set(row: number, cell: unknown): void {
    if (cell === null || cell === undefined) return
    if (typeof cell === 'bigint' && Number.isSafeInteger(Number(cell))) cell = Number(cell)
    if (typeof cell !== this.#kind && this.#kind !== 'mixed') this.#updateKind(cell)
    this.#length = row + 1
    if (this.#kind === 'mixed') {
      while (this.#mixedCells.length < row) this.#mixedCells.push(null)
      this.#mixedCells.push(cell)
      return
    }
    if (this.#length * this.#size > this.#blockStart + this.#block.length) this.#grow()
    const at = row * this.#size - this.#blockStart
    if (typeof cell === 'string') {
      let code = this.#codes.get(cell)
      if (code === undefined) this.#codes.set(cell, (code = this.#codes.size))
      this.#block[at] = code
    } else if (Array.isArray(cell)) this.#block.set(cell as number[], at)
    else this.#block[at] = Number(cell)
  }

  finish(rows: number): Column {
    if (this.#kind === 'mixed') {
      while (this.#mixedCells.length < rows) this.#mixedCells.push(null)
      return mixedColumn(this.#mixedCells)
    }
    if (this.#blockStart > 0 || this.#block.length !== rows * this.#size) this.#resize(rows)
    if (this.#kind === 'string') return categoryColumn(this.#block, [...this.#codes.keys()])
    if (this.#kind === 'vector') return vectorColumn(this.#block, this.#size)
    return (this.#kind === 'boolean' ? booleanColumn : numberColumn)(this.#block)
  }

  /** Sets the kind from the first cell, and changes it to `mixed` at a cell that does not match. */
  #updateKind(cell: unknown): void {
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
      this.#mixedCells = Array.from({ length }, (_, row) => get(row))
      this.#kind = 'mixed'
      this.#block = new Float64Array(0)
    }
  }

  #grow(): void {
    // A header may lie about the number of rows, so memory is allocated only as cells arrive.
    const promised = Math.min(this.expected, 16 * this.#length)
    if (promised >= this.#length) return this.#resize(promised)
    // Adding a block, unlike doubling the array, never stalls to copy millions of rows.
    this.#fullBlocks.push(this.#block)
    this.#blockStart += this.#block.length
    const rows = this.#length + Math.min(this.#length, MAX_BLOCK_ROWS)
    this.#block = new Float64Array(rows * this.#size - this.#blockStart).fill(NaN)
  }

  /** Joins the blocks into one array of so many rows. */
  #resize(rows: number): void {
    const resized = new Float64Array(rows * this.#size)
    let filled = 0
    for (const block of [...this.#fullBlocks, this.#block]) {
      const part = block.subarray(0, resized.length - filled)
      resized.set(part, filled)
      filled += part.length
    }
    this.#block = resized.fill(NaN, filled)
    this.#fullBlocks = []
    this.#blockStart = 0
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
