import { addScaled, adjugate, dot, invert, multiply, normalize } from './vectors.js'

const MOST_ITERATIONS = 40
/** How near the weighted mean of the offsets must come to zero. They are at most 1 long. */
const PRECISION = 1e-7

/** Writes the weighted mean of some vectors and their covariance. The weights add up to 1. */
function moments(
  vectors: Float64Array,
  weights: Float64Array,
  mean: Float64Array,
  covariance: Float64Array,
): void {
  mean.fill(0)
  covariance.fill(0)
  for (let i = 0; i < weights.length; i++) {
    for (let j = 0; j < 3; j++) {
      const weighted = weights[i] * vectors[3 * i + j]
      mean[j] += weighted
      for (let k = 0; k < 3; k++) covariance[3 * j + k] += weighted * vectors[3 * i + k]
    }
  }
  for (let j = 0; j < 3; j++) for (let k = 0; k < 3; k++) covariance[3 * j + k] -= mean[j] * mean[k]
}

/**
 * The plane that fits some points best: its normal, and the share of their variance that lies along
 * that. The weights add up to 1.
 */
export function fitPlane(points: Float64Array, weights: Float64Array) {
  const [mean, normal, product] = [3, 3, 3].map((length) => new Float64Array(length))
  const [covariance, cofactors] = [9, 9].map((length) => new Float64Array(length))
  moments(points, weights, mean, covariance)
  // Multiplying by the adjugate draws a vector towards the direction of least variance.
  adjugate(covariance, cofactors)
  const diagonal = [cofactors[0], cofactors[4], cofactors[8]]
  normal[Math.max(0, diagonal.indexOf(Math.max(...diagonal)))] = 1
  for (let i = 0; i < 3; i++) {
    multiply(cofactors, normal, product)
    normalize(product)
    normal.set(product)
  }
  multiply(covariance, normal, product)
  const total = covariance[0] + covariance[4] + covariance[8]
  return { normal, thickness: dot(normal, product) / total }
}

/**
 * The maximum-entropy coordinates of a point among its neighbours: the positive weights nearest to
 * `priors` that reproduce any linear function. They exist only if the neighbours surround the
 * point, which is how the boundary of loose points is found.
 *
 * `offsets` lead from the point to each neighbour. On a sheet they are at right angles to `normal`.
 */
export function surroundingWeights(
  offsets: Float64Array,
  priors: Float64Array,
  normal: Float64Array,
): Float64Array | undefined {
  const weights = new Float64Array(priors.length)
  const [tilt, mean, step] = [3, 3, 3].map((length) => new Float64Array(length))
  const [covariance, inverse] = [9, 9].map((length) => new Float64Array(length))
  /** Sets each weight to its prior times exp(tilt · offset), scaled by their sum, which it gives. */
  const weigh = () => {
    let sum = 0
    for (let i = 0; i < weights.length; i++) {
      const exponent =
        tilt[0] * offsets[3 * i] + tilt[1] * offsets[3 * i + 1] + tilt[2] * offsets[3 * i + 2]
      sum += weights[i] = priors[i] * Math.exp(exponent)
    }
    for (let i = 0; i < weights.length; i++) weights[i] /= sum
    return sum
  }

  // Newton's method finds the tilt with the least sum. Among neighbours that surround the point,
  // some exponent is never negative, so the sum stays above the least prior.
  const leastPrior = Math.min(...priors)
  let sum = weigh()
  for (let i = 0; i < MOST_ITERATIONS && sum >= leastPrior / 2; i++) {
    moments(offsets, weights, mean, covariance)
    if (dot(mean, mean) <= PRECISION ** 2) return weights
    for (let j = 0; j < 3; j++) {
      for (let k = 0; k < 3; k++) covariance[3 * j + k] += normal[j] * normal[k]
      covariance[4 * j] += 1e-12
    }
    if (!invert(covariance, inverse)) return undefined
    multiply(inverse, mean, step)
    addScaled(tilt, step, -1)
    // A step that overshoots is taken back by halves.
    const ceiling = sum * (1 + 1e-12)
    for (let back = 0.5; !((sum = weigh()) <= ceiling); back /= 2) {
      if (back < 1e-6) return undefined
      addScaled(tilt, step, back)
    }
  }
  return undefined
}
