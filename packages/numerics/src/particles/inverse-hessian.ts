import type { Springs } from './springs.js'

/**
 * How many steps are remembered. With more, descents are hardly shorter but each step costs more.
 */
const HISTORY_LENGTH = 6
/**
 * The textbook initial scale suits the stiffest directions. This factor on it saves one step in
 * twenty.
 */
const SCALE_FACTOR = 1.5
/** The spring preconditioner halves a step in those directions, which allows twice the factor. */
const PRECONDITIONED_SCALE_FACTOR = 3

export function dot(a: Float64Array, b: Float64Array, size: number): number {
  let sum = 0
  for (let k = 0; k < size; k++) sum += a[k] * b[k]
  return sum
}

/** Adds `factor` × `source` to `target`, and in the same pass takes its product with `next`. */
function addThenDot(
  target: Float64Array,
  factor: number,
  source: Float64Array,
  next: Float64Array,
) {
  // The mask changes nothing, but lets the JIT compiler leave out its checks for overflow.
  const size = target.length & 0xfffffff
  let sum = 0
  let k = 0
  // The loop is unrolled by four, since its own checks cost more than its arithmetic.
  for (; k + 3 < size; k += 4) {
    const a = target[k] + factor * source[k]
    const b = target[k + 1] + factor * source[k + 1]
    const c = target[k + 2] + factor * source[k + 2]
    const d = target[k + 3] + factor * source[k + 3]
    sum += a * next[k] + b * next[k + 1] + (c * next[k + 2] + d * next[k + 3])
    target[k] = a
    target[k + 1] = b
    target[k + 2] = c
    target[k + 3] = d
  }
  for (; k < size; k++) sum += (target[k] += factor * source[k]) * next[k]
  return sum
}

/** A step, and the change of the gradient over it. */
interface Secant {
  readonly step: Float64Array
  readonly change: Float64Array
  /** The dot product of the step and the change. */
  curvature: number
  /** The coefficient α that the first loop of the two-loop recursion leaves for the second. */
  alpha: number
}

/** The limited-memory BFGS estimate of the inverse Hessian, from the last few steps. */
export class InverseHessian {
  readonly #diagonal: Float64Array
  /**
   * The newest comes first. Only the first `#count` are in use, and the last is the pending one.
   */
  readonly #secants: Secant[]
  readonly #springs?: Springs
  #count = 0
  #scale = 1

  /** `diagonal` is the first guess at the inverse Hessian's diagonal, up to a factor. */
  constructor(diagonal: Float64Array, springs?: Springs) {
    this.#springs = springs
    this.#diagonal = diagonal
    this.#secants = Array.from({ length: HISTORY_LENGTH + 1 }, () => ({
      step: new Float64Array(diagonal.length),
      change: new Float64Array(diagonal.length),
      curvature: 0,
      alpha: 0,
    }))
  }

  get isEmpty(): boolean {
    return this.#count === 0
  }

  /** The secant that the caller fills in before it calls `update`. */
  get pending(): Secant {
    return this.#secants[HISTORY_LENGTH]
  }

  reset(): void {
    this.#count = 0
    this.#scale = 1
  }

  /**
   * Adds the pending secant to the history. Returns false, and adds nothing, where the energy is
   * concave.
   */
  update(): boolean {
    const diagonal = this.#diagonal
    const secant = this.pending
    const { step, change } = secant
    let curvature = 0
    let squared = 0
    for (let k = 0; k < diagonal.length; k++) {
      curvature += step[k] * change[k]
      squared += change[k] * change[k] * diagonal[k]
    }
    if (!(curvature > 0 && squared > 0)) return false
    secant.curvature = curvature
    for (let age = HISTORY_LENGTH; age > 0; age--) this.#secants[age] = this.#secants[age - 1]
    this.#secants[0] = secant
    this.#count = Math.min(this.#count + 1, HISTORY_LENGTH)
    this.#scale =
      ((this.#springs ? PRECONDITIONED_SCALE_FACTOR : SCALE_FACTOR) * curvature) / squared
    return true
  }

  /** Fills `direction` with the quasi-Newton step for `gradient`: the two-loop recursion. */
  findDirection(gradient: Float64Array, direction: Float64Array): void {
    const secants = this.#secants
    const diagonal = this.#diagonal
    const count = this.#count
    const scale = this.#scale
    let product = addThenDot(direction.fill(0), -1, gradient, secants[0].step)
    for (let age = 0; age < count; age++) {
      const secant = secants[age]
      secant.alpha = product / secant.curvature
      product = addThenDot(direction, -secant.alpha, secant.change, secants[age + 1].step)
    }
    this.#springs?.precondition(direction)
    const oldest = secants[Math.max(count - 1, 0)].change
    product = 0
    for (let k = 0; k < direction.length; k++) {
      const entry = direction[k] * scale * diagonal[k]
      direction[k] = entry
      product += entry * oldest[k]
    }
    for (let age = count - 1; age >= 0; age--) {
      const { step, curvature, alpha } = secants[age]
      const next = secants[Math.max(age - 1, 0)].change
      product = addThenDot(direction, alpha - product / curvature, step, next)
    }
  }
}
