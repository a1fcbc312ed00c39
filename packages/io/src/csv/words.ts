import { cellText } from './record-scanner.js'

/**
 * The distinct texts, or words, of a column. They are looked up by their bytes in a hash table, so
 * that each is decoded to a string only once.
 */
export class Words {
  /** For each word: how often it occurs, the line where it first does, and whether it is quoted. */
  readonly counts: number[] = []
  readonly lines: number[] = []
  readonly quoted: boolean[] = []
  readonly #starts: number[] = []
  readonly #ends: number[] = []
  /**
   * An open-addressed table. Each slot is a hash and a word's index plus one, or two zeros if free.
   */
  #slots = new Int32Array(16)
  // The seed is random so that nobody can craft a file whose cells all collide.
  readonly #seed = (Math.random() * 2 ** 31) | 0

  constructor(readonly bytes: Uint8Array) {}

  /** Counts a cell, and gives the index of its word. */
  add(start: number, end: number, quoted: boolean, line: number): number {
    const { bytes } = this
    let hash = this.#seed
    for (let at = start; at < end; at++) {
      hash = Math.imul(hash ^ bytes[at], 0x5bd1e995)
      hash ^= hash >>> 15
    }
    const slots = this.#slots
    const mask = slots.length - 2
    let slot = hash & mask
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      const word = slots[slot + 1] - 1
      if (slots[slot] !== hash || this.quoted[word] !== quoted) continue
      let at = start
      let known = this.#starts[word]
      if (this.#ends[word] - known !== end - start) continue
      while (at < end && bytes[at] === bytes[known++]) at++
      if (at < end) continue
      this.counts[word]++
      return word
    }
    this.#starts.push(start)
    this.#ends.push(end)
    this.quoted.push(quoted)
    this.lines.push(line)
    const size = this.counts.push(1)
    slots[slot] = hash
    slots[slot + 1] = size
    if (size * 4 > slots.length) this.#grow()
    return size - 1
  }

  get size(): number {
    return this.counts.length
  }

  text(word: number): string {
    return cellText(this.bytes.subarray(this.#starts[word], this.#ends[word]), this.quoted[word])
  }

  #grow(): void {
    const old = this.#slots
    const slots = (this.#slots = new Int32Array(old.length * 2))
    const mask = slots.length - 2
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue
      let slot = old[from] & mask
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask
      slots[slot] = old[from]
      slots[slot + 1] = old[from + 1]
    }
  }
}
