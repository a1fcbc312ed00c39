import type { Springs } from './springs.js'

/** Past this the number of steps hardly falls, but their cost grows. */
const DEPTH = 6
/** The textbook scale suits the stiffest directions. Half as much again saves a step in twenty. */
const BOLDNESS = 1.5
/** Springs take about half off a step in those directions, which leaves room for twice the scale. */
const SPRUNG_BOLDNESS = 3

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
  const size = target.length & 0xfffffff
  let sum = 0
  let k = 0
  // Four at a time, since the loop's own checks cost more than its arithmetic.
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
  curvature: number
  share: number
}

/** The limited-memory BFGS estimate of the inverse Hessian, from the last few steps. */
export class Curvature {
  readonly #compliance: Float64Array
  /** Newest first. Only the first `#known` are in use, and the last is the draft. */
  readonly #secants: Secant[]
  readonly #springs?: Springs
  #known = 0
  #scale = 1

  /** `compliance` is the first guess at the inverse Hessian's diagonal, up to a factor. */
  constructor(compliance: Float64Array, springs?: Springs) {
    this.#springs = springs
    this.#compliance = compliance
    this.#secants = Array.from({ length: DEPTH + 1 }, () => ({
      step: new Float64Array(compliance.length),
      change: new Float64Array(compliance.length),
      curvature: 0,
      share: 0,
    }))
  }

  get empty(): boolean {
    return this.#known === 0
  }

  /** For the caller to fill in before `learn`. */
  get draft(): Secant {
    return this.#secants[DEPTH]
  }

  forget(): void {
    this.#known = 0
    this.#scale = 1
  }

  /** Learns from the draft. Returns false where the energy is concave. */
  learn(): boolean {
    const compliance = this.#compliance
    const secant = this.draft
    const { step, change } = secant
    let curvature = 0
    let squared = 0
    for (let k = 0; k < compliance.length; k++) {
      curvature += step[k] * change[k]
      squared += change[k] * change[k] * compliance[k]
    }
    if (!(curvature > 0 && squared > 0)) return false
    secant.curvature = curvature
    for (let age = DEPTH; age > 0; age--) this.#secants[age] = this.#secants[age - 1]
    this.#secants[0] = secant
    this.#known = Math.min(this.#known + 1, DEPTH)
    this.#scale = ((this.#springs ? SPRUNG_BOLDNESS : BOLDNESS) * curvature) / squared
    return true
  }

  /** Fills `direction` with the quasi-Newton step for `gradient`: the two-loop recursion. */
  steer(gradient: Float64Array, direction: Float64Array): void {
    const secants = this.#secants
    const compliance = this.#compliance
    const known = this.#known
    const scale = this.#scale
    let product = addThenDot(direction.fill(0), -1, gradient, secants[0].step)
    for (let age = 0; age < known; age++) {
      const secant = secants[age]
      secant.share = product / secant.curvature
      product = addThenDot(direction, -secant.share, secant.change, secants[age + 1].step)
    }
    this.#springs?.soften(direction)
    const oldest = secants[Math.max(known - 1, 0)].change
    product = 0
    for (let k = 0; k < direction.length; k++) {
      const entry = direction[k] * scale * compliance[k]
      direction[k] = entry
      product += entry * oldest[k]
    }
    for (let age = known - 1; age >= 0; age--) {
      const { step, curvature, share } = secants[age]
      const next = secants[Math.max(age - 1, 0)].change
      product = addThenDot(direction, share - product / curvature, step, next)
    }
  }
}
