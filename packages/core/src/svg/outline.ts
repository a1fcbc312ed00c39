import { decimal } from './markup.js'
import { areaOfPolygon, type Polygon, type Vertex } from './polygon.js'

/** Points are rounded to this many steps in a pixel, so that those which coincide are equal. */
const STEPS = 100
/** A point's key holds both of its coordinates, each shifted by half of this. */
const KEY_BASE = 2 ** 26

const keyOf = (point: Vertex) =>
  (Math.round(point[0] * STEPS) + KEY_BASE / 2) * KEY_BASE +
  (Math.round(point[1] * STEPS) + KEY_BASE / 2)

const pointOf = (key: number) => [
  (Math.floor(key / KEY_BASE) - KEY_BASE / 2) / STEPS,
  ((key % KEY_BASE) - KEY_BASE / 2) / STEPS,
]

/** Joins many small pieces into the data of one path: polygons into a region, or segments into lines. */
export class Outline {
  /** For each point, the points that an edge leads to. */
  readonly #edges = new Map<number, number[]>()

  /** Adds a clockwise polygon. An edge that two polygons share is inside the region, and goes. */
  addPolygon(polygon: Polygon): this {
    let from = keyOf(polygon[polygon.length - 1])
    for (const vertex of polygon) {
      const to = keyOf(vertex)
      if (from !== to && !this.#remove(to, from)) this.#add(from, to)
      from = to
    }
    return this
  }

  addSegment(from: Vertex, to: Vertex): void {
    this.#add(keyOf(from), keyOf(to))
  }

  /** The region, to be filled by the nonzero rule. It strays by up to `tolerance` pixels. */
  regionData(tolerance: number): string {
    const loops = this.#chains().filter((loop) => !isSliver(loop))
    return loops.map((loop) => `${dataOf(simplified(loop, tolerance).slice(0, -1))}z`).join('')
  }

  lineData(tolerance: number): string {
    const reached = new Set([...this.#edges.values()].flat())
    return this.#chains([...this.#edges.keys()].filter((key) => !reached.has(key)))
      .map((line) => dataOf(simplified(line, tolerance)))
      .join('')
  }

  #add(from: number, to: number): void {
    const ends = this.#edges.get(from)
    if (ends) ends.push(to)
    else this.#edges.set(from, [to])
  }

  #remove(from: number, to: number): boolean {
    const ends = this.#edges.get(from)
    if (!ends?.includes(to)) return false
    if (ends.length === 1) this.#edges.delete(from)
    else ends.splice(ends.indexOf(to), 1)
    return true
  }

  /** Follows the edges for as far as they lead, first from some `starts`. */
  #chains(starts: readonly number[] = []): Vertex[][] {
    const unused = new Map<number, number[]>()
    this.#edges.forEach((ends, from) => unused.set(from, ends.slice()))
    const chains: Vertex[][] = []
    for (const start of [...starts, ...unused.keys()]) {
      while (unused.get(start)?.length) {
        const chain = []
        for (let at: number | undefined = start; at !== undefined; at = unused.get(at)?.pop())
          chain.push(pointOf(at))
        chains.push(chain)
      }
    }
    return chains
  }
}

export function regionOf(polygons: readonly Polygon[], tolerance: number): string {
  const outline = new Outline()
  for (const polygon of polygons) outline.addPolygon(polygon)
  return outline.regionData(tolerance)
}

/** Where one polygon's edge meets two of its neighbours', they leave a loop as thin as the rounding. */
function isSliver(loop: Polygon): boolean {
  let length = 0
  for (let at = 1; at < loop.length; at++)
    length += Math.hypot(loop[at][0] - loop[at - 1][0], loop[at][1] - loop[at - 1][1])
  return Math.abs(areaOfPolygon(loop)) < length / STEPS
}

/** Douglas and Peucker's method: keeps the ends, and each point that lies too far from the rest. */
function simplified(points: readonly Vertex[], tolerance: number): Vertex[] {
  const kept = new Set([0, points.length - 1])
  const spans = [[0, points.length - 1]]
  for (const [first, last] of spans) {
    let [farthest, most] = [-1, tolerance]
    for (let at = first + 1; at < last; at++) {
      const distance = distanceToSegment(points[at], points[first], points[last])
      if (distance > most) [farthest, most] = [at, distance]
    }
    if (farthest < 0) continue
    kept.add(farthest)
    spans.push([first, farthest], [farthest, last])
  }
  return points.filter((_, at) => kept.has(at))
}

function distanceToSegment(point: Vertex, from: Vertex, to: Vertex): number {
  const [runX, runY] = [to[0] - from[0], to[1] - from[1]]
  const [x, y] = [point[0] - from[0], point[1] - from[1]]
  const share = Math.max(0, Math.min(1, (x * runX + y * runY) / (runX * runX + runY * runY) || 0))
  return Math.sqrt((x - share * runX) ** 2 + (y - share * runY) ** 2)
}

/** The first point, and the step to each of the others. */
function dataOf(points: readonly Vertex[]): string {
  if (points.length < 2) return ''
  const pairOf = (x: number, y: number) => `${decimal(x)} ${decimal(y)}`
  const steps = points
    .slice(1)
    .map((to, at) => pairOf(to[0] - points[at][0], to[1] - points[at][1]))
  return `M${pairOf(points[0][0], points[0][1])}l${steps.join(' ')}`.replaceAll(' -', '-')
}
