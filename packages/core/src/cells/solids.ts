import { CELL, type CellFaces, type CellTopology, type GridTopology } from '../table/topology.js'
import { cornerSteps } from './cell-list.js'

// Faces run anticlockwise as seen from outside a cell whose first corners run anticlockwise as seen
// from its last. Files hold mirrored cells too, whose `signedVolume` is negative.
// prettier-ignore
const FACES: Readonly<Record<number, CellFaces>> = {
  [CELL.tetrahedron]: [[0, 2, 1], [0, 1, 3], [1, 2, 3], [2, 0, 3]],
  [CELL.pyramid]: [[0, 3, 2, 1], [0, 1, 4], [1, 2, 4], [2, 3, 4], [3, 0, 4]],
  [CELL.wedge]: [[0, 2, 1], [3, 4, 5], [0, 1, 4, 3], [1, 2, 5, 4], [2, 0, 3, 5]],
  [CELL.hexahedron]: [
    [0, 3, 2, 1], [4, 5, 6, 7], [0, 1, 5, 4], [1, 2, 6, 5], [2, 3, 7, 6], [3, 0, 4, 7],
  ],
}

export const hexahedronFaces = () => FACES[CELL.hexahedron]

/** The faces of a cell, or `undefined` if it has no volume. */
export function facesOfCell({ types, polyhedra }: CellTopology, cell: number) {
  return types[cell] === CELL.polyhedron ? polyhedra?.get(cell) : FACES[types[cell]]
}

/**
 * Six times the volume of a cell whose corners are `rows` from `start` on. It is negative if the
 * faces are wound inwards.
 */
export function signedVolume(
  faces: CellFaces,
  rows: ArrayLike<number>,
  start: number,
  positions: Float64Array,
): number {
  const origin = 3 * rows[start]
  let volume = 0
  for (const face of faces) {
    const first = 3 * rows[start + face[0]]
    for (let k = 2; k < face.length; k++) {
      const [second, third] = [3 * rows[start + face[k - 1]], 3 * rows[start + face[k]]]
      for (let axis = 0; axis < 3; axis++) {
        const height = positions[first + axis] - positions[origin + axis]
        volume += height * crossComponent(axis, first, second, third, positions)
      }
    }
  }
  return volume
}

/** One component of (b − a) × (c − a). The corners are given as offsets into `positions`. */
export function crossComponent(
  axis: number,
  a: number,
  b: number,
  c: number,
  positions: Float64Array,
) {
  const u = (axis + 1) % 3
  const v = (axis + 2) % 3
  return (
    (positions[b + u] - positions[a + u]) * (positions[c + v] - positions[a + v]) -
    (positions[b + v] - positions[a + v]) * (positions[c + u] - positions[a + u])
  )
}

/** How many cells along each axis of a grid are sampled to tell whether it is mirrored. */
const SAMPLES = 5

/** Whether the axes of a grid with a volume are left-handed, as when one of them descends. */
export function isMirrored(grid: GridTopology, positions: Float64Array): boolean {
  const steps = cornerSteps(grid)
  const [alongI, alongJ, alongK] = grid.size.map((nodes, axis) => {
    const length = Math.min(nodes - 1, SAMPLES)
    const cellOf = (sample: number) => Math.floor(((sample + 0.5) * (nodes - 1)) / length)
    return Array.from({ length }, (_, sample) => cellOf(sample) * grid.strides[axis])
  })
  let volume = 0
  for (const k of alongK) {
    for (const j of alongJ) {
      for (const i of alongI) {
        const rows = steps.map((step) => i + j + k + step)
        volume += signedVolume(hexahedronFaces(), rows, 0, positions) || 0
      }
    }
  }
  return volume < 0
}
