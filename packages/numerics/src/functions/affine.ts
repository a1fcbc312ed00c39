import { describe, GlyphError } from '#core'
import { checkOptions, checkSize, checkVector } from '../arguments/checks.js'
import type { Point } from './differences.js'
import { invert } from './invert.js'
import {
  checkScalarFunction,
  defineFunction,
  readMatrix,
  type Matrix,
  type ScalarFunction,
} from './scalar-function.js'

export interface AffineOptions {
  /**
   * A, whose columns are where the reference's axes go.
   * @default the identity
   */
  readonly matrix?: Matrix
  /**
   * b, where the reference's origin goes.
   * @default the origin
   */
  readonly offset?: ArrayLike<number>
  /** @default the reference's */
  readonly name?: string
  /** @default the reference's, with a note of the transformation */
  readonly description?: string
}

/**
 * f(x) = reference(A⁻¹(x − b)), with gradient and Hessian to match. Throws `singular-matrix` if A
 * has no inverse.
 */
export function affineFunction(
  reference: ScalarFunction,
  options: AffineOptions = {},
): ScalarFunction {
  const caller = 'affineFunction'
  checkScalarFunction(`${caller}: reference`, reference)
  checkOptions(caller, options, ['matrix', 'offset', 'name', 'description'])
  const n = reference.dimension
  checkSize(`${caller}: matrix`, n * n)
  const { matrix, offset = new Float64Array(n), name = reference.name } = options
  const { description = `${reference.description || reference.name}, at A⁻¹(x − b)` } = options
  const shift = checkVector(`${caller}: offset`, offset, n)
  const inverse = matrix === undefined ? undefined : inverseOf(matrix, n)

  const toReferenceFrame = (x: Point) => {
    const moved = x.map((part, k) => part - shift[k])
    return inverse ? multiply(inverse, moved, n, 1) : moved
  }
  const transposed = (vector: ArrayLike<number>) =>
    inverse ? multiply(inverse, vector, 1, n) : vector
  return Object.freeze({
    ...defineFunction(caller, {
      name,
      description,
      dimension: n,
      value: (x) => reference.value(toReferenceFrame(x)),
      gradient: (x) => transposed(reference.gradient(toReferenceFrame(x))),
      hessian(x) {
        const hessian = reference.hessian(toReferenceFrame(x))
        return inverse ? transformHessian(hessian, inverse, n) : hessian
      },
    }),
    // Differences are taken in the reference's own frame, where its steps were chosen.
    analytic: reference.analytic,
  })
}

function inverseOf(matrix: Matrix, n: number): Float64Array {
  const flat = readMatrix('affineFunction: matrix', matrix, n)
  const entries = checkVector('affineFunction: matrix', flat)
  const inverse = invert(flat, n)
  if (inverse) return inverse
  throw new GlyphError(
    'singular-matrix',
    `affineFunction: matrix ${describe(entries)} is singular, or too nearly so to invert. ` +
      'Give it independent columns.',
  )
}

/** A matrix times a vector. Exchanging the two strides transposes the matrix. */
function multiply(
  matrix: Float64Array,
  vector: ArrayLike<number>,
  rowStride: number,
  columnStride: number,
) {
  const product: number[] = []
  for (let i = 0; i < vector.length; i++) {
    let sum = 0
    for (let j = 0; j < vector.length; j++)
      sum += matrix[i * rowStride + j * columnStride] * vector[j]
    product.push(sum)
  }
  return product
}

/** The product MᵀHM, which transforms a Hessian H by the matrix M. */
function transformHessian(hessian: Float64Array, m: Float64Array, n: number): number[] {
  const result = new Array<number>(n * n).fill(0)
  const column = new Array<number>(n).fill(0)
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < n; i++) column[i] = m[i * n + j]
    const entries = multiply(m, multiply(hessian, column, n, 1), 1, n)
    // Half goes to each side of the diagonal, so that rounding leaves the result exactly symmetric.
    for (let i = 0; i < n; i++) {
      result[i * n + j] += entries[i] / 2
      result[j * n + i] += entries[i] / 2
    }
  }
  return result
}
