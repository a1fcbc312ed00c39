import { Vector3, type Camera, type Matrix4 } from 'three'
import { RadixSort } from './radix-sort.js'
import type { TranslucentItems } from './translucent-items.js'

/** Up to this many glyphs are sorted again after any change. */
export const FEW_GLYPHS = 20_000
/** More are sorted once the eye moves by this share of its distance, or time by this share of a step. */
const EYE_TOLERANCE = 0.02
const MIX_TOLERANCE = 0.25
const KEY_BITS = 20
const MAX_KEY = 2 ** KEY_BITS - 1

/** What can be put in order: glyphs, or the triangles of a surface. */
export type Sortable = Pick<TranslucentItems, 'items' | 'blends' | 'centresAt' | 'positionOf'>

/** Translucent items from back to front, as one camera sees them. */
export class DepthOrder {
  readonly source: Sortable
  /** The order holds every n-th item of the source. */
  readonly stride: number
  readonly count: number
  readonly #distances: Float32Array
  readonly #sorter: RadixSort
  /** Where the eye was, and the moment, at the last sort. */
  readonly #eye = new Vector3(NaN)
  #mix = NaN
  /** The least and the greatest distance, as last sorted. */
  #range = { near: 0, far: 0 }

  constructor(source: Sortable, stride = 1) {
    this.source = source
    this.stride = stride
    this.count = Math.ceil(source.items.length / stride)
    this.#distances = new Float32Array(this.count)
    this.#sorter = new RadixSort(this.count)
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
    return this.source.positionOf(this.sorted[place], this.#mix, out)
  }

  /** Sorts if the view or the moment has changed enough, and says whether it did. */
  update(camera: Camera, modelView: Matrix4, mix: number): boolean {
    const { count, source, stride } = this
    const e = modelView.elements
    const parallel = camera.projectionMatrix.elements[11] === 0
    const eye = parallel
      ? new Vector3(e[2], e[6], e[10])
      : new Vector3().setFromMatrixPosition(modelView.clone().invert())
    const reach = parallel ? eye.length() : this.#range.near / modelView.getMaxScaleOnAxis()
    const moved =
      source.blends && Math.abs(mix - this.#mix) > (count > FEW_GLYPHS ? MIX_TOLERANCE : 0)
    if (!moved && eye.distanceTo(this.#eye) <= (count > FEW_GLYPHS ? EYE_TOLERANCE * reach : 0))
      return false
    this.#eye.copy(eye)
    if (moved || Number.isNaN(this.#mix)) this.#mix = mix

    const [centres, distances] = [source.centresAt(this.#mix), this.#distances]
    let [near, far] = [Infinity, -Infinity]
    for (let i = 0; i < count; i++) {
      const x = centres[3 * i * stride]
      const y = centres[3 * i * stride + 1]
      const z = centres[3 * i * stride + 2]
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
      items[i] = source.items[i * stride]
    }
    this.#sorter.sort(count, KEY_BITS)
    this.#range = { near, far }
    return true
  }
}
