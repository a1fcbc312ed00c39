import type { Rotations } from '../packing/row-buffers.js'

const IDENTITY = [0, 0, 0, 1]

/** Writes a row's rotation as a quaternion. It is NaN if the row has no direction. */
export function readQuaternion(
  rotation: Rotations | undefined,
  row: number,
  out: Float64Array,
): void {
  if (rotation?.kind !== 'directions') {
    for (let k = 0; k < 4; k++) out[k] = rotation ? rotation.values[4 * row + k] : IDENTITY[k]
    return
  }
  const { values, stretch } = rotation
  const x = values[3 * row] * stretch[0]
  const y = values[3 * row + 1] * stretch[1]
  const z = values[3 * row + 2] * stretch[2]
  const across = x * x + z * z
  const length = Math.sqrt(across + y * y)
  // Near −y, `length + y` would cancel to nothing.
  const w = y >= 0 ? length + y : across / (length - y)
  const norm = Math.sqrt(across + w * w)
  // Exactly −y is half a turn about x.
  out[0] = norm === 0 ? 1 : z / norm
  out[1] = 0
  out[2] = norm === 0 ? 0 : -x / norm
  out[3] = norm === 0 ? 0 : w / norm
}

/**
 * A symmetric glyph looks the same after a half turn about any of its axes. After half turn `n`
 * (0 for none), component `k` of its quaternion is the old component `k ^ n` times entry `4n + k`.
 */
const HALF_TURN_SIGNS = [1, 1, 1, 1, 1, -1, 1, -1, -1, 1, 1, -1, 1, 1, -1, -1]

/** Blends from `a` towards the nearest quaternion that makes a glyph look as `b` does, into `out`. */
export function blendQuaternions(
  a: Float64Array,
  b: Float64Array,
  mix: number,
  symmetric: boolean,
  out: Float64Array,
): void {
  let [nearest, best] = [0, 0]
  for (let n = 0; n < (symmetric ? 4 : 1); n++) {
    let cosine = 0
    for (let k = 0; k < 4; k++) cosine += a[k] * b[k ^ n] * HALF_TURN_SIGNS[4 * n + k]
    if (Math.abs(cosine) > Math.abs(best)) [nearest, best] = [n, cosine]
  }
  for (let k = 0; k < 4; k++) {
    const part = b[k ^ nearest] * HALF_TURN_SIGNS[4 * nearest + k] * (best < 0 ? -1 : 1)
    out[k] = a[k] + (part - a[k]) * mix
  }
  const norm = Math.hypot(out[0], out[1], out[2], out[3])
  for (let k = 0; k < 4; k++) out[k] /= norm
}
