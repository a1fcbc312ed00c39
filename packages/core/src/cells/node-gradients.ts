import type { CellTopology, GridTopology } from '../table/topology.js'
import type { LevelMesh } from './level-mesh.js'
import { inSlices } from './slices.js'
import { crossComponent, facesOfCell, signedVolume } from './solids.js'

/**
 * Adds `weight` times the gradient at a row to `sum`. The result is not finite where it is
 * undefined.
 */
export type AddGradient = (row: number, weight: number, sum: Float64Array) => void

/** Gradients by differences along the grid's axes, which may be graded or curved. */
export function gridGradients({ size, strides }: GridTopology, mesh: LevelMesh): AddGradient {
  const { positions, values } = mesh
  // The origin, and then the step in space along each axis of the grid.
  const steps = new Float64Array(12)
  const rises = new Float64Array(3)
  const slope = new Float64Array(3)
  return (row, weight, sum) => {
    for (let axis = 0; axis < 3; axis++) {
      const stride = strides[axis]
      const index = Math.floor(row / stride) % size[axis]
      const before = index > 0 && mesh.isKnown(row - stride) ? row - stride : row
      const after = index + 1 < size[axis] && mesh.isKnown(row + stride) ? row + stride : row
      // The nearer neighbour counts for more, which is exact for a parabola on a graded axis.
      const toAfter = squaredDistance(after, row, positions) || 1
      const toBefore = squaredDistance(before, row, positions) || 1
      const isCentral = before !== row && after !== row
      const weightBefore = isCentral ? toAfter / (toAfter + toBefore) : 1
      const weightAfter = isCentral ? toBefore / (toAfter + toBefore) : 1
      rises[axis] =
        weightBefore * (values[row] - values[before]) + weightAfter * (values[after] - values[row])
      for (let k = 0; k < 3; k++) {
        const own = positions[3 * row + k]
        steps[3 + 3 * axis + k] =
          weightBefore * (own - positions[3 * before + k]) +
          weightAfter * (positions[3 * after + k] - own)
      }
    }
    // Cramer's rule gives the gradient that has those rises along those steps.
    let volume = 0
    for (let k = 0; k < 3; k++) {
      const across = crossComponent(k, 0, 6, 9, steps)
      volume += steps[3 + k] * across
      slope[k] =
        rises[0] * across +
        rises[1] * crossComponent(k, 0, 9, 3, steps) +
        rises[2] * crossComponent(k, 0, 3, 6, steps)
    }
    for (let k = 0; k < 3; k++) sum[k] += (weight * slope[k]) / volume
  }
}

function squaredDistance(a: number, b: number, positions: Float64Array): number {
  let sum = 0
  for (let k = 0; k < 3; k++) sum += (positions[3 * a + k] - positions[3 * b + k]) ** 2
  return sum
}

const VERTICES_IN_A_SLICE = 50_000
const CELLS_IN_A_SLICE = 2000

/** Gradients at the rows that the level lies between: the mean over the cells round each, by volume. */
export function* cellGradients(cells: CellTopology, mesh: LevelMesh): Generator<void, AddGradient> {
  const { types, offsets, corners } = cells
  const ends = mesh.vertices.pairs
  // Each row that is needed gets a slot of four totals: the gradient times the volume, and the
  // volume. All other rows share slot 0, which is never read.
  const slots = new Uint32Array(mesh.values.length)
  let used = 0
  yield* inSlices(ends.length, VERTICES_IN_A_SLICE, (start, end) => {
    for (let at = start; at < end; at++) slots[ends.items[at]] ||= ++used
  })
  const totals = new Float64Array(4 * (used + 1))
  const own = new Float64Array(4)
  yield* inSlices(types.length, CELLS_IN_A_SLICE, (first, last) => {
    for (let cell = first; cell < last; cell++) {
      const [start, end] = [offsets[cell], offsets[cell + 1]]
      let isNeeded = false
      for (let at = start; at < end; at++) isNeeded ||= slots[corners[at]] > 0
      if (!isNeeded || !mesh.areKnown(corners, start, end)) continue
      integrateGradient(cells, cell, mesh, own)
      for (let at = start; at < end; at++) {
        for (let k = 0; k < 4; k++) totals[4 * slots[corners[at]] + k] += own[k]
      }
    }
  })
  return (row, weight, sum) => {
    const at = 4 * slots[row]
    for (let k = 0; k < 3; k++) sum[k] += (weight * totals[at + k]) / totals[at + 3]
  }
}

/**
 * Gives six times the integral of the gradient over a cell, and six times its volume. By Gauss's
 * theorem, that integral is the sum over the faces of the value times the area.
 */
function integrateGradient(cells: CellTopology, cell: number, mesh: LevelMesh, out: Float64Array) {
  const { positions, values } = mesh
  const { corners } = cells
  const start = cells.offsets[cell]
  const faces = facesOfCell(cells, cell) ?? []
  const volume = signedVolume(faces, corners, start, positions)
  out.fill(0)
  out[3] = Math.abs(volume)
  for (const face of faces) {
    const a = corners[start + face[0]]
    for (let k = 2; k < face.length; k++) {
      const [b, c] = [corners[start + face[k - 1]], corners[start + face[k]]]
      const rise = values[a] + values[b] + values[c] - 3 * values[corners[start]]
      for (let axis = 0; axis < 3; axis++) {
        out[axis] += Math.sign(volume) * rise * crossComponent(axis, 3 * a, 3 * b, 3 * c, positions)
      }
    }
  }
}
