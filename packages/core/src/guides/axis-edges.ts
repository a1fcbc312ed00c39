import type { Rect } from './rect.js'

export type Point = readonly [x: number, y: number]

/** How the box of the axes is seen. Lengths are in CSS pixels. */
export interface Viewpoint {
  readonly frame: Rect
  /** Where a point of the data's axes is drawn, unless it is behind the camera. */
  readonly project: (point: readonly number[]) => Point | undefined
  /** The axis that points up in the field. */
  readonly up: number
}

/** An edge of the box on screen, seen from one of its two sides. */
export interface Edge {
  readonly from: Point
  readonly to: Point
  /** The unit vector on screen that points away from the box. */
  readonly out: Point
  /** How many pixels of the box lie beyond the edge: none if it is on the outline. */
  readonly buried: number
  /** Whether its axis is labelled as the vertical one of a chart. */
  readonly upright?: boolean
  readonly pointAt: (at: number) => Point | undefined
}

/** An axis that is shorter than this on screen is seen end-on. */
const MIN_AXIS_LENGTH = 14
/** An axis counts as upright from this steepness on, where 1 is vertical on screen. */
const MIN_STEEPNESS = 0.8
/** What is added to the steepness of the field's own up axis. */
const UP_AXIS_BONUS = 0.15

/** The edge of a box that each axis is labelled along, and all edges of the box's outline. */
export function edgesOf(halves: readonly number[], viewpoint: Viewpoint) {
  const edges = halves.map((_, k) => edgesAlong(k, halves, viewpoint))
  // An axis that runs into the screen can look as steep as the one that points up.
  const steepness = edges.map((list, k) =>
    list.length > 0 ? Math.abs(list[0].out[0]) + (k === viewpoint.up ? UP_AXIS_BONUS : 0) : 0,
  )
  const steepest = steepness.indexOf(Math.max(MIN_STEEPNESS, ...steepness))
  const labelled = edges.map((list, k): Edge | undefined => {
    const upright = k === steepest
    // The upright axis is read on the left and the others below, as on paper.
    const scoreOf = ({ out, buried }: Edge) =>
      (upright ? -out[0] : out[1] - 0.01 * out[0]) - Math.min(buried, 40) / 4
    const best = list.toSorted((a, b) => scoreOf(b) - scoreOf(a)).at(0)
    return best && { ...best, upright }
  })
  return { labelled, outline: edges.flat().filter(({ buried }) => buried < 1) }
}

/** How far a rectangle reaches from its centre along a unit vector. */
export const reachOf = ({ width, height }: Rect, [x, y]: Point) =>
  (Math.abs(x) * width + Math.abs(y) * height) / 2

/** Whether a rectangle lies over the box: it is wholly beyond none of the outline's edges or ends. */
export function coversBox(rect: Rect, outline: readonly Edge[]): boolean {
  const corners = outline.flatMap(({ from, to }) => [from, to])
  const sides: Point[] = [
    [1, 0],
    [-1, 0],
    [0, 1],
    [0, -1],
  ]
  return ![...outline.map(({ out }) => out), ...sides].some((out) =>
    corners.every(([x, y]) => (rect.x - x) * out[0] + (rect.y - y) * out[1] >= reachOf(rect, out)),
  )
}

function edgesAlong(k: number, halves: readonly number[], { project }: Viewpoint): Edge[] {
  const lines = [0, 1, 2, 3].map((corner) => (at: number) => {
    const point = [0, 0, 0]
    point[k] = at
    point[(k + 1) % 3] = halves[(k + 1) % 3] * (corner & 1 ? 1 : -1)
    point[(k + 2) % 3] = halves[(k + 2) % 3] * (corner & 2 ? 1 : -1)
    return project(point)
  })
  const ends = lines.map((pointAt) => [pointAt(-halves[k]), pointAt(halves[k])])
  const corners = ends.flat().filter((corner) => corner !== undefined)
  return lines.flatMap((pointAt, i) => {
    const [from, to] = ends[i]
    const length = from && to ? Math.hypot(to[0] - from[0], to[1] - from[1]) : 0
    if (!from || !to || !(length >= MIN_AXIS_LENGTH)) return []
    return [1, -1].map((side): Edge => {
      const out = [
        (side * (to[1] - from[1])) / length,
        (side * (from[0] - to[0])) / length,
      ] as const
      const beyond = corners.map(([x, y]) => (x - from[0]) * out[0] + (y - from[1]) * out[1])
      return { from, to, out, buried: Math.max(...beyond), pointAt }
    })
  })
}
