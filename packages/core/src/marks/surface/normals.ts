import { inSlices } from '../../cells/slices.js'

/** Faces that meet at more than 40° keep a sharp crease between them. */
const CREASE_COSINE = Math.cos((40 * Math.PI) / 180)
const ITEMS_IN_A_SLICE = 5000

/** A direction as three numbers of 10 bits, each 512 at zero. The word is 0 if there is no direction. */
export function packNormal(x: number, y: number, z: number): number {
  const scale = 511 / Math.sqrt(x * x + y * y + z * z)
  if (!Number.isFinite(scale)) return 0
  return (x * scale + 512.5) | ((y * scale + 512.5) << 10) | ((z * scale + 512.5) << 20)
}

/**
 * A `packNormal` for each corner of each triangle: the mean over the triangles round its vertex that
 * no crease parts from its own. Triangles need not be wound alike.
 */
export function* smoothNormals(
  triangles: Uint32Array,
  places: Float32Array,
): Generator<void, Uint32Array> {
  const { facings, weights } = yield* measureTriangles(triangles, places)
  // The corners at each vertex form a linked list: `first` holds its head, and `next` its links.
  const first = new Int32Array(places.length / 3).fill(-1)
  const next = new Int32Array(triangles.length)
  yield* inSlices(triangles.length, 20 * ITEMS_IN_A_SLICE, (start, end) => {
    for (let corner = start; corner < end; corner++) {
      if (!(weights[corner] > 0)) continue
      next[corner] = first[triangles[corner]]
      first[triangles[corner]] = corner
    }
  })

  const normals = new Uint32Array(triangles.length)
  yield* inSlices(triangles.length, 3 * ITEMS_IN_A_SLICE, (start, end) => {
    for (let corner = start; corner < end; corner++) {
      const own = corner - (corner % 3)
      let [x, y, z] = [0, 0, 0]
      for (let other = first[triangles[corner]]; other >= 0; other = next[other]) {
        const at = other - (other % 3)
        const cosine =
          facings[own] * facings[at] +
          facings[own + 1] * facings[at + 1] +
          facings[own + 2] * facings[at + 2]
        if (!(Math.abs(cosine) >= CREASE_COSINE)) continue
        const weight = cosine < 0 ? -weights[other] : weights[other]
        x += weight * facings[at]
        y += weight * facings[at + 1]
        z += weight * facings[at + 2]
      }
      normals[corner] = packNormal(x, y, z)
    }
  })
  return normals
}

/** The unit normal of each triangle, and the angle at each corner, which is how much it counts. */
function* measureTriangles(triangles: Uint32Array, places: Float32Array) {
  const facings = new Float32Array(triangles.length)
  const weights = new Float32Array(triangles.length)
  yield* inSlices(triangles.length / 3, ITEMS_IN_A_SLICE, (start, end) => {
    for (let at = 3 * start; at < 3 * end; at += 3) {
      const a = 3 * triangles[at]
      const b = 3 * triangles[at + 1]
      const c = 3 * triangles[at + 2]
      const ux = places[b] - places[a]
      const uy = places[b + 1] - places[a + 1]
      const uz = places[b + 2] - places[a + 2]
      const vx = places[c] - places[a]
      const vy = places[c + 1] - places[a + 1]
      const vz = places[c + 2] - places[a + 2]
      const x = uy * vz - uz * vy
      const y = uz * vx - ux * vz
      const z = ux * vy - uy * vx
      const area = Math.sqrt(x * x + y * y + z * z)
      if (!(area > 0)) continue
      facings[at] = x / area
      facings[at + 1] = y / area
      facings[at + 2] = z / area
      const along = ux * vx + uy * vy + uz * vz
      weights[at] = Math.atan2(area, along)
      weights[at + 1] = Math.atan2(area, ux * ux + uy * uy + uz * uz - along)
      weights[at + 2] = Math.PI - weights[at] - weights[at + 1]
    }
  })
  return { facings, weights }
}
