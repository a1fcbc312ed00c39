import type { Tensors } from '../mappings/tensor-column.js'
import type { Column } from '../table/column.js'
import { resume } from '../table/feed.js'
import type { Directions, Rotations } from './row-buffers.js'

/** How far one unit of data reaches along its axis in the scene: the same everywhere, or by row. */
export type Slope = number | ((row: number) => number)

/**
 * Each vector along the scene's axes, stretched by the slopes, with a largest component of ±1. `key` is
 * equal by value wherever the other arguments, the column aside, give the same.
 */
export function packDirections(
  column: Column,
  slopes: readonly Slope[],
  zUp: boolean,
  fallback: readonly number[] | undefined,
  key: unknown,
): Pick<Directions, 'values' | 'gaps'> {
  const { values, size, length, feed } = column
  const resumed = resume<Float32Array, number>(
    feed,
    'directions',
    key,
    Float32Array,
    length,
    3 * length,
  )
  const packed = resumed.values
  const v = new Float64Array(3)
  let gaps = resumed.found ?? 0
  for (let i = resumed.start; i < length; i++) {
    let largest = size > 1 ? 0 : NaN
    for (let k = 0; k < size; k++) largest = Math.max(largest, Math.abs(values[i * size + k]))
    const missing = !Number.isFinite(largest)
    for (let k = 0; k < 3; k++) {
      const slope = slopes[k]
      let part = 0
      if (missing) part = fallback?.[k] ?? 0
      else if (k < size) part = values[i * size + k] / largest
      v[k] = part * (typeof slope === 'number' ? slope : slope(i))
    }
    const norm = Math.max(Math.abs(v[0]), Math.abs(v[1]), Math.abs(v[2]))
    if (norm > 0 && norm < Infinity) {
      packed[3 * i] = v[0] / norm
      packed[3 * i + 1] = (zUp ? v[2] : v[1]) / norm
      packed[3 * i + 2] = (zUp ? -v[1] : v[2]) / norm
    } else {
      packed[3 * i] = NaN
      gaps++
    }
  }
  resumed.found = gaps
  return { values: packed, gaps }
}

/** Rotates a glyph's x, y and z onto the eigenvectors. `signs` mirrors them where an axis is reversed. */
export function packEigenvectors(
  { eigenvalues, axes, feed }: Tensors,
  signs: readonly number[],
  zUp: boolean,
): Rotations {
  const length = eigenvalues.length / 3
  const resumed = resume<Float32Array, number>(
    feed,
    'turns',
    [signs, zUp],
    Float32Array,
    length,
    4 * length,
  )
  const quaternions = resumed.values
  const m = new Float64Array(9)
  let gaps = resumed.found ?? 0
  for (let i = resumed.start; i < length; i++) {
    if (!(Math.abs(eigenvalues[3 * i]) > 0)) {
      quaternions[4 * i] = NaN
      gaps++
      continue
    }
    for (let at = 0; at < 6; at += 3) {
      const y = axes[6 * i + at + 1] * signs[1]
      const z = axes[6 * i + at + 2] * signs[2]
      m[at] = axes[6 * i + at] * signs[0]
      m[at + 1] = zUp ? z : y
      m[at + 2] = zUp ? -y : z
    }
    // The third axis is the cross product of the first two.
    m[6] = m[1] * m[5] - m[2] * m[4]
    m[7] = m[2] * m[3] - m[0] * m[5]
    m[8] = m[0] * m[4] - m[1] * m[3]
    writeQuaternion(m, quaternions, 4 * i)
  }
  resumed.found = gaps
  return { kind: 'quaternions', values: quaternions, gaps, symmetric: true }
}

/**
 * Converts a rotation matrix, given column by column, to a quaternion. The largest component, `i`,
 * is found first and the others are derived from it, which avoids dividing by a small number.
 */
function writeQuaternion(m: Float64Array, out: Float32Array, at: number): void {
  const trace = m[0] + m[4] + m[8]
  let i = m[4] >= m[8] ? 1 : 2
  if (m[0] >= m[4] && m[0] >= m[8]) i = 0
  if (trace > m[4 * i]) i = 3
  const square = 1 + (i === 3 ? trace : 2 * m[4 * i] - trace)
  for (let j = 0; j < 4; j++) {
    // `product` is four times component i times component j. It is the difference of two mirrored
    // entries of the matrix if either component is w, and otherwise their sum.
    const p = (Math.min(i, j) + 1) % 3
    const q = (p + 1) % 3
    const product = Math.max(i, j) === 3 ? m[3 * p + q] - m[3 * q + p] : m[3 * i + j] + m[3 * j + i]
    out[at + j] = (i === j ? square : product) / (2 * Math.sqrt(square))
  }
}
