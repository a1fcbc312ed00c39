import { Vector3, type Camera, type Matrix4 } from 'three'
import { RowReader, OPAQUE, type Display } from '#core'
import { RadixSort } from './radix-sort.js'

/** Up to this many glyphs are sorted again after any change. */
const FEW_GLYPHS = 20_000
/** More are sorted once the eye moves by this share of its distance, or time by this share of a step. */
const EYE_TOLERANCE = 0.02
const MIX_TOLERANCE = 0.25
const KEY_BITS = 20
const MAX_KEY = 2 ** KEY_BITS - 1

/** The translucent glyphs of a display from back to front, and the opaque ones apart. */
export class DepthOrder {
  readonly opaque: Uint32Array
  readonly count: number
  readonly #reader: RowReader
  readonly #items: Uint32Array
  readonly #centres: Float32Array
  readonly #distances: Float32Array
  readonly #sorter: RadixSort
  readonly #eye = new Vector3(NaN)
  readonly #next = new Vector3()
  #mix = 0.5
  /** The least and the greatest distance, as last sorted. */
  #range = { near: 0, far: 0 }

  constructor(display: Display) {
    const reader = (this.#reader = new RowReader(display))
    const items = new Uint32Array(display.count)
    const centres = new Float32Array(3 * display.count)
    let [count, firstOpaque] = [0, display.count]
    // Halfway between two keyframes, a glyph is opaque only if it is opaque in both.
    for (let item = 0; item < display.count; item++) {
      if (!reader.read(item, 0.5)) continue
      if (reader.sample.color[3] >= OPAQUE) items[--firstOpaque] = item
      else {
        for (let k = 0; k < 3; k++) centres[3 * count + k] = reader.sample.position[k]
        items[count++] = item
      }
    }
    this.count = count
    this.opaque = items.slice(firstOpaque)
    this.#items = items
    this.#centres = centres
    this.#distances = new Float32Array(count)
    this.#sorter = new RadixSort(count)
  }

  /** The translucent glyphs, the farthest first. Always the same array. */
  get sorted(): Uint32Array {
    return this.#sorter.items
  }

  /** How far from the eye, as last sorted, the glyph at a place in the order is. */
  distanceAt(place: number): number {
    const { near, far } = this.#range
    return far - ((far - near) * this.#sorter.keys[place]) / MAX_KEY
  }

  /** The position of the glyph at a place in the order. */
  positionAt(place: number, out: Vector3): Vector3 {
    this.#reader.read(this.sorted[place], this.#mix)
    return out.fromArray(this.#reader.sample.position)
  }

  /** Sorts if the view or the moment has changed enough, and says whether it did. */
  update(camera: Camera, modelView: Matrix4, inverse: Matrix4, mix: number): boolean {
    const { count } = this
    const e = modelView.elements
    const parallel = camera.projectionMatrix.elements[11] === 0
    const eye = parallel
      ? this.#next.set(e[2], e[6], e[10])
      : this.#next.setFromMatrixPosition(inverse)
    const reach = parallel ? eye.length() : this.#range.near / modelView.getMaxScaleOnAxis()
    const blends = this.#reader.display.from !== undefined
    const moved = blends && Math.abs(mix - this.#mix) > (count > FEW_GLYPHS ? MIX_TOLERANCE : 0)
    if (!moved && eye.distanceTo(this.#eye) <= (count > FEW_GLYPHS ? EYE_TOLERANCE * reach : 0))
      return false
    this.#eye.copy(eye)
    if (moved) this.#readCentres(mix)

    const [centres, distances] = [this.#centres, this.#distances]
    let [near, far] = [Infinity, -Infinity]
    for (let i = 0; i < count; i++) {
      const x = centres[3 * i]
      const y = centres[3 * i + 1]
      const z = centres[3 * i + 2]
      const depth = -(e[2] * x + e[6] * y + e[10] * z + e[14])
      const right = e[0] * x + e[4] * y + e[8] * z + e[12]
      const up = e[1] * x + e[5] * y + e[9] * z + e[13]
      distances[i] = parallel ? depth : Math.sqrt(right * right + up * up + depth * depth)
      if (distances[i] < near) near = distances[i]
      if (distances[i] > far) far = distances[i]
    }
    const { keys, items } = this.#sorter
    const scale = far > near ? MAX_KEY / (far - near) : 0
    for (let i = 0; i < count; i++) {
      keys[i] = (far - distances[i]) * scale
      items[i] = this.#items[i]
    }
    this.#sorter.sort(count, KEY_BITS)
    this.#range = { near, far }
    return true
  }

  #readCentres(mix: number): void {
    const reader = this.#reader
    this.#mix = mix
    for (let i = 0; i < this.count; i++) {
      reader.read(this.#items[i], mix)
      for (let k = 0; k < 3; k++) this.#centres[3 * i + k] = reader.sample.position[k]
    }
  }
}
