import { addScaled, adjugate, dot, invert, multiply, normalize } from './vectors.js'

/** The most neighbours that one point may have. */
export const MOST_NEIGHBOURS = 80

const MOST_ITERATIONS = 40
/** How near the weighted mean of the offsets must come to zero. They are at most 1 long. */
const PRECISION = 1e-7

/** The neighbours of one point, and their weights. It is filled again and again. */
export class Neighbourhood {
  count = 0
  /** They add up to 1. */
  readonly weights = new Float64Array(MOST_NEIGHBOURS)
  /** The unit normal of the plane that `flatten` found. Zero until then. */
  readonly normal = new Float64Array(3)
  readonly #offsets = new Float64Array(3 * MOST_NEIGHBOURS)
  readonly #priors = new Float64Array(MOST_NEIGHBOURS)
  readonly #heights = new Float64Array(MOST_NEIGHBOURS)
  readonly #tilt = new Float64Array(3)
  readonly #mean = new Float64Array(3)
  readonly #step = new Float64Array(3)
  readonly #covariance = new Float64Array(9)
  readonly #inverse = new Float64Array(9)

  clear(): void {
    this.count = 0
    this.normal.fill(0)
    this.#tilt.fill(0)
  }

  /** `offset` leads from the point to the neighbour. `prior` is its weight, before any balancing. */
  add(offset: Float64Array, prior: number): void {
    for (let k = 0; k < 3; k++) this.#offsets[3 * this.count + k] = offset[k]
    this.#priors[this.count++] = prior
  }

  /** Moves the neighbours onto the plane that fits them best. Gives their share of variance off it. */
  flatten(): number {
    const [normal, covariance, cofactors] = [this.normal, this.#covariance, this.#inverse]
    const [offsets, product] = [this.#offsets, this.#step]
    this.#weigh()
    this.#measure()
    // Multiplying by the adjugate draws a vector towards the direction of least variance.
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
   * that reproduce any linear function. Says whether there are any. There are only if the neighbours
   * surround the point, which is how the boundary of loose points is found.
   */
  balance(): boolean {
    const [normal, covariance, step] = [this.normal, this.#covariance, this.#step]
    // Newton's method finds the tilt with the least sum. Among neighbours that surround the point,
    // some exponent is never negative, so the sum stays above the least prior.
    let leastPrior = Infinity
    for (let i = 0; i < this.count; i++) leastPrior = Math.min(leastPrior, this.#priors[i])
    let sum = this.#weigh()
    for (let i = 0; i < MOST_ITERATIONS && sum >= leastPrior / 2; i++) {
      this.#measure()
      if (dot(this.#mean, this.#mean) <= PRECISION ** 2) return true
      for (let j = 0; j < 3; j++) {
        for (let k = 0; k < 3; k++) covariance[3 * j + k] += normal[j] * normal[k]
        covariance[4 * j] += 1e-12
      }
      if (!invert(covariance, this.#inverse)) return false
      multiply(this.#inverse, this.#mean, step)
      addScaled(this.#tilt, step, -1)
      // A step that overshoots is taken back by halves.
      const ceiling = sum * (1 + 1e-12)
      for (let back = 0.5; !((sum = this.#weigh()) <= ceiling); back /= 2) {
        if (back < 1e-6) return false
        addScaled(this.#tilt, step, back)
      }
    }
    return false
  }

  /** Sets each weight to its prior times exp(tilt · offset), scaled by their sum, which it gives. */
  #weigh(): number {
    const { count, weights } = this
    const offsets = this.#offsets
    const tilt = this.#tilt
    let sum = 0
    for (let i = 0; i < count; i++) {
      const exponent =
        tilt[0] * offsets[3 * i] + tilt[1] * offsets[3 * i + 1] + tilt[2] * offsets[3 * i + 2]
      sum += weights[i] = this.#priors[i] * Math.exp(exponent)
    }
    for (let i = 0; i < count; i++) weights[i] /= sum
    return sum
  }

  /** Works out the weighted mean of the offsets, and their covariance. */
  #measure(): void {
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
