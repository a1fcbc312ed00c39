import { UintList } from './uint-list.js'

/**
 * Gives each distinct pair of whole numbers an index, in the order of first appearance. It is a
 * hash table that never rehashes, because a `Map` of millions of edges stalls the page when it
 * grows.
 */
export class PairIndex {
  /** Both numbers of each pair. */
  readonly pairs = new UintList()
  /**
   * Linked lists: each bucket's latest pair, and each pair's predecessor. A link is an index plus
   * 1, or 0.
   */
  readonly #latest: Uint32Array
  readonly #earlier = new UintList()

  /** It is fast for up to a few pairs for each bucket. */
  constructor(buckets: number) {
    this.#latest = new Uint32Array(Math.max(buckets, 1))
  }

  get size(): number {
    return this.#earlier.length
  }

  /** The number of a pair, whose order matters. */
  numberOf(a: number, b: number): number {
    const bucket = (2 * a + b) % this.#latest.length
    const { items } = this.pairs
    for (let link = this.#latest[bucket]; link > 0; link = this.#earlier.items[link - 1]) {
      if (items[2 * link - 2] === a && items[2 * link - 1] === b) return link - 1
    }
    this.pairs.push(a)
    this.pairs.push(b)
    this.#earlier.push(this.#latest[bucket])
    this.#latest[bucket] = this.size
    return this.size - 1
  }

  /** The number of an edge, whichever end comes first. */
  numberOfEdge(a: number, b: number): number {
    return a < b ? this.numberOf(a, b) : this.numberOf(b, a)
  }
}
