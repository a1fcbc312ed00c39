import { checkVectors } from './check-vectors.js'
import type { Column } from '../table/column.js'
import { derive, deriveNumbers } from '../table/derive.js'
import { decomposeTensor } from '../tensors/decompose.js'

/** The eigenvalues and eigenvectors of a column of tensors. */
export interface Tensors {
  /** Three for each row, by falling magnitude. NaN where the tensor is missing. */
  readonly eigenvalues: Float64Array
  /** The eigenvectors of the first two eigenvalues: six numbers for each row. */
  readonly axes: Float32Array
  /** How many tensors were not symmetric. */
  readonly asymmetric: number
}

export function tensorsOf(column: Column, label: string): Tensors {
  const present = checkVectors(column, [6, 9], 'a tensor', label)
  return derive(column, 'tensors', () => {
    const { values, size, length } = column
    const eigenvalues = new Float64Array(3 * length).fill(NaN)
    const axes = new Float32Array(6 * length)
    const parts = new Float64Array(12)
    let asymmetric = 0
    for (let i = 0; present && i < length; i++) {
      if (!decomposeTensor(values, i * size, size, parts)) asymmetric++
      for (let k = 0; k < 3; k++) eigenvalues[3 * i + k] = parts[k]
      for (let k = 0; k < 6; k++) axes[6 * i + k] = parts[3 + k]
    }
    return { eigenvalues, axes, asymmetric }
  })
}

/** The magnitude of each tensor's largest eigenvalue. */
export function tensorLengths(column: Column, label: string): Column {
  const { eigenvalues } = tensorsOf(column, label)
  return deriveNumbers(column, 'tensor lengths', (i) => Math.abs(eigenvalues[3 * i]))
}
