import type { Memo } from '../../cache/memo.js'
import { contourSteps } from '../../cells/contour.js'
import { inSlices } from '../../cells/slices.js'
import { readLane } from '../../packing/lane.js'
import { vectorColumn } from '../../table/column.js'
import { tableOf, type Table } from '../../table/table.js'
import type { NodeValues } from './isosurface.js'
import type { SurfaceMesh } from './mesh.js'
import type { Nodes } from './nodes.js'
import { packNormal } from './normals.js'

const ITEMS_IN_A_SLICE = 50_000

/**
 * Finds an isosurface, a slice of the work at a time. It works on the positions that the nodes are
 * drawn at, so that its normals suit any scales. `memo` keeps those from one call to the next.
 */
export function* isosurfaceMesh(
  nodes: Nodes,
  values: NodeValues,
  value: number,
  memo: Memo,
): Generator<void, SurfaceMesh> {
  const { joining, axes } = nodes
  const kept = memo.get(memo, 'drawn nodes', [joining, axes], (): { table?: Table } => ({}))
  kept.table ??= yield* drawnPositions(nodes)
  const topology = memo.get(joining, 'drawn', null, () => ({ ...joining.topology, position: 'at' }))
  const found = yield* contourSteps(kept.table, topology, yield* sumOf(values), value)

  const { ends, shares, indices: triangles, normals: facings } = found
  const normals = new Uint32Array(triangles.length)
  yield* inSlices(triangles.length, ITEMS_IN_A_SLICE, (start, end) => {
    for (let corner = start; corner < end; corner++) {
      const at = 3 * triangles[corner]
      normals[corner] = packNormal(facings[at], facings[at + 1], facings[at + 2])
    }
  })
  return { joining, vertexCount: shares.length, triangles, between: { ends, shares }, normals }
}

function* drawnPositions({ table: { length }, axes }: Nodes): Generator<void, Table> {
  const positions = new Float64Array(3 * length)
  yield* inSlices(length, ITEMS_IN_A_SLICE, (start, end) => {
    for (const [axis, lane] of axes.entries()) {
      for (let row = start; row < end; row++) positions[3 * row + axis] = readLane(lane, row)
    }
  })
  return tableOf([['at', vectorColumn(positions, 3)]])
}

function* sumOf(terms: NodeValues): Generator<void, ArrayLike<number>> {
  if (terms.length === 1) return terms[0].column.values
  const sum = new Float64Array(terms[0].column.length)
  yield* inSlices(sum.length, ITEMS_IN_A_SLICE, (start, end) => {
    for (const { column, weight } of terms) {
      const { values } = column
      for (let row = start; row < end; row++) sum[row] += weight * values[row]
    }
  })
  return sum
}
