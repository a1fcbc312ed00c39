import { checkChoice } from '#core'
import {
  checkCount,
  checkOptions,
  checkPositive,
  checkVector,
  invalidArgument,
} from '../arguments/checks.js'
import { Field, type VectorField } from '../fields/field.js'
import { randomIndex, seededRandom, type Random } from '../random.js'
import { Descent, type Arrangement, type DescentResult } from './descent.js'
import { relocate, shake, swap, type Hop } from './hops.js'
import { EnergyFunction, type Sliced } from './energy-function.js'
import { fastestKernel, generalKernel } from './pair-kernels.js'
import { Region, type Confinement } from './region.js'
import { scatteredStart, symmetricStart } from './starts.js'
import {
  inReducedUnits,
  PARTICLE_OPTIONS,
  toSystem,
  withFixed,
  type ParticleOptions,
  type System,
} from './system.js'

export interface SolveOptions extends ParticleOptions {
  /**
   * Keeps free particles inside the unit ball, or on its surface.
   * @default 'ball'
   */
  readonly confine?: Confinement
  /**
   * The same seed gives the same result.
   * @default 1
   */
  readonly seed?: number
  /**
   * Where the first descent starts, as a flat vector or a field.
   * @default at random
   */
  readonly start?: ArrayLike<number> | VectorField
  /**
   * How many descents to try; 1 only relaxes the start.
   * @default 400, and fewer past about 100 particles, so that a search takes seconds
   */
  readonly descents?: number
  /**
   * The largest `residual` that counts as converged.
   * @default 1e-9
   */
  readonly tolerance?: number
  /**
   * The most steps in one descent.
   * @default 10,000
   */
  readonly maxIterations?: number
}

const SOLVE_OPTIONS = ['confine', 'seed', 'start', 'descents', 'tolerance', 'maxIterations']

/**
 * This looser tolerance tells minima apart to about 1e-9 of their energy. Only the best is refined.
 */
const COARSE_TOLERANCE = 1e-5
/**
 * A shift, in spacings, that is enough to part coincident particles and to tip a start off a
 * saddle.
 */
const NUDGE = 1e-4
/**
 * The kinds of start, which the descents take in turn. Restarts can find any kind of minimum. Hops
 * improve on the best one where minima are too many for restarts to find it.
 */
const START_SCHEDULE = [
  'scatter',
  'symmetric',
  'hop',
  'scatter',
  'hop',
  'scatter',
  'symmetric',
  'hop',
]

/** Looks for the lowest of many local minima. Its fields may be read whenever `run` pauses. */
export class Search {
  readonly system: System
  /** The lowest arrangement so far. Its `x` is valid only until `run` resumes. */
  best: Arrangement
  /** What the energies of arrangements must be multiplied by. */
  readonly energyUnit: number
  /** The number of descents that have finished. */
  finished = 0
  readonly #descents: number
  readonly #tolerance: number
  readonly #maxIterations: number
  readonly #start: Float64Array
  readonly #random: Random
  readonly #region: Region
  readonly #descent: Descent
  readonly #hops: readonly Hop[]
  #firstDescentProgress = 0

