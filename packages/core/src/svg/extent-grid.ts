import { extentOf, type Extent } from './polygon.js'

/** The most cells along a side. */
const MOST_CELLS = 256

/** Finds, among many things on screen, those whose rectangles meet a given one. */
export class ExtentGrid<Item extends Extent> {
  readonly #items: readonly Item[]
  readonly #whole: Extent
  readonly #cellSize: number
  readonly #columns: number
  readonly #cells: number[][] = []
  /** The number of the search that last found each item, so that none is found twice. */
  readonly #foundIn: Uint32Array
  #searches = 0

  constructor(items: readonly Item[]) {
    const corners = items.flatMap(({ left, top, right, bottom }) => [
      [left, top],
      [right, bottom],
    ])
    const whole = (this.#whole = extentOf(corners))
    const sides = items.reduce(
      (sum, item) => sum + item.right - item.left + item.bottom - item.top,
      0,
    )
    const longest = Math.max(whole.right - whole.left, whole.bottom - whole.top, 1e-6)
    this.#items = items
    this.#cellSize = Math.max(sides / (2 * items.length) || 0, longest / MOST_CELLS)
    this.#columns = Math.floor(longest / this.#cellSize) + 1
    this.#foundIn = new Uint32Array(items.length)
    items.forEach((item, at) => this.#eachCell(item, (cell) => (this.#cells[cell] ??= []).push(at)))
  }

  meeting(extent: Extent): Item[] {
    const search = ++this.#searches
    const found: Item[] = []
    this.#eachCell(extent, (cell) => {
      for (const at of this.#cells[cell] ?? []) {
        if (this.#foundIn[at] === search) continue
        this.#foundIn[at] = search
        if (meet(this.#items[at], extent)) found.push(this.#items[at])
      }
    })
    return found
  }

  #eachCell(extent: Extent, visit: (cell: number) => void): void {
    if (!meet(extent, this.#whole)) return
    const { left, top } = this.#whole
    const cellAt = (offset: number) =>
      Math.max(0, Math.min(this.#columns - 1, Math.floor(offset / this.#cellSize)))
    const [firstColumn, lastColumn] = [cellAt(extent.left - left), cellAt(extent.right - left)]
    const lastRow = cellAt(extent.bottom - top)
    for (let row = cellAt(extent.top - top); row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++)
        visit(row * this.#columns + column)
    }
  }
}

const meet = (a: Extent, b: Extent) =>
  a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom
