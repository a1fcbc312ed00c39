import { InverseHessian, dot } from './inverse-hessian.js'
import type { EnergyFunction, Sliced } from './energy-function.js'
import type { Region } from './region.js'
import { Springs } from './springs.js'
import { withFixed } from './system.js'

/** Why a descent ended. */
export type Outcome = 'converged' | 'collapsed' | 'stalled' | 'iteration-limit'

/** An arrangement of all particles. */
export interface Arrangement {
  readonly x: Float64Array
  readonly energy: number
  /** The largest unbalanced force on a particle, as a share of all the forces on it. */
  readonly residual: number
}

/** The arrangement at which a descent ended. */
export interface DescentResult extends Arrangement {
  readonly outcome: Outcome
  /** The two particles that fell together, if the outcome is `collapsed`. */
  readonly collapsed?: readonly [number, number]
}

interface Iterate {
  readonly x: Float64Array
  /** The gradient, without the components that the surface balances. */
  readonly gradient: Float64Array
  /** This is 1 for each particle that is held on the surface. */
  readonly held: Uint8Array
  energy: number
  residual: number
}

/** The furthest that a particle moves in one step, in spacings. */
const MAX_STEP = 0.5
const SUFFICIENT_DECREASE = 1e-4
const MAX_BACKTRACKS = 40
/**
 * A particle's load is the sum of the sizes of the forces on it. Loads change slowly, so they are
 * measured only once in this many iterations, and to confirm convergence.
 */
const LOAD_INTERVAL = 100
/**
 * How many iterations pass between searches for neighbours. Stale springs help less, but do no
 * harm.
 */
const SPRING_INTERVAL = 40

/**
 * Projected L-BFGS. A particle that presses on the surface slides along it, and is let go when it
 * pulls away, so a vanishing projected gradient is exactly the Karush–Kuhn–Tucker condition.
 */
export class Descent {
  /** Steps taken, over all runs. */
  iterations = 0
  readonly #energyFunction: EnergyFunction
  readonly #region: Region
  readonly #inverseHessian: InverseHessian
  readonly #springs?: Springs
  readonly #loads: Float64Array
  readonly #direction: Float64Array
  #totalLoad = 0
  #current: Iterate
  #trial: Iterate

  constructor(energyFunction: EnergyFunction, region: Region) {
    const { count, total, dimension, charges } = energyFunction.system
    const vector = () => new Float64Array(count * dimension)
    const point = () => ({
      x: withFixed(energyFunction.system),
      gradient: new Float64Array(total * dimension),
      held: new Uint8Array(count),
      energy: Infinity,
      residual: Infinity,
    })
    // A weak charge sits in a shallow well, and needs a longer step for the same force.
    const diagonal = vector().map((_, k) => 1 / Math.abs(charges[Math.floor(k / dimension)] || 1))
    this.#energyFunction = energyFunction
    this.#region = region
    this.#springs = Springs.of(energyFunction, region)
    this.#inverseHessian = new InverseHessian(diagonal, this.#springs)
    this.#loads = new Float64Array(total)
    this.#direction = vector()
    this.#current = point()
    this.#trial = point()
  }

  /** Goes downhill from `start`. `onStep` may read the arrangement, but must copy `x` to keep it. */
  *run(
    start: Float64Array,
    tolerance: number,
    maxIterations: number,
    onStep?: (arrangement: Arrangement) => void,
  ): Sliced<DescentResult> {
    const energyFunction = this.#energyFunction
    this.#current.x.set(start)
    this.#inverseHessian.reset()
    yield* this.#evaluate(this.#current)
    let stepLength = 1
    for (let iteration = 0; ; iteration++) {
      if (iteration % LOAD_INTERVAL === 0 || this.#current.residual <= tolerance)
        yield* this.#updateLoads()
      const { x, energy, residual } = this.#current
      onStep?.({ x, energy, residual })
      const collapsed = energyFunction.repulsive ? undefined : yield* energyFunction.findCollapse(x)
      if (collapsed) return { ...(yield* this.#finish('collapsed')), collapsed }
      if (residual <= tolerance) return { x: x.slice(), energy, residual, outcome: 'converged' }
      if (iteration === maxIterations) return yield* this.#finish('iteration-limit')

      if (iteration % SPRING_INTERVAL === 0) this.#springs?.connect(x)
      let moved = yield* this.#searchLine(stepLength)
      if (!moved && !this.#inverseHessian.isEmpty) {
        this.#inverseHessian.reset()
        moved = yield* this.#searchLine(1)
      }
      if (!moved) return yield* this.#finish('stalled')
      // Where the energy is concave the estimate cannot be updated, so the steps grow instead.
      stepLength = this.#accept() ? 1 : Math.min(4 * stepLength, 1e12)
    }
  }

  *#finish(outcome: Outcome): Sliced<DescentResult> {
    yield* this.#updateLoads()
    const { x, energy, residual } = this.#current
    return { x: x.slice(), energy, residual, outcome }
  }

  /** Measures the loads afresh, and the residual against them. */
  *#updateLoads(): Sliced {
    yield* this.#energyFunction.measureLoads(this.#current.x, this.#loads)
    this.#totalLoad = 0
    for (let i = 0; i < this.#region.count; i++) this.#totalLoad += this.#loads[i]
    this.#updateResidual(this.#current)
  }

  *#evaluate(point: Iterate): Sliced {
    const energy = yield* this.#energyFunction.evaluate(point.x, point.gradient)
    point.energy = Number.isNaN(energy) ? Infinity : energy
    this.#region.findHeld(point.x, point.gradient, point.held)
    this.#updateResidual(point)
  }

  #updateResidual(point: Iterate): void {
    const residual = this.#region.projectToTangent(point.x, point.held, point.gradient, this.#loads)
    point.residual = Number.isFinite(point.energy) ? residual : Infinity
  }

  /** Backtracks along the quasi-Newton direction until `#trial` is lower than `#current`. */
  *#searchLine(stepLength: number): Sliced<boolean> {
    const current = this.#current
    const trial = this.#trial
    const { step } = this.#inverseHessian.pending
    const noise = 1e-14 * (this.#totalLoad + Math.abs(current.energy))
    let length = this.#chooseDirection(stepLength)
    for (let tries = 0; tries < MAX_BACKTRACKS && length > 0 && length < Infinity; tries++) {
      const slope = this.#moveTrial(length)
      if (!(slope < 0)) {
        length /= 4
        continue
      }
      yield* this.#evaluate(trial)
      const rise = trial.energy - current.energy
      if (rise <= SUFFICIENT_DECREASE * slope && rise > -Infinity) return true
      // Near a minimum rounding hides the decrease, but the slopes at both ends still show it.
      if (Math.abs(rise) <= noise && -slope <= noise) {
        const slopeRatio = dot(trial.gradient, step, step.length) / slope
        // Reject a step that has been cut back so far that the slope no longer changes.
        if (slopeRatio > -0.8 && (tries === 0 || slopeRatio < 0.99)) return true
      }
      // The next length is the minimum of the parabola through both ends, within limits.
      const vertex = slope / (2 * (slope - rise))
      length *= vertex > 0.1 ? Math.min(vertex, 0.5) : 0.1
    }
    return false
  }

  /** Sets the direction, and returns how far to try along it first. */
  #chooseDirection(stepLength: number): number {
    const region = this.#region
    this.#inverseHessian.findDirection(this.#current.gradient, this.#direction)
    const longest = region.projectToTangent(this.#current.x, this.#current.held, this.#direction)
    const limit = (MAX_STEP * region.spacing) / longest
    return this.#inverseHessian.isEmpty ? limit / 4 : Math.min(stepLength, limit)
  }

  /** Moves `#trial` along the direction, and returns the change of energy to first order. */
  #moveTrial(length: number): number {
    const { x, gradient, held } = this.#current
    const next = this.#trial.x
    const direction = this.#direction
    const { step } = this.#inverseHessian.pending
    for (let k = 0; k < step.length; k++) next[k] = x[k] + length * direction[k]
    this.#region.confine(next, held)
    let slope = 0
    for (let k = 0; k < step.length; k++) {
      const moved = next[k] - x[k]
      step[k] = moved
      slope += moved * gradient[k]
    }
    return slope
  }

  /** Moves to the trial point, and says whether the step updated the inverse Hessian. */
  #accept(): boolean {
    const last = this.#current
    const next = this.#trial
    const { step, change } = this.#inverseHessian.pending
    const before = last.gradient
    const after = next.gradient
    for (let k = 0; k < change.length; k++) change[k] = after[k] - before[k]
    // The force that the surface takes over from an arriving particle is not curvature.
    if (anyReachedSurface(last.held, next.held)) {
      this.#region.projectToTangent(next.x, next.held, change)
      this.#region.projectToTangent(next.x, next.held, step)
    }
    this.#current = next
    this.#trial = last
    this.iterations++
    return this.#inverseHessian.update()
  }
}

function anyReachedSurface(before: Uint8Array, after: Uint8Array): boolean {
  for (let i = 0; i < after.length; i++) if (after[i] > before[i]) return true
  return false
}
