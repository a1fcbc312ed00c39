import type { EnergyFunction } from './energy-function.js'
import type { Region } from './region.js'

/**
 * With fewer particles springs save no time. With more, finding the neighbours would block a page.
 */
const MIN_PARTICLES = 60
const MAX_PARTICLES = 500
/**
 * Particles within this many spacings are joined. It lies between the nearest neighbours and the
 * next.
 */
const NEIGHBOUR_DISTANCE = 1.5
/**
 * A lattice has three springs for each particle. A crowded start has more, and the rest are left
 * out.
 */
const MAX_SPRINGS_PER_PARTICLE = 6
/** A stiffness below ½ keeps I − K positive definite. */
const STIFFNESS = 0.49

/**
 * A preconditioner for equal charges on a sphere, whose lattice is far stiffer to squeeze than to
 * shear. K is the stiffness matrix of springs between neighbours, and multiplying a step by I − K
 * removes most of its squeezing.
 */
export class Springs {
  readonly #maxLength: number
  /** For each spring, where its two particles are in the flat vector. */
  readonly #ends: Int32Array
  /** For each spring, its direction times the root of its stiffness. */
  readonly #axes: Float64Array
  readonly #before: Float64Array
  #count = 0

  /** Makes the springs for a problem, or gives undefined if they would not help it. */
  static of({ system, repulsive }: EnergyFunction, region: Region): Springs | undefined {
    const { count, dimension, charges } = system
    const equal = charges.subarray(0, count).every((charge) => charge === charges[0])
    const suits =
      repulsive && equal && dimension === 3 && count >= MIN_PARTICLES && count <= MAX_PARTICLES
    return suits ? new Springs(region) : undefined
  }

  private constructor({ count, spacing }: Region) {
    this.#maxLength = NEIGHBOUR_DISTANCE * spacing
    this.#ends = new Int32Array(2 * MAX_SPRINGS_PER_PARTICLE * count)
    this.#axes = new Float64Array(3 * MAX_SPRINGS_PER_PARTICLE * count)
    this.#before = new Float64Array(3 * count)
  }

  /** Joins the particles that are neighbours in `x`. */
  connect(x: Float64Array): void {
    const [ends, axes] = [this.#ends, this.#axes]
    const size = this.#before.length
    const limit = this.#maxLength ** 2
    let count = 0
    for (let i = 0; i < size; i += 3) {
      for (let j = i + 3; j < size; j += 3) {
        const dx = x[i] - x[j]
        const dy = x[i + 1] - x[j + 1]
        const dz = x[i + 2] - x[j + 2]
        const squared = dx * dx + dy * dy + dz * dz
        if (!(squared < limit && squared > 0 && 2 * count < ends.length)) continue
        const length = Math.sqrt(squared)
        ends[2 * count] = i
        ends[2 * count + 1] = j
        axes[3 * count] = dx / length
        axes[3 * count + 1] = dy / length
        axes[3 * count + 2] = dz / length
        count++
      }
    }
    this.#count = count
    this.#scaleStiffness()
  }

  /** Multiplies `vector` by I − K. */
  precondition(vector: Float64Array): void {
    const ends = this.#ends
    const axes = this.#axes
    const before = this.#before
    before.set(vector)
    for (let spring = 0, count = this.#count; spring < count; spring++) {
      const i = ends[2 * spring]
      const j = ends[2 * spring + 1]
      const a = axes[3 * spring]
      const b = axes[3 * spring + 1]
      const c = axes[3 * spring + 2]
      const stretch =
        a * (before[i] - before[j]) +
        b * (before[i + 1] - before[j + 1]) +
        c * (before[i + 2] - before[j + 2])
      vector[i] -= stretch * a
      vector[i + 1] -= stretch * b
      vector[i + 2] -= stretch * c
      vector[j] += stretch * a
      vector[j + 1] += stretch * b
      vector[j + 2] += stretch * c
    }
  }

  /**
   * K is at most twice its diagonal blocks Σ uuᵀ, and a block is at most its Frobenius norm. So
   * each spring is divided by the larger norm of its two ends.
   */
  #scaleStiffness(): void {
    const [ends, axes] = [this.#ends, this.#axes]
    const blocks = new Float64Array(3 * this.#before.length)
    for (let end = 0; end < 2 * this.#count; end++) {
      const at = 3 * (end >> 1)
      for (let row = 0, k = 3 * ends[end]; row < 3; row++) {
        for (let column = 0; column < 3; column++) blocks[k++] += axes[at + row] * axes[at + column]
      }
    }
    const squares = new Float64Array(this.#before.length / 3)
    for (let k = 0; k < blocks.length; k++) squares[Math.floor(k / 9)] += blocks[k] * blocks[k]
    for (let spring = 0; spring < this.#count; spring++) {
      const larger = Math.max(squares[ends[2 * spring] / 3], squares[ends[2 * spring + 1] / 3])
      const root = Math.sqrt(STIFFNESS / Math.sqrt(larger))
      for (let k = 3 * spring; k < 3 * spring + 3; k++) axes[k] *= root
    }
  }
}
