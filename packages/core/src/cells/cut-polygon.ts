import earcut from 'earcut'
import { areaAlong } from './solids.js'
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
    for (const place of ears) triangles.push(corners[start + place])
    if (ears.length > 0) return
  }
  // A polygon with no area, or with a missing position, is a fan too.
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
      areaAlong(axis, a, 3 * corners[start + 1], c, positions) *
      areaAlong(axis, a, c, 3 * corners[start + 3], positions)
  }
  return agreement < 0
}

/** Triangles as places among `rows`, cut in the view along the axis that shows the most area. */
function cutEars(rows: Uint32Array, positions: Float64Array): number[] {
  const areaOf = (axis: number, a: number, b: number, c: number) =>
    areaAlong(axis, 3 * rows[a], 3 * rows[b], 3 * rows[c], positions)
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
  return area > 0 === areas[axis] > 0 ? ears : ears.reverse()
}
