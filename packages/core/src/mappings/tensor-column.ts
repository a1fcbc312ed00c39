import { checkVectors } from './check-vectors.js'
import type { Column } from '../table/column.js'
import { derive, deriveNumbers } from '../table/derive.js'
import { resume, type Feed } from '../table/feed.js'
import { decomposeTensor } from '../tensors/decompose.js'

/** The eigenvalues and eigenvectors of a column of tensors. */
export interface Tensors {
  /** Three for each row, by falling magnitude. NaN where the tensor is missing. */
  readonly eigenvalues: Float64Array
  /** The eigenvectors of the first two eigenvalues: six numbers for each row. */
  readonly axes: Float32Array
  /** How many tensors were not symmetric. */
  readonly asymmetric: number
  /** That of the column, if it is live. */
  readonly feed?: Feed
}

export function tensorsOf(column: Column, label: string): Tensors {
  const present = checkVectors(column, [6, 9], 'a tensor', label)
  return derive(column, 'tensors', () => {
    const { values, size, length, feed } = column
    const resumed = resume<Float64Array, number>(
      feed,
      'eigenvalues',
      null,
      Float64Array,
      length,
      3 * length,
    )
    const eigenvalues = resumed.values.fill(NaN, 3 * resumed.start)
    const axes = resume(feed, 'eigenvectors', null, Float32Array, length, 6 * length).values
    const parts = new Float64Array(12)
    let asymmetric = resumed.found ?? 0
    for (let i = resumed.start; present && i < length; i++) {
      if (!decomposeTensor(values, i * size, size, parts)) asymmetric++
      for (let k = 0; k < 3; k++) eigenvalues[3 * i + k] = parts[k]
      for (let k = 0; k < 6; k++) axes[6 * i + k] = parts[3 + k]
    }
    resumed.found = asymmetric
    return { eigenvalues, axes, asymmetric, feed }
  })
}

/** The magnitude of each tensor's largest eigenvalue. */
export function tensorLengths(column: Column, label: string): Column {
  const { eigenvalues } = tensorsOf(column, label)
  return deriveNumbers(column, 'tensor lengths', (i) => Math.abs(eigenvalues[3 * i]))
}
