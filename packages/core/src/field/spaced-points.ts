/** The steps from a cell to itself and its neighbours. A point's rival is most often in its own. */
const STEPS = [0, -1, 1]

/** More cells along the box than this would overflow their numbers. */
const MOST_CELLS = 2 ** 24

/** A growing set of points, no two of which are nearer than a spacing. Adding takes constant time. */
export class SpacedPoints {
  readonly #squaredSpacing: number
  readonly #cellSide: number
  /** A hash table of cells. Each entry starts a chain of points, counted from 1, that `#next` links. */
  readonly #first: Uint32Array
  readonly #next: number[] = [0]
  readonly #places: number[] = [0, 0, 0]

  /** `capacity` is the most points that will be added, and `extent` about the size of their box. */
  constructor(spacing: number, capacity: number, extent: number) {
    this.#squaredSpacing = spacing ** 2
    this.#cellSide = Math.max(spacing, extent / MOST_CELLS)
    this.#first = new Uint32Array(2 ** (33 - Math.clz32(capacity)))
  }

  /** Adds a point unless another is too near, and says whether it did. */
  add(x: number, y: number, z: number): boolean {
    const places = this.#places
    const i = Math.floor(x / this.#cellSide)
    const j = Math.floor(y / this.#cellSide)
    const k = Math.floor(z / this.#cellSide)
    for (const di of STEPS) {
      for (const dj of STEPS) {
        for (const dk of STEPS) {
          let point = this.#first[this.#entryOf(i + di, j + dj, k + dk)]
          for (; point > 0; point = this.#next[point]) {
            const at = 3 * point
            const squared =
              (places[at] - x) ** 2 + (places[at + 1] - y) ** 2 + (places[at + 2] - z) ** 2
            if (squared < this.#squaredSpacing) return false
          }
        }
      }
    }
    const entry = this.#entryOf(i, j, k)
    this.#first[entry] = this.#next.push(this.#first[entry]) - 1
    places.push(x, y, z)
    return true
  }

  #entryOf(i: number, j: number, k: number): number {
    const hash = Math.imul(i, 73856093) ^ Math.imul(j, 19349663) ^ Math.imul(k, 83492791)
    return hash & (this.#first.length - 1)
  }
}
