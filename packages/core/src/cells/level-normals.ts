import type { LevelMesh } from './level-mesh.js'
import type { AddGradient } from './node-gradients.js'
import { inSlices } from './slices.js'
import { crossComponent } from './solids.js'

const TRIANGLES_IN_A_SLICE = 8000
const VERTICES_IN_A_SLICE = 1500

/**
 * A unit normal for each vertex, which points down the gradient. Where the gradient is zero, or
 * disagrees with the triangles as it can in noisy data, it is the mean normal of the triangles
 * round the vertex.
 */
export function* levelNormals(
  mesh: LevelMesh,
  shares: Float32Array,
  addGradient: AddGradient,
): Generator<void, Float32Array> {
  const ends = mesh.vertices.pairs.items
  const areas = yield* areasRoundVertices(mesh, shares)
  const normals = new Float32Array(areas.length)
  const normal = new Float64Array(3)
  yield* inSlices(shares.length, VERTICES_IN_A_SLICE, (start, end) => {
    for (let vertex = start; vertex < end; vertex++) {
      normal.fill(0)
      addGradient(ends[2 * vertex], shares[vertex] - 1, normal)
      addGradient(ends[2 * vertex + 1], -shares[vertex], normal)
      let agreement = 0
      for (let k = 0; k < 3; k++) agreement += normal[k] * areas[3 * vertex + k]
      if (!(agreement >= 0 && normalize(normal))) {
        for (let k = 0; k < 3; k++) normal[k] = areas[3 * vertex + k]
        // With neither a gradient nor an area, any direction will do.
        if (!normalize(normal)) normal.set([0, 0, 1])
      }
      for (let k = 0; k < 3; k++) normals[3 * vertex + k] = normal[k]
    }
  })
  return normals
}

/** Scales a vector to length 1, and says whether it could. */
function normalize(vector: Float64Array): boolean {
  const length = Math.hypot(vector[0], vector[1], vector[2])
  for (let k = 0; k < 3; k++) vector[k] /= length
  return length > 0 && length < Infinity
}

/** For each vertex, the sum of the normals of its triangles, each as long as twice its area. */
function* areasRoundVertices(mesh: LevelMesh, shares: Float32Array): Generator<void, Float64Array> {
  const { positions } = mesh
  const [ends, indices] = [mesh.vertices.pairs.items, mesh.indices.items]
  const areas = new Float64Array(3 * shares.length)
  const triangle = new Float64Array(9)
  yield* inSlices(mesh.indices.length / 3, TRIANGLES_IN_A_SLICE, (start, end) => {
    for (let at = 3 * start; at < 3 * end; at += 3) {
      for (let corner = 0; corner < 3; corner++) {
        placeVertex(indices[at + corner], ends, shares, positions, triangle, 3 * corner)
      }
      for (let k = 0; k < 3; k++) {
        const area = crossComponent(k, 0, 3, 6, triangle)
        for (let corner = 0; corner < 3; corner++) areas[3 * indices[at + corner] + k] += area
      }
    }
  })
  return areas
}

/** Writes the x, y and z of a vertex of a level into `out`, from `at` on. */
export function placeVertex(
  vertex: number,
  ends: Uint32Array,
  shares: Float32Array,
  positions: Float64Array,
  out: Float64Array,
  at: number,
): void {
  for (let k = 0; k < 3; k++) {
    const from = positions[3 * ends[2 * vertex] + k]
    out[at + k] = from + shares[vertex] * (positions[3 * ends[2 * vertex + 1] + k] - from)
  }
}
