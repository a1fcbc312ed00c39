type Triple = ArrayLike<number>

export const dot = (a: Triple, b: Triple) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2]

export function distance(a: Triple, b: Triple): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2)
}

export function addScaled(target: Float64Array, vector: Triple, factor: number): void {
  for (let k = 0; k < 3; k++) target[k] += factor * vector[k]
}

/** Scales a vector to length 1, and gives the length that it had. */
export function normalize(vector: Float64Array): number {
  const length = Math.sqrt(dot(vector, vector))
  for (let k = 0; k < 3; k++) vector[k] /= length
  return length
}

/** Writes the adjugate of a 3 × 3 matrix, and gives its determinant. Both are row-major. */
export function adjugate(m: Float64Array, target: Float64Array): number {
  target[0] = m[4] * m[8] - m[5] * m[7]
  target[1] = m[2] * m[7] - m[1] * m[8]
  target[2] = m[1] * m[5] - m[2] * m[4]
  target[3] = m[5] * m[6] - m[3] * m[8]
  target[4] = m[0] * m[8] - m[2] * m[6]
  target[5] = m[2] * m[3] - m[0] * m[5]
  target[6] = m[3] * m[7] - m[4] * m[6]
  target[7] = m[1] * m[6] - m[0] * m[7]
  target[8] = m[0] * m[4] - m[1] * m[3]
  return m[0] * target[0] + m[1] * target[3] + m[2] * target[6]
}

/** Writes the inverse of a 3 × 3 matrix, and says whether it has one. */
export function invert(matrix: Float64Array, target: Float64Array): boolean {
  const factor = 1 / adjugate(matrix, target)
  for (let k = 0; k < 9; k++) target[k] *= factor
  return Number.isFinite(factor)
}

/** Writes the product of a 3 × 3 matrix and a vector, which must not be the target. */
export function multiply(matrix: Float64Array, vector: Triple, target: Float64Array): void {
  for (let k = 0; k < 3; k++) {
    target[k] =
      matrix[3 * k] * vector[0] + matrix[3 * k + 1] * vector[1] + matrix[3 * k + 2] * vector[2]
  }
}
