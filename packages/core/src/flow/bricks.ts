import { cutPolygon } from '../cells/cut-polygon.js'
import { hasVolume, isSolid } from '../cells/topology-of.js'
import { UintList } from '../cells/uint-list.js'
import { CELL, type CellFaces, type CellTopology, type GridTopology } from '../table/topology.js'
import { inChunks, type Pausable } from './locator.js'

/**
 * Cells of every kind in one form: a brick is a hexahedron, or in a sheet (a surface) a
 * quadrilateral. Bit k of a corner's number says at which end of the brick's axis k it lies. A cell
 * with fewer corners repeats some, which gives the same interpolation as its own shape functions
 * do.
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
      for (let corner = 0; corner < target.length; corner++)
        target[corner] = first + offsets[corner]
    },
  }
}

/** For each kind of cell, which of its corners each corner of a brick is. */
const CORNERS: Partial<Record<number, readonly number[]>> = {
  [CELL.triangle]: [0, 1, 2, 2],
  [CELL.quad]: [0, 1, 3, 2],
  [CELL.tetrahedron]: [0, 1, 2, 2, 3, 3, 3, 3],
  [CELL.hexahedron]: [0, 1, 3, 2, 4, 5, 7, 6],
  [CELL.wedge]: [0, 1, 2, 2, 3, 4, 5, 5],
  [CELL.pyramid]: [0, 1, 3, 2, 4, 4, 4, 4],
}

/** Tetrahedra from a polyhedron's first corner to its other faces. They fill it if it is convex. */
function tetrahedraOf(faces: CellFaces = []): number[][] {
  return faces
    .filter((face) => !face.includes(0))
    .flatMap((face) =>
      face.slice(2).map((last, k) => [face[0], face[k + 1], last, last, 0, 0, 0, 0]),
    )
}

/** The solid cells, or if there are none, the flat ones. */
export function* cellBricks(topology: CellTopology, positions: Float64Array): Pausable<Bricks> {
  const { types, offsets, corners, polyhedra } = topology
  const isSheet = !hasVolume(topology)
  const nodes = new UintList()
  const addBrick = (cell: number, picked: readonly number[]) => {
    for (const corner of picked) nodes.push(corners[offsets[cell] + corner])
  }
  const addPolygon = (cell: number) => {
    const triangles = new UintList()
    cutPolygon(corners, offsets[cell], offsets[cell + 1], positions, triangles)
    triangles.toArray().forEach((node, k) => {
      nodes.push(node)
      if (k % 3 === 2) nodes.push(node)
    })
  }
  yield* inChunks(0, types.length, (from, to) => {
    for (let cell = from; cell < to; cell++) {
      const type = types[cell]
      if (isSolid(type) === isSheet) continue
      const picked = CORNERS[type]
      if (picked) addBrick(cell, picked)
      else if (isSheet) addPolygon(cell)
      else for (const brick of tetrahedraOf(polyhedra?.get(cell))) addBrick(cell, brick)
    }
  })
  const used = nodes.toArray()
  const size = isSheet ? 4 : 8
  return {
    count: used.length / size,
    isSheet,
    cornersOf(brick, target) {
      for (let corner = 0; corner < size; corner++) target[corner] = used[size * brick + corner]
    },
  }
}
