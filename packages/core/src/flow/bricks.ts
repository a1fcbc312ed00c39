import { range } from 'd3-array'
import { CELL, type CellTopology, type GridTopology } from '../table/topology.js'
import { inChunks, type Pausable } from './locator.js'

/**
 * Cells as bricks of eight corners, or of four in a sheet. Bit k of a corner's number says at which
 * end of the brick's axis k it lies. A cell with fewer corners repeats some, which gives the same
 * interpolation as its own shape functions do.
 */
export interface Bricks {
  readonly count: number
  readonly isSheet: boolean
  /** Writes the node of each corner. */
  cornersOf(brick: number, target: Uint32Array): void
}

export function gridBricks({ size, strides }: GridTopology): Bricks {
  const axes = [0, 1, 2].filter((k) => size[k] > 1)
  const [nx = 0, ny = 0, nz = 1] = axes.map((k) => size[k] - 1)
  const [x = 0, y = 0, z = 0] = axes.map((k) => strides[k])
  const offsets = [0, x, y, x + y, z, x + z, y + z, x + y + z]
  return {
    count: nx * ny * nz,
    isSheet: axes.length < 3,
    cornersOf(brick, target) {
      const first =
        (brick % nx) * x + (Math.floor(brick / nx) % ny) * y + Math.floor(brick / (nx * ny)) * z
      for (let corner = 0; corner < target.length; corner++) target[corner] = first + offsets[corner]
    },
  }
}

/** For each kind of solid cell, which of its corners each corner of a brick is. */
const SOLID_CORNERS: Partial<Record<number, readonly number[]>> = {
  [CELL.tetrahedron]: [0, 1, 2, 2, 3, 3, 3, 3],
  [CELL.hexahedron]: [0, 1, 3, 2, 4, 5, 7, 6],
  [CELL.wedge]: [0, 1, 2, 2, 3, 4, 5, 5],
  [CELL.pyramid]: [0, 1, 3, 2, 4, 4, 4, 4],
}
const QUAD_CORNERS = [0, 1, 3, 2]

/** Triangles that fan out over a polygon, as collapsed quads. */
const fanOf = (polygon: readonly number[]) =>
  polygon.slice(2).map((corner, k) => [polygon[0], polygon[k + 1], corner, corner])

/** The solid cells, or if there are none, the flat ones. Polygons and polyhedra are cut into fans. */
export function* cellBricks(topology: CellTopology): Pausable<Bricks> {
  const { types, offsets, corners, polyhedra } = topology
  const solidsOf = (cell: number) => {
    const own = SOLID_CORNERS[types[cell]]
    if (own) return [own]
    const farFaces = polyhedra?.get(cell)?.filter((face) => !face.includes(0)) ?? []
    return farFaces.flatMap(fanOf).map((base) => [...base, 0, 0, 0, 0])
  }
  const flatsOf = (cell: number) =>
    types[cell] === CELL.quad ? [QUAD_CORNERS] : fanOf(range(offsets[cell + 1] - offsets[cell]))
  let solids = 0
  yield* inChunks(0, types.length, (from, to) => {
    for (let cell = from; cell < to; cell++) solids += solidsOf(cell).length
  })
  const isSheet = solids === 0
  const size = isSheet ? 4 : 8
  const nodes = new Uint32Array(size * (isSheet ? corners.length : solids))
  let length = 0
  yield* inChunks(0, types.length, (from, to) => {
    for (let cell = from; cell < to; cell++) {
      for (const brick of isSheet ? flatsOf(cell) : solidsOf(cell)) {
        for (const corner of brick) nodes[length++] = corners[offsets[cell] + corner]
      }
    }
  })
  const used = length < nodes.length ? nodes.slice(0, length) : nodes
  return {
    count: length / size,
    isSheet,
    cornersOf(brick, target) {
      for (let corner = 0; corner < size; corner++) target[corner] = used[size * brick + corner]
    },
  }
}
