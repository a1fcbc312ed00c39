/** How far mirrored components may differ, as a share of the largest: a few float32 roundings. */
const SYMMETRY_TOLERANCE = 1e-6
/** An off-diagonal component under this share of the largest changes no eigenvalue in float64. */
const NEGLIGIBLE = 1e-17
/** Jacobi's method converges quadratically, and needs under 20 rotations. */
const MOST_ROTATIONS = 60

/**
 * Finds the eigenvalues and eigenvectors of the symmetric part of the tensor at `values[offset]`,
 * without allocating. `size` is 9, or 6 for VTK's order xx, yy, zz, xy, yz, xz.
 *
 * Writes the eigenvalues by falling magnitude to `out[0…2]`, and their unit eigenvectors, which are
 * right-handed, to `out[3…5]`, `out[6…8]` and `out[9…11]`. A component that is not finite makes
 * the eigenvalues NaN. Returns whether the tensor was symmetric.
 */
export function decomposeTensor(
  values: ArrayLike<number>,
  offset: number,
  size: number,
  out: Float64Array,
): boolean {
  // Working on a tensor scaled to 1 keeps huge and tiny components from over- and underflowing.
  let largest = 0
  for (let i = 0; i < size; i++) largest = Math.max(largest, Math.abs(values[offset + i]))
  const scale = largest < Infinity ? largest || 1 : NaN
  const full = size === 9
  const xy = values[offset + (full ? 1 : 3)] / scale
  const yz = values[offset + (full ? 5 : 4)] / scale
  const xz = values[offset + (full ? 2 : 5)] / scale
  const yx = full ? values[offset + 3] / scale : xy
  const zy = full ? values[offset + 7] / scale : yz
  const zx = full ? values[offset + 6] / scale : xz
  for (let i = 0; i < 3; i++) out[i] = values[offset + (full ? 4 * i : i)] / scale
  // The eigenvectors start as the identity matrix.
  for (let i = 0; i < 9; i++) out[3 + i] = i % 4 ? 0 : 1

  // Each rotation clears the component between axes p and q; r is the third axis.
  let pq = (xy + yx) / 2
  let qr = (yz + zy) / 2
  let rp = (xz + zx) / 2
  for (let rotation = 0; rotation < MOST_ROTATIONS; rotation++) {
    if (!(Math.abs(pq) + Math.abs(qr) + Math.abs(rp) > NEGLIGIBLE)) break
    const p = rotation % 3
    const q = (rotation + 1) % 3
    const cotangent = (out[q] - out[p]) / (2 * pq)
    const sign = cotangent < 0 ? -1 : 1
    const tangent = pq ? sign / (Math.abs(cotangent) + Math.sqrt(cotangent * cotangent + 1)) : 0
    const cos = 1 / Math.sqrt(tangent * tangent + 1)
    const sin = tangent * cos
    out[p] -= tangent * pq
    out[q] += tangent * pq
    for (let i = 3; i < 6; i++) {
      const along = out[3 * p + i]
      out[3 * p + i] = cos * along - sin * out[3 * q + i]
      out[3 * q + i] = sin * along + cos * out[3 * q + i]
    }
    // The axes move on by one, so the component just cleared becomes the one between r and p.
    pq = sin * rp + cos * qr
    qr = cos * rp - sin * qr
    rp = 0
  }

  orderPair(out, 0, 1)
  orderPair(out, 1, 2)
  orderPair(out, 0, 1)
  for (let i = 0; i < 3; i++) out[i] *= scale
  return !(Math.max(Math.abs(xy - yx), Math.abs(yz - zy), Math.abs(xz - zx)) > SYMMETRY_TOLERANCE)
}

/** Puts the larger of two eigenvalues first. One vector changes sign, to keep the handedness. */
function orderPair(out: Float64Array, first: number, second: number): void {
  const value = out[first]
  if (!(Math.abs(out[second]) > Math.abs(value))) return
  out[first] = out[second]
  out[second] = value
  for (let i = 3; i < 6; i++) {
    const component = out[3 * first + i]
    out[3 * first + i] = out[3 * second + i]
    out[3 * second + i] = -component
  }
}
