import { maxIndex } from 'd3-array'
import { BoxTree } from './box-tree.js'
import type { Flow } from './flow.js'
import type { Pausable } from './locator.js'
import { scatterPoints } from './seeds.js'
import { traceLine, type LinePoint, type LineRules } from './trace-line.js'
import { distance } from './vectors.js'

/** Axes may differ in unit, so a side counts as at least this fraction of the longest. */
const SHORTEST_SIDE = 0.25
/** A line ends when it is nearer to another than this fraction of the usual gap between lines. */
const CROWDING = 0.4

/**
 * Traces `count` evenly spread lines. Each starts at the point that is farthest from all lines so
 * far, and ends where it would crowd one of them.
 */
export function* spreadLines(flow: Flow, count: number, rules: LineRules): Pausable<LinePoint[][]> {
  const { low, sides, locator } = flow.domain
  const longest = Math.max(...sides)
  // Distances are measured in a copy of the data's box whose longest side is 1.
  const box = sides.map((side) => side && Math.max(side / longest, SHORTEST_SIDE))
  const toBox = (point: Float64Array) =>
    point.map((value, k) => sides[k] && ((value - low[k]) / sides[k]) * box[k])

  const seeds = yield* scatterPoints(flow, 2000 + 10 * count)
  const places = new Float64Array(3 * seeds.length)
  // Each seed's distance from the nearest line. It starts as twice the distance from the nearest
  // wall, since otherwise all the early seeds would be in corners.
  const gaps = new Float64Array(seeds.length)
  for (let i = 0; i < seeds.length; i++) {
    const place = toBox(seeds[i])
    places.set(place, 3 * i)
    const toWalls = box.map((side, k) => (side ? Math.min(place[k], side - place[k]) : Infinity))
    gaps[i] = 2 * Math.min(...toWalls) + 1e-3
    if (i % 1024 === 0) yield
  }
  const tree = yield* BoxTree.build(places)

  const [middle, thinnest] = [...box].sort((a, b) => b - a).slice(1)
  const usualGap = locator.isSheet ? middle / count : Math.sqrt((middle * thinnest) / count)
  const visited = new VisitedPoints(CROWDING * usualGap)
  const lines: LinePoint[][] = []
  let { maxPoints } = rules
  while (lines.length < count) {
    const next = maxIndex(gaps)
    const widestGap = gaps[next]
    if (!(widestGap > 0)) break
    const clearance = Math.min(visited.reach, widestGap / 2)
    const isBlocked = (position: Float64Array) => visited.hasNear(toBox(position), clearance)
    const line = yield* traceLine(flow, seeds[next], { ...rules, isBlocked, maxPoints })
    gaps[next] = 0
    lines.push(line)
    maxPoints -= line.length

    const apart = Math.max(visited.reach, 1e-3) / 2
    let index = 0
    for (const place of resample(line, toBox, apart)) {
      visited.add(place)
      // A few points of the line are enough to measure a distant seed, so only every 2ⁿ-th point
      // searches 2ⁿ times as far. `index & -index` is the largest power of 2 that divides `index`.
      const stride = index & -index || Infinity
      index++
      tree.some(place, Math.min(widestGap, 4 * apart * stride), (seed, squared) => {
        gaps[seed] = Math.min(gaps[seed], Math.sqrt(squared))
        return false
      })
      yield
    }
  }
  return lines
}

/** Points along a line, a fixed distance apart, in the box's coordinates. */
function* resample(line: LinePoint[], toBox: (point: Float64Array) => Float64Array, apart: number) {
  let from: Float64Array | undefined
  for (const { position } of line) {
    const to = toBox(position)
    if (!from) yield (from = to)
    for (let left = distance(from, to); left >= apart; left -= apart) {
      from = from.map((value, k) => value + ((to[k] - value) * apart) / left)
      yield from
    }
  }
}

/** The points that lines have passed, hashed by cube to find those within `reach` quickly. */
class VisitedPoints {
  readonly reach: number
  readonly #cubes = new Map<number, Float64Array[]>()

  constructor(reach: number) {
    this.reach = reach
  }

  add(place: Float64Array): void {
    const key = this.#keyOf(place[0], place[1], place[2])
    const cube = this.#cubes.get(key)
    if (cube) cube.push(place)
    else this.#cubes.set(key, [place])
  }

  hasNear(place: Float64Array, within: number): boolean {
    // A cube is twice as wide as the reach, so the corners of a box round the point touch every
    // cube in reach.
    for (let corner = 0; corner < 8; corner++) {
      const at = (k: number) => place[k] + (corner & (1 << k) ? within : -within)
      const cube = this.#cubes.get(this.#keyOf(at(0), at(1), at(2)))
      if (cube?.some((other) => distance(place, other) < within)) return true
    }
    return false
  }

  #keyOf(x: number, y: number, z: number): number {
    const width = 2 * this.reach
    return Math.floor(x / width) + 2 ** 17 * Math.floor(y / width) + 2 ** 34 * Math.floor(z / width)
  }
}
