import { PairIndex } from './pair-index.js'
import { UintList } from './uint-list.js'

/** Polygons in one flat list. Polygon n has the corners from `offsets[n]` up to `offsets[n + 1]`. */
export interface Polygons {
  readonly offsets: Uint32Array
  readonly corners: Uint32Array
}

/** Collects polygons. */
export class PolygonList {
  readonly #offsets = new UintList()
  readonly #corners = new UintList()

  constructor() {
    this.#offsets.push(0)
  }

  /**
   * Leaves out a corner that repeats its neighbour, and the whole polygon if fewer than three
   * remain.
   */
  add(corners: ArrayLike<number>): void {
    const start = this.#corners.length
    const count = corners.length
    for (let k = 0; k < count; k++) {
      if (corners[k] !== corners[(k + 1) % count]) this.#corners.push(corners[k])
    }
    if (this.#corners.length - start < 3) this.#corners.length = start
    else this.#offsets.push(this.#corners.length)
  }

  finish(): Polygons {
    return { offsets: this.#offsets.toArray(), corners: this.#corners.toArray() }
  }
}

/**
 * Reverses polygons in place until neighbours run along their common edge in opposite directions.
 * The first polygon of each connected part stays as it is.
 */
export function windConsistently(polygons: Polygons): void {
  const { offsets, corners } = polygons
  const count = offsets.length - 1
  const { neighbours, sameDirection } = neighboursOf(polygons)
  const isReached = new Uint8Array(count)
  const isReversed = new Uint8Array(count)
  const waiting: number[] = []
  for (let first = 0; first < count; first++) {
    if (isReached[first]) continue
    isReached[first] = 1
    for (let own: number | undefined = first; own !== undefined; own = waiting.pop()) {
      for (let side = offsets[own]; side < offsets[own + 1]; side++) {
        const other = neighbours[side]
        if (other < 0 || isReached[other]) continue
        isReached[other] = 1
        isReversed[other] = isReversed[own] ^ sameDirection[side]
        waiting.push(other)
      }
      if (isReversed[own]) corners.subarray(offsets[own], offsets[own + 1]).reverse()
    }
  }
}

/**
 * For the side that starts at each corner: the polygon beyond it, or -1, and whether that runs along
 * it in the same direction. Where more than two polygons meet, the first two are neighbours.
 */
function neighboursOf({ offsets, corners }: Polygons) {
  const neighbours = new Int32Array(corners.length).fill(-1)
  const sameDirection = new Uint8Array(corners.length)
  const edges = new PairIndex(corners.length)
  const [firstSides, firstPolygons] = [new UintList(), new UintList()]
  for (let polygon = 0; polygon + 1 < offsets.length; polygon++) {
    const [start, end] = [offsets[polygon], offsets[polygon + 1]]
    for (let side = start; side < end; side++) {
      const edge = edges.numberOfEdge(corners[side], corners[side + 1 < end ? side + 1 : start])
      if (edge === firstSides.length) {
        firstSides.push(side)
        firstPolygons.push(polygon)
        continue
      }
      const otherSide = firstSides.items[edge]
      if (neighbours[otherSide] >= 0) continue
      neighbours[otherSide] = polygon
      neighbours[side] = firstPolygons.items[edge]
      sameDirection[side] = sameDirection[otherSide] = Number(corners[side] === corners[otherSide])
    }
  }
  return { neighbours, sameDirection }
}
