import { addScaled, adjugate, dot, invert, multiply, normalize } from './vectors.js'

/** The most neighbours that one point may have. */
export const MAX_NEIGHBOURS = 80

const MAX_ITERATIONS = 40
/** How near the weighted mean of the offsets must come to zero. They are at most 1 long. */
const PRECISION = 1e-7

/** The neighbours of one point, and their weights. One instance is reused for every point. */
export class Neighbourhood {
  count = 0
  /** They add up to 1. */
  readonly weights = new Float64Array(MAX_NEIGHBOURS)
  /** The unit normal of the plane that `flatten` found. Zero until then. */
  readonly normal = new Float64Array(3)
  readonly #offsets = new Float64Array(3 * MAX_NEIGHBOURS)
  readonly #priors = new Float64Array(MAX_NEIGHBOURS)
  readonly #heights = new Float64Array(MAX_NEIGHBOURS)
  /** The Lagrange multipliers of the condition that the weighted mean of the offsets is zero. */
  readonly #multipliers = new Float64Array(3)
  readonly #mean = new Float64Array(3)
  readonly #step = new Float64Array(3)
  readonly #covariance = new Float64Array(9)
  readonly #inverse = new Float64Array(9)

  clear(): void {
    this.count = 0
    this.normal.fill(0)
    this.#multipliers.fill(0)
  }

  /** `offset` leads from the point to the neighbour. `prior` is its weight, before `fitWeights`. */
  add(offset: Float64Array, prior: number): void {
    for (let k = 0; k < 3; k++) this.#offsets[3 * this.count + k] = offset[k]
    this.#priors[this.count++] = prior
  }

  /**
   * Projects the neighbours onto their best-fit plane. Returns the fraction of variance that was
   * off it.
   */
  flatten(): number {
    const [normal, covariance, cofactors] = [this.normal, this.#covariance, this.#inverse]
    const [offsets, product] = [this.#offsets, this.#step]
    this.#updateWeights()
    this.#updateMoments()
    // Inverse iteration: multiplying by the adjugate turns a vector towards the direction of least
    // variance.
    adjugate(covariance, cofactors)
    const diagonal = [cofactors[0], cofactors[4], cofactors[8]]
    normal[Math.max(0, diagonal.indexOf(Math.max(...diagonal)))] = 1
    for (let i = 0; i < 3; i++) {
      multiply(cofactors, normal, product)
      normalize(product)
      normal.set(product)
    }
    for (let i = 0; i < this.count; i++) {
      let height = 0
      for (let k = 0; k < 3; k++) height += offsets[3 * i + k] * normal[k]
      for (let k = 0; k < 3; k++) offsets[3 * i + k] -= height * normal[k]
      this.#heights[i] = height
    }
    multiply(covariance, normal, product)
    return dot(normal, product) / (covariance[0] + covariance[4] + covariance[8])
  }

  /** How far along the normal the weighted mean of the neighbours lay, before they were flattened. */
  get height(): number {
    let sum = 0
    for (let i = 0; i < this.count; i++) sum += this.weights[i] * this.#heights[i]
    return sum
  }

  /**
   * Finds the maximum-entropy coordinates of the point: the positive weights nearest to the priors
   * that reproduce any linear function. Returns whether such weights exist. They do only if the
   * neighbours surround the point, which is how the boundary of unconnected points is found.
   */
  fitWeights(): boolean {
    const [normal, covariance, step] = [this.normal, this.#covariance, this.#step]
    // Newton's method finds the multipliers that minimise the sum of the weights. If the neighbours
    // surround the point, at least one exponent is not negative, so the sum stays above the least
    // prior.
    let leastPrior = Infinity
    for (let i = 0; i < this.count; i++) leastPrior = Math.min(leastPrior, this.#priors[i])
    let sum = this.#updateWeights()
    for (let i = 0; i < MAX_ITERATIONS && sum >= leastPrior / 2; i++) {
      this.#updateMoments()
      if (dot(this.#mean, this.#mean) <= PRECISION ** 2) return true
      for (let j = 0; j < 3; j++) {
        for (let k = 0; k < 3; k++) covariance[3 * j + k] += normal[j] * normal[k]
        covariance[4 * j] += 1e-12
      }
      if (!invert(covariance, this.#inverse)) return false
      multiply(this.#inverse, this.#mean, step)
      addScaled(this.#multipliers, step, -1)
      // A step that overshoots is taken back by halves.
      const ceiling = sum * (1 + 1e-12)
      for (let back = 0.5; !((sum = this.#updateWeights()) <= ceiling); back /= 2) {
        if (back < 1e-6) return false
        addScaled(this.#multipliers, step, back)
      }
    }
    return false
  }

  /**
   * Sets each weight to its prior times exp(multipliers · offset), and normalises them. Returns
   * their sum before that.
   */
  #updateWeights(): number {
    const { count, weights } = this
    const offsets = this.#offsets
    const multipliers = this.#multipliers
    let sum = 0
    for (let i = 0; i < count; i++) {
      const exponent =
        multipliers[0] * offsets[3 * i] +
        multipliers[1] * offsets[3 * i + 1] +
        multipliers[2] * offsets[3 * i + 2]
      sum += weights[i] = this.#priors[i] * Math.exp(exponent)
    }
    for (let i = 0; i < count; i++) weights[i] /= sum
    return sum
  }

  /** Works out the weighted mean of the offsets, and their covariance. */
  #updateMoments(): void {
    const { count, weights } = this
    const offsets = this.#offsets
    const mean = this.#mean
    for (let j = 0; j < 3; j++) {
      let sum = 0
      for (let i = 0; i < count; i++) sum += weights[i] * offsets[3 * i + j]
      mean[j] = sum
      for (let k = 0; k <= j; k++) {
        let product = -mean[j] * mean[k]
        for (let i = 0; i < count; i++)
          product += weights[i] * offsets[3 * i + j] * offsets[3 * i + k]
        this.#covariance[3 * j + k] = this.#covariance[3 * k + j] = product
      }
    }
  }
}