  constructor(caller: string, options: SolveOptions) {
    checkOptions(caller, options, [...PARTICLE_OPTIONS, ...SOLVE_OPTIONS])
    const system = toSystem(caller, options)
    const { confine = 'ball', seed = 1, start, tolerance = 1e-9, maxIterations = 10_000 } = options
    const { descents = defaultDescents(system) } = options
    checkChoice(`${caller}: confine`, confine, ['ball', 'sphere'])
    if (confine === 'sphere' && system.dimension === 1) {
      throw invalidArgument(`${caller}: dimension`, 'at least 2 on a sphere', 1)
    }
    const { reduced, energyUnit } = inReducedUnits(system)
    const landscape = new EnergyFunction(reduced)
    const free = system.charges.subarray(0, system.count)
    this.system = system
    this.energyUnit = energyUnit
    this.#descents = checkCount(`${caller}: descents`, descents, 1)
    this.#tolerance = checkPositive(`${caller}: tolerance`, tolerance)
    this.#maxIterations = checkCount(`${caller}: maxIterations`, maxIterations, 0)
    this.#random = seededRandom(`${caller}: seed`, seed)
    this.#region = new Region(system, confine, landscape.repulsive)
    this.#descent = new Descent(landscape, this.#region)
    this.#hops = free.every((q) => q === free[0]) ? [relocate, shake] : [relocate, shake, swap]
    this.#start = withFixed(system, start === undefined ? [] : checkStart(caller, start, system))
    if (start === undefined) scatteredStart(this.#region, this.#start, this.#random)
    else {
      this.#region.confine(this.#start)
      this.#region.shake(this.#start, NUDGE, this.#random, false)
    }
    this.best = { x: this.#start, energy: Infinity, residual: Infinity }
  }

  get iterations(): number {
    return this.#descent.iterations
  }

  /**
   * Runs from 0 to 1 and never falls. It counts finished descents, and the digits gained in the
   * first.
   */
  get progress(): number {
    const planned = this.#descents > 1 ? this.#descents + 1 : 1
    return Math.max(this.finished, this.#firstDescentProgress) / planned
  }

  *run(): Sliced<DescentResult> {
    const isSingleDescent = this.#descents === 1
    const tolerance = isSingleDescent
      ? this.#tolerance
      : Math.max(this.#tolerance, COARSE_TOLERANCE)
    let best = yield* this.#descend(this.#start, tolerance, (step) => {
      this.best = step
      const gained = Math.min(0.99, Math.log(step.residual) / Math.log(tolerance))
      if (gained > this.#firstDescentProgress) this.#firstDescentProgress = gained
    })
    this.best = best
    // After a collapse there is no lowest energy to look for.
    for (this.finished = 1; this.finished < this.#descents; this.finished++) {
      if (best.collapsed) return best
      const result = yield* this.#descend(this.#nextStart(best), tolerance)
      if (result.collapsed || isLower(result, best)) this.best = best = result
    }
    if (isSingleDescent || best.collapsed) return best
    const nudged = best.x.slice()
    this.#region.shake(nudged, NUDGE, this.#random)
    const polished = yield* this.#descend(nudged, this.#tolerance)
    // Where a potential has steps or kinks, the nudge may cost more than the descent wins back.
    if (polished.outcome === 'converged' || polished.energy <= best.energy) return polished
    return yield* this.#descend(best.x, this.#tolerance)
  }

  #descend(start: Float64Array, tolerance: number, onStep?: (step: Arrangement) => void) {
    return this.#descent.run(start, tolerance, this.#maxIterations, onStep)
  }

  #nextStart(best: Arrangement): Float64Array {
    const x = best.x.slice()
    const kind = START_SCHEDULE[this.finished % START_SCHEDULE.length]
    const hop = this.#hops[randomIndex(this.#random, this.#hops.length)]
    const move = kind === 'hop' ? hop : kind === 'symmetric' ? symmetricStart : scatteredStart
    move(this.#region, x, this.#random)
    // A symmetric start may put a particle exactly on a fixed one, at a pole or the centre.
    if (this.system.total > this.system.count) this.#region.shake(x, NUDGE, this.#random)
    return x
  }
}

/**
 * Needs a margin, so that the same minimum in another orientation does not make the picture jump.
 */
function isLower(candidate: Arrangement, best: Arrangement): boolean {
  return candidate.energy + 1e-9 * Math.abs(candidate.energy) < best.energy
}

function defaultDescents(system: System): number {
  const { count, total, dimension } = system
  if (count === 0) return 1
  const pairs = count * (total - (count + 1) / 2)
  const cost = fastestKernel(system) === generalKernel ? Math.max(3, dimension) : 1
  return Math.max(1, Math.min(400, Math.floor(2.4e6 / (cost * (pairs + 4 * count)))))
}

function checkStart(caller: string, start: ArrayLike<number> | VectorField, system: System) {
  if (start instanceof Field && start.size !== system.dimension) {
    throw invalidArgument(
      `${caller}: the size of start's vectors`,
      `${system.dimension}`,
      start.size,
    )
  }
  const flat = start instanceof Field ? start.values : start
  return checkVector(`${caller}: start`, flat, system.count * system.dimension)
}
