import type { Vector3 } from 'three'
import { OPAQUE, RowReader, type Display } from '#core'

/** The items of a display, parted into the opaque and the translucent. All cameras share this. */
export class TranslucentItems {
  readonly opaque: Uint32Array
  readonly items: Uint32Array
  /** Whether the items move between two keyframes. */
  readonly blends: boolean
  readonly #reader: RowReader
  readonly #centres: Float32Array
  /** The moment that `#centres` are of. */
  #mix = 0.5

  constructor(display: Display) {
    const reader = (this.#reader = new RowReader(display))
    const items = new Uint32Array(display.count)
    const centres = new Float32Array(3 * display.count)
    let [count, firstOpaque] = [0, display.count]
    // Halfway between two keyframes, an item is opaque only if it is opaque in both.
    for (let item = 0; item < display.count; item++) {
      if (!reader.read(item, 0.5)) continue
      if (reader.sample.color[3] >= OPAQUE) items[--firstOpaque] = item
      else {
        for (let k = 0; k < 3; k++) centres[3 * count + k] = reader.sample.position[k]
        items[count++] = item
      }
    }
    this.opaque = items.slice(firstOpaque)
    this.items = items.subarray(0, count)
    this.blends = display.from !== undefined
    this.#centres = centres
  }

  /** The position of each of `items` at a moment, as x, y and z. */
  centresAt(mix: number): Float32Array {
    const [reader, centres, items] = [this.#reader, this.#centres, this.items]
    if (!this.blends || mix === this.#mix) return centres
    this.#mix = mix
    for (let i = 0; i < items.length; i++) {
      reader.read(items[i], mix)
      for (let k = 0; k < 3; k++) centres[3 * i + k] = reader.sample.position[k]
    }
    return centres
  }

  positionOf(item: number, mix: number, out: Vector3): Vector3 {
    this.#reader.read(item, mix)
    return out.fromArray(this.#reader.sample.position)
  }
}
