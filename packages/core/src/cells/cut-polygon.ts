import earcut from 'earcut'
import { crossComponent } from './solids.js'
import type { UintList } from './uint-list.js'

/**
 * Cuts the polygon whose rows are `corners` from `start` up to `end` into triangles that are wound
 * as it is, and adds their rows to `triangles`. It may be concave.
 */
export function cutPolygon(
  corners: Uint32Array,
  start: number,
  end: number,
  positions: Float64Array,
  triangles: UintList,
): void {
  const count = end - start
  if (count > 4) {
    const ears = cutEars(corners.subarray(start, end), positions)
    for (const corner of ears) triangles.push(corners[start + corner])
    if (ears.length > 0) return
  }
  // The rest are cut as a fan: triangles, quadrilaterals, and polygons with no area or a missing
  // position.
  const apex = count === 4 && foldsOver(corners, start, positions) ? 1 : 0
  for (let k = 2; k < count; k++) {
    triangles.push(corners[start + apex])
    triangles.push(corners[start + apex + k - 1])
    triangles.push(corners[start + ((apex + k) % count)])
  }
}

/** Whether the diagonal from a quadrilateral's first corner gives halves that face opposite ways. */
function foldsOver(corners: Uint32Array, start: number, positions: Float64Array): boolean {
  const a = 3 * corners[start]
  const c = 3 * corners[start + 2]
  let agreement = 0
  for (let axis = 0; axis < 3; axis++) {
    agreement +=
      crossComponent(axis, a, 3 * corners[start + 1], c, positions) *
      crossComponent(axis, a, c, 3 * corners[start + 3], positions)
  }
  return agreement < 0
}

/**
 * Ear clipping, in the projection along the axis that shows the most area. Gives indices into
 * `rows`.
 */
function cutEars(rows: Uint32Array, positions: Float64Array): number[] {
  const areaOf = (axis: number, a: number, b: number, c: number) =>
    crossComponent(axis, 3 * rows[a], 3 * rows[b], 3 * rows[c], positions)
  const areas = [0, 0, 0]
  for (let k = 2; k < rows.length; k++) {
    for (let axis = 0; axis < 3; axis++) areas[axis] += areaOf(axis, 0, k - 1, k)
  }
  const sizes = areas.map(Math.abs)
  const axis = sizes.indexOf(Math.max(...sizes))
  if (!(sizes[axis] > 0 && sizes[axis] < Infinity)) return []

  const flat: number[] = []
  for (const row of rows) {
    flat.push(positions[3 * row + ((axis + 1) % 3)], positions[3 * row + ((axis + 2) % 3)])
  }
  const ears = earcut(flat)
  let area = 0
  for (let at = 0; at < ears.length; at += 3) {
    area += areaOf(axis, ears[at], ears[at + 1], ears[at + 2])
  }
  // Earcut winds its triangles one way, whichever way the polygon runs.
  if (area > 0 !== areas[axis] > 0) ears.reverse()
  return ears.length < 3 * (rows.length - 2) ? [...ears, ...fillGaps(ears, rows.length)] : ears
}

/**
 * Earcut skips corners that are collinear in the projection, although they may not be in 3D. This
 * gives the triangles that lie between its ears and the outline of `count` corners.
 */
function fillGaps(ears: readonly number[], count: number): number[] {
  // For each corner, the far ends of the sides that start there and have no triangle on their left
  // yet.
  const open = Array.from({ length: count }, (_, corner) => [(corner + 1) % count])
  ears.forEach((from, at) => {
    const to = ears[at % 3 === 2 ? at - 2 : at + 1]
    const covered = open[from].indexOf(to)
    if (covered >= 0) open[from].splice(covered, 1)
    else open[to].push(from)
  })
  const triangles: number[] = []
  for (let apex = 0; apex < count; apex++) {
    for (let from = open[apex].pop(); from !== undefined;) {
      const to = open[from].pop()
      if (to !== undefined && to !== apex && from !== apex) triangles.push(apex, from, to)
      from = to
    }
  }
  return triangles
}
