/** A table in a FlatBuffer, every read of which is checked against the buffer's bounds. */
export class FlatBufferTable {
  readonly #at: number
  readonly #vtable: number

  /** `pointer` is the position of the offset that leads to the table. */
  constructor(
    readonly view: DataView,
    pointer = 0,
  ) {
    this.#at = pointer + view.getUint32(pointer, true)
    this.#vtable = this.#at - view.getInt32(this.#at, true)
  }

  /** The position of a field, or 0 if it is absent. */
  #field(index: number): number {
    const slot = 4 + 2 * index
    const offset =
      slot < this.view.getInt16(this.#vtable, true) && this.view.getInt16(this.#vtable + slot, true)
    return offset ? this.#at + offset : 0
  }

  byte(index: number): number {
    const at = this.#field(index)
    return at && this.view.getUint8(at)
  }

  long(index: number): number {
    const at = this.#field(index)
    return at && this.longAt(at)
  }

  longAt(at: number): number {
    return Number(this.view.getBigInt64(at, true))
  }

  table(index: number): FlatBufferTable | undefined {
    const at = this.#field(index)
    return at ? new FlatBufferTable(this.view, at) : undefined
  }

  /** The position of each item of a vector. */
  items(index: number, stride: number): number[] {
    const at = this.#field(index)
    if (!at) return []
    const start = at + this.view.getUint32(at, true) + 4
    const length = this.view.getUint32(start - 4, true)
    if (start + length * stride > this.view.byteLength)
      throw new Error(`a list claims ${length} items`)
    return Array.from({ length }, (_, i) => start + i * stride)
  }

  tables(index: number): FlatBufferTable[] {
    return this.items(index, 4).map((at) => new FlatBufferTable(this.view, at))
  }
}
