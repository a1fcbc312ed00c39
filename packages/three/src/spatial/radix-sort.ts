const BITS = 10
const MASK = (1 << BITS) - 1

/** Sorts items by integer keys in linear time. It keeps its buffers, so sorting again allocates nothing. */
export class RadixSort {
  /** Fill these before each sort. */
  keys: Uint32Array
  items: Uint32Array
  #spareKeys: Uint32Array
  #spareItems: Uint32Array
  readonly #starts = new Uint32Array(MASK + 1)

  constructor(capacity: number) {
    this.keys = new Uint32Array(capacity)
    this.items = new Uint32Array(capacity)
    this.#spareKeys = new Uint32Array(capacity)
    this.#spareItems = new Uint32Array(capacity)
  }

  /**
   * Sorts the first `count` entries by the lowest 20 or 30 bits of their keys, keeping the order of
   * equal keys. Each pass of 10 bits swaps `keys` and `items` with spare arrays, so they are the same
   * objects as before after 20 bits, but not after 30.
   */
  sort(count: number, bits: 20 | 30): void {
    const starts = this.#starts
    for (let shift = 0; shift < bits; shift += BITS) {
      const { keys, items } = this
      const [nextKeys, nextItems] = [this.#spareKeys, this.#spareItems]
      starts.fill(0)
      for (let i = 0; i < count; i++) starts[(keys[i] >>> shift) & MASK]++
      for (let digit = 0, sum = 0; digit <= MASK; digit++) {
        const size = starts[digit]
        starts[digit] = sum
        sum += size
      }
      for (let i = 0; i < count; i++) {
        const at = starts[(keys[i] >>> shift) & MASK]++
        nextKeys[at] = keys[i]
        nextItems[at] = items[i]
      }
      this.keys = nextKeys
      this.items = nextItems
      this.#spareKeys = keys
      this.#spareItems = items
    }
  }
}
