import type { Table } from '../table/table.js'
import { CELL, type CellTopology, type GridTopology, type Topology } from '../table/topology.js'
import { cornerSteps } from './cell-list.js'
import { levelCase, levelTriangles } from './level-cases.js'
import { LevelMesh } from './level-mesh.js'
import { levelNormals } from './level-normals.js'
import { cellGradients, gridGradients } from './node-gradients.js'
import { inSlices } from './slices.js'
import { facesOfCell, hexahedronFaces, isMirrored, signedVolume } from './solids.js'
import { hasVolume, nodePositions } from './topology-of.js'

/**
 * An isosurface: where a volume has one value. Triangles and normals face the side of the lower
 * values.
 */
export interface LevelSurface {
  /** The two rows that each vertex lies between. They are the same if that row has the value. */
  readonly ends: Uint32Array
  /** How far each vertex lies from its first row to its second, from 0 to 1. */
  readonly shares: Float32Array
  /** A smooth unit normal for each vertex, in data units. */
  readonly normals: Float32Array
  /** Three vertices for each triangle. */
  readonly indices: Uint32Array
}

// So that all slices take about as long, work is estimated. Its unit is a grid cell that the level
// misses.
const WORK_IN_A_SLICE = 100_000
const WORK = { crossedGridCell: 50, missedCell: 4, crossedCell: 100, crossedPolyhedron: 1500 }
const VERTICES_IN_A_SLICE = 50_000

/**
 * Finds where `values`, one for each row, equal `value`. It yields after every millisecond or two of
 * work. Cells with a missing value or position are left out, as are those with no volume.
 */
export function* contourSteps(
  table: Table,
  topology: Topology,
  values: ArrayLike<number>,
  value: number,
): Generator<void, LevelSurface> {
  const mesh = new LevelMesh(nodePositions(table, topology), values, value)
  if (topology.kind === 'cells') yield* marchCells(topology, mesh)
  else if (hasVolume(topology)) yield* marchGrid(topology, mesh)

  const shares = new Float32Array(mesh.vertices.size)
  yield* inSlices(shares.length, VERTICES_IN_A_SLICE, (start, end) => {
    for (let vertex = start; vertex < end; vertex++) shares[vertex] = mesh.shareOf(vertex)
  })
  const gradients =
    topology.kind === 'grid' ? gridGradients(topology, mesh) : yield* cellGradients(topology, mesh)
  const normals = yield* levelNormals(mesh, shares, gradients)
  return { ends: mesh.vertices.pairs.toArray(), shares, normals, indices: mesh.indices.toArray() }
}

function* marchGrid(grid: GridTopology, mesh: LevelMesh): Generator<void, void> {
  const { values, level } = mesh
  const [ni, nj, nk] = grid.size.map((nodes) => nodes - 1)
  const [si, sj, sk] = grid.strides
  const steps = cornerSteps(grid)
  const faces = hexahedronFaces()
  const mirrored = isMirrored(grid, mesh.positions)
  const rows = new Uint32Array(8)
  /** The bits of the high corners 0, 3, 4 and 7, which are a cell's first side along i. */
  const highOnSide = (row: number) =>
    Number(values[row] >= level) |
    (Number(values[row + sj] >= level) << 3) |
    (Number(values[row + sk] >= level) << 4) |
    (Number(values[row + sj + sk] >= level) << 7)

  /** Marches along one line of cells, and gives the work that it took. */
  const marchLine = (first: number) => {
    let work = ni
    let near = highOnSide(first)
    for (let i = 0, row = first; i < ni; i++, row += si) {
      const far = highOnSide(row + si)
      // The far side has the corners 1, 2, 5 and 6.
      const mask = near | ((far & 0b0001_0001) << 1) | ((far & 0b1000_1000) >> 1)
      near = far
      if (mask === 0 || mask === 255) continue
      work += WORK.crossedGridCell
      for (let corner = 0; corner < 8; corner++) rows[corner] = row + steps[corner]
      if (mesh.areKnown(rows, 0, 8)) mesh.add(levelCase(faces, mask), rows, 0, mirrored)
    }
    return work
  }
  yield* inSlicesOfWork(nj * nk, (line) => marchLine((line % nj) * sj + Math.floor(line / nj) * sk))
}

function marchCells(cells: CellTopology, mesh: LevelMesh): Generator<void, void> {
  const { types, offsets, corners } = cells
  const { values, level, positions } = mesh
  return inSlicesOfWork(types.length, (cell) => {
    const start = offsets[cell]
    const end = offsets[cell + 1]
    let highs = 0
    let mask = 0
    for (let at = start; at < end; at++) {
      if (!(values[corners[at]] >= level)) continue
      highs++
      mask |= 1 << (at - start)
    }
    const faces = highs > 0 && highs < end - start ? facesOfCell(cells, cell) : undefined
    if (!faces || !mesh.areKnown(corners, start, end)) return WORK.missedCell
    const isPolyhedron = types[cell] === CELL.polyhedron
    const triangles = isPolyhedron
      ? levelTriangles(faces, (corner) => values[corners[start + corner]] >= level)
      : levelCase(faces, mask)
    mesh.add(triangles, corners, start, signedVolume(faces, corners, start, positions) < 0)
    return isPolyhedron ? WORK.crossedPolyhedron : WORK.crossedCell
  })
}

/** Visits `count` items, each of which says how much work it took, and yields after each slice. */
function* inSlicesOfWork(count: number, visit: (item: number) => number): Generator<void, void> {
  for (let item = 0; item < count;) {
    for (let work = 0; item < count && work < WORK_IN_A_SLICE;) work += visit(item++)
    yield
  }
}
