/** A list of whole numbers that grows at its end, in a typed array. */
export class UintList {
  length = 0
  /** The numbers, and spare room after them. `push` may replace the array. */
  items = new Uint32Array(16)

  push(value: number): void {
    if (this.length === this.items.length) {
      const larger = new Uint32Array(2 * this.length)
      larger.set(this.items)
      this.items = larger
    }
    this.items[this.length++] = value
  }

  toArray(): Uint32Array {
    return this.items.slice(0, this.length)
  }
}
