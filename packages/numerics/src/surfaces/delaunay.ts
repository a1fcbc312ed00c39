import Delaunator from 'delaunator'

/**
 * A triangle with an angle this near to straight, in radians, is dropped. Rounding makes such
 * slivers along a straight border, and they would stand as walls once the points have heights.
 */
const STRAIGHT = 1e-5

/**
 * Joins points into anticlockwise triangles. `corners` has three indices for each, and `placed` says
 * how many points have both coordinates. Axes that do not share units count as equally long.
 */
export function delaunayTriangles(
  xs: ArrayLike<number>,
  ys: ArrayLike<number>,
  shareUnits: boolean,
): { corners: Uint32Array; placed: number } {
  const rows = new Uint32Array(xs.length)
    .map((_, row) => row)
    .filter((row) => Number.isFinite(xs[row]) && Number.isFinite(ys[row]))
  if (rows.length < 3) return { corners: new Uint32Array(0), placed: rows.length }

  const extents = [xs, ys].map((values) => extentAt(values, rows))
  const longest = Math.max(...extents.map(({ span }) => span))
  const points = new Float64Array(2 * rows.length)
  for (const [axis, values] of [xs, ys].entries()) {
    const { min, span } = extents[axis]
    const unit = (shareUnits ? longest : span) || 1
    rows.forEach((row, point) => (points[2 * point + axis] = (values[row] - min) / unit))
  }

  const { triangles } = new Delaunator(points)
  const corners = new Uint32Array(triangles.length)
  let length = 0
  for (let at = 0; at < triangles.length; at += 3) {
    // Delaunator's triangles run clockwise when y points up.
    const [a, c, b] = [triangles[at], triangles[at + 1], triangles[at + 2]]
    if (isSliver(2 * a, 2 * b, 2 * c, points)) continue
    corners[length++] = rows[a]
    corners[length++] = rows[b]
    corners[length++] = rows[c]
  }
  return { corners: corners.subarray(0, length), placed: rows.length }
}

function extentAt(values: ArrayLike<number>, rows: Uint32Array) {
  let [min, max] = [Infinity, -Infinity]
  for (const row of rows) {
    min = Math.min(min, values[row])
    max = Math.max(max, values[row])
  }
  return { min, span: max - min }
}

const isSliver = (a: number, b: number, c: number, points: Float64Array) =>
  isStraight(a, b, c, points) || isStraight(b, c, a, points) || isStraight(c, a, b, points)

/** Whether the way from a over b to c hardly turns. The points are given as offsets. */
function isStraight(a: number, b: number, c: number, points: Float64Array): boolean {
  const [ux, uy] = [points[b] - points[a], points[b + 1] - points[a + 1]]
  const [vx, vy] = [points[c] - points[b], points[c + 1] - points[b + 1]]
  return Math.abs(ux * vy - uy * vx) < STRAIGHT * (ux * vx + uy * vy)
}
