import { bisectRight } from 'd3-array'

/**
 * A point on screen: x and y in pixels, then `DEPTH` and `WEIGHT`, and then any attributes, each
 * multiplied by the weight. All of these are linear on screen, even in perspective.
 */
export type Vertex = readonly number[]

/** The corners of a convex polygon. */
export type Polygon = readonly Vertex[]

/** Grows with the distance from the camera. */
export const DEPTH = 2
/** The reciprocal of the clip-space w. */
export const WEIGHT = 3
/** The first attribute of a face is its brightness, from 0 to 1. */
export const SHADE = 4

/** A rectangle on screen, by its sides. */
export interface Extent {
  readonly left: number
  readonly top: number
  readonly right: number
  readonly bottom: number
}

export const attributeOf = (vertex: Vertex, index: number) => vertex[index] / vertex[WEIGHT]

export function between(from: Vertex, to: Vertex, share: number): number[] {
  return from.map((value, k) => value + (to[k] - value) * share)
}

/** The parts of a polygon where a linear function is below zero, and where it is not. */
export function split(polygon: Polygon, measure: (vertex: Vertex) => number): [Polygon, Polygon] {
  const values = polygon.map(measure)
  if (values.every((value) => value >= 0)) return [[], polygon]
  if (values.every((value) => value <= 0)) return [polygon, []]
  const [below, above]: Vertex[][] = [[], []]
  polygon.forEach((vertex, at) => {
    const next = (at + 1) % polygon.length
    if (values[at] <= 0) below.push(vertex)
    if (values[at] >= 0) above.push(vertex)
    if (values[at] * values[next] >= 0) return
    const crossing = between(vertex, polygon[next], values[at] / (values[at] - values[next]))
    below.push(crossing)
    above.push(crossing)
  })
  return [below, above]
}

/** The two ends of the line across a polygon on which a linear function is within `slack` of zero. */
export function zeroLine(polygon: Polygon, measure: (vertex: Vertex) => number, slack = 0) {
  const values = polygon.map(measure)
  const ends: Vertex[] = []
  values.forEach((value, at) => {
    const next = (at + 1) % polygon.length
    if (Math.abs(value) <= slack) ends.push(polygon[at])
    else if (Math.abs(values[next]) > slack && value * values[next] < 0) {
      const crossing = between(polygon[at], polygon[next], value / (value - values[next]))
      // The lines of neighbouring polygons then run the same way, and can be joined.
      if (value < 0) ends.unshift(crossing)
      else ends.push(crossing)
    }
  })
  return ends.length === 2 ? ends : undefined
}

/**
 * Cuts a polygon where the quotient of two of its numbers passes each of some ascending limits. It
 * gives `keep` each part, and how many limits lie below that part.
 */
export function cutIntoBands(
  polygon: Polygon,
  [over, under]: readonly [number, number],
  limits: readonly number[],
  keep: (part: Polygon, band: number) => void,
): void {
  const values = polygon.map((vertex) => vertex[over] / vertex[under])
  const [first, last] = [Math.min(...values), Math.max(...values)].map((value) =>
    bisectRight(limits, value),
  )
  // Bands that are much thinner than a pixel are merged.
  const stride = last - first < 4 ? 1 : Math.ceil((last - first) / (3 + spanOf(polygon)))
  let rest = polygon
  for (let band = first; band <= last && rest.length > 0; band += stride) {
    const end = Math.min(band + stride - 1, last)
    const parts = end < last ? split(rest, (v) => v[over] - limits[end] * v[under]) : [rest, []]
    if (parts[0].length > 0) keep(parts[0], (band + end) >> 1)
    rest = parts[1]
  }
}

/** Positive if the corners run clockwise on screen, where y points down. */
export function areaOfPolygon(polygon: Polygon): number {
  const [x, y] = polygon[0]
  let sum = 0
  for (let at = 2; at < polygon.length; at++) {
    const [a, b] = [polygon[at - 1], polygon[at]]
    sum += (a[0] - x) * (b[1] - y) - (b[0] - x) * (a[1] - y)
  }
  return sum / 2
}

/** A point well inside. It is a little off centre, where no edge of a regular mesh runs. */
export function pointInside(polygon: Polygon): Vertex {
  return polygon.reduce((sum, vertex, at) => between(sum, vertex, 1 / (at + 1.0731)))
}

export function extentOf(points: Polygon): Extent {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity]
  for (const point of points) {
    left = Math.min(left, point[0])
    right = Math.max(right, point[0])
    top = Math.min(top, point[1])
    bottom = Math.max(bottom, point[1])
  }
  return { left, top, right, bottom }
}

function spanOf(polygon: Polygon): number {
  const { left, top, right, bottom } = extentOf(polygon)
  return Math.max(right - left, bottom - top)
}
