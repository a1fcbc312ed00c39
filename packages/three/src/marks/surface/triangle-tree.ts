import { Box3, type Ray } from 'three'
import { RadixSort } from '../../spatial/radix-sort.js'
import { centresOf } from './drawing.js'

/** How many triangles a leaf has, and how many boxes every other box holds. */
const BRANCHES = 16
/** Triangles are ordered by the cell of their centre, in a grid with this many along each axis. */
const CELLS = 1024
/** A cell's number with two zeros between its bits. */
const spreadBits = (cell: number) => parseInt(cell.toString(2), 8)
/** Boxes are widened by this share of the whole, since a blend of two places is rounded. */
const SLACK = 1e-6

/** Nested boxes round the triangles of a mesh. They hold it at every moment between its keyframes. */
export class TriangleTree {
  /** The triangles along a Z-order curve, so that those of a leaf are near each other. */
  readonly #order: Uint32Array
  /** For each depth from the leaves up, the least and the greatest corner of each box. */
  readonly #levels: Float32Array[]
  readonly #slack: number

  /** `places` has the vertices of each keyframe, and `box` holds them all. */
  constructor(triangles: Uint32Array, places: readonly Float32Array[], box: Box3) {
    this.#order = zOrder(centresOf(triangles, places[0]), box)
    this.#slack = SLACK * (box.min.length() + box.max.length())
    let level = leafBoxes(triangles, places, this.#order)
    this.#levels = [level]
    while (level.length > 6) this.#levels.push((level = parentBoxes(level)))
  }

  /** Visits each triangle that the ray may meet. */
  along(ray: Ray, visit: (triangle: number) => void): void {
    const box = new Box3()
    const descend = (depth: number, index: number) => {
      const boxes = this.#levels[depth]
      // Past the last box these are undefined, and round triangles with no place the box is empty.
      if (!(boxes[6 * index] <= boxes[6 * index + 3])) return
      box.min.fromArray(boxes, 6 * index)
      box.max.fromArray(boxes, 6 * index + 3)
      if (!ray.intersectsBox(box.expandByScalar(this.#slack))) return
      for (let child = BRANCHES * index; child < BRANCHES * (index + 1); child++) {
        if (depth > 0) descend(depth - 1, child)
        else if (child < this.#order.length) visit(this.#order[child])
      }
    }
    descend(this.#levels.length - 1, 0)
  }
}

function zOrder(centres: Float32Array, box: Box3): Uint32Array {
  const count = centres.length / 3
  const sorter = new RadixSort(count)
  const spread = Uint32Array.from({ length: CELLS }, (_, cell) => spreadBits(cell))
  const corner = box.min.toArray()
  const scale = (CELLS - 1) / Math.max(...box.max.clone().sub(box.min).toArray())
  for (let triangle = 0; triangle < count; triangle++) {
    sorter.items[triangle] = triangle
    for (let k = 0; k < 3; k++) {
      const cell = ((centres[3 * triangle + k] - corner[k]) * scale) & (CELLS - 1)
      sorter.keys[triangle] |= spread[cell] << k
    }
  }
  sorter.sort(count, 30)
  return sorter.items
}

function emptyBoxes(children: number): Float32Array {
  const length = 6 * Math.ceil(children / BRANCHES)
  return new Float32Array(length).map((_, at) => (at % 6 < 3 ? Infinity : -Infinity))
}

/** Widens a box to hold the point at an offset in an array. NaN leaves it as it is. */
function widen(boxes: Float32Array, box: number, points: Float32Array, at: number): void {
  for (let k = 0; k < 3; k++) {
    const value = points[at + k]
    if (value < boxes[6 * box + k]) boxes[6 * box + k] = value
    if (value > boxes[6 * box + 3 + k]) boxes[6 * box + 3 + k] = value
  }
}

function leafBoxes(triangles: Uint32Array, places: readonly Float32Array[], order: Uint32Array) {
  const boxes = emptyBoxes(order.length)
  for (const points of places) {
    for (let i = 0; i < order.length; i++) {
      const box = Math.floor(i / BRANCHES)
      for (let k = 0; k < 3; k++) widen(boxes, box, points, 3 * triangles[3 * order[i] + k])
    }
  }
  return boxes
}

function parentBoxes(children: Float32Array): Float32Array {
  const boxes = emptyBoxes(children.length / 6)
  for (let at = 0; at < children.length; at += 6) {
    if ([0, 1, 2].some((k) => children[at + k] > children[at + 3 + k])) continue
    for (const corner of [at, at + 3]) widen(boxes, Math.floor(at / 6 / BRANCHES), children, corner)
  }
  return boxes
}
