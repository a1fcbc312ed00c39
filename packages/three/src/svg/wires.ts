import { attributeOf, pointInside, WEIGHT, type Polygon } from '#core'
import { CONTOUR_WIDTH, WIRE_WIDTH } from '../marks/surface/surface-program.js'
import { SHARE, type Segment } from './read-strokes.js'
import { OPACITY, type Painter } from './surface-paint.js'

/** Gathers the lines of a wireframe. As on screen, each face draws its own half of a wire. */
export class Wires {
  readonly #name: string
  readonly #paint: Painter
  /** For each edge, the side of it that has faces: 1 or −1, or 0 for both. */
  readonly #edges = new Map<number, { ends: Polygon; side: number }>()
  readonly #contours: Polygon[] = []

  constructor(name: string, paint: Painter) {
    this.#name = name
    this.#paint = paint
  }

  /** Adds an edge of a face. The other face that has it must give the same `key` and `ends`. */
  addEdge(key: number, ends: Polygon, face: Polygon): void {
    const [[from, to], inside] = [ends, pointInside(face)]
    const side = Math.sign(
      (to[0] - from[0]) * (inside[1] - from[1]) - (to[1] - from[1]) * (inside[0] - from[0]),
    )
    const known = this.#edges.get(key)?.side ?? side
    this.#edges.set(key, { ends, side: known === side ? side : 0 })
  }

  addContour(ends: Polygon): void {
    this.#contours.push(ends)
  }

  get segments(): Segment[] {
    const edges = [...this.#edges.values()].map(({ ends, side }) => {
      if (side === 0) return this.#segmentOf(ends, WIRE_WIDTH)
      const [x, y] = [0, 1].map((k) => ends[1][k] - ends[0][k])
      const shift = (side * WIRE_WIDTH) / 4 / Math.hypot(x, y)
      const shifted = ends.map((end) => end.with(0, end[0] - shift * y).with(1, end[1] + shift * x))
      return this.#segmentOf(shifted, WIRE_WIDTH / 2)
    })
    return [...edges, ...this.#contours.map((ends) => this.#segmentOf(ends, CONTOUR_WIDTH))]
  }

  #segmentOf(ends: Polygon, width: number): Segment {
    const [first, last] = ends.map((end) => attributeOf(end, OPACITY))
    return {
      name: this.#name,
      line: 0,
      width,
      ends: ends.map((end, share) => [...end.slice(0, SHARE), share * end[WEIGHT]]),
      colorAt: (share) => [...this.#paint.colorAlong(ends, share), first + (last - first) * share],
    }
  }
}
