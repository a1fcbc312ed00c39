import { distanceBetween, fastestKernel, squaredDistance, type PairKernel } from './pair-kernels.js'
import { COULOMB } from './potential.js'
import type { System } from './system.js'

/** A computation that pauses often, so that its caller can keep a page responsive. */
export type Sliced<Result = void> = Generator<void, Result, void>

/** How many coordinate differences are taken between two pauses: about a millisecond of work. */
const SLICE_WORK = 60_000
/** An attracting pair nearer than this has collapsed, if its pull still grows. */
const CONTACT_DISTANCE = 1e-6
/** The relative change in distance over which a pair's stiffness is measured. */
const STIFFNESS_STEP = 1e-4

/**
 * The energy of a system, and what else a descent needs of it. Each method visits every pair, in
 * slices.
 */
export class EnergyFunction {
  readonly system: System
  /** Whether every pair repels by 1/r, so that none can collapse. */
  readonly repulsive: boolean
  readonly #kernel: PairKernel
  readonly #rowsPerSlice: number

  constructor(system: System) {
    const { charges, factor, potential, total, dimension } = system
    const sameSign = charges.every((q) => q >= 0) || charges.every((q) => q <= 0)
    this.system = system
    this.repulsive = potential === COULOMB && factor >= 0 && sameSign
    this.#kernel = fastestKernel(system)
    // The count is even, since a kernel takes two rows at a time.
    this.#rowsPerSlice = 2 * Math.ceil(SLICE_WORK / Math.max(1, 2 * total * dimension))
  }

  /** Returns the energy and fills in its gradient. */
  *evaluate(x: Float64Array, gradient: Float64Array): Sliced<number> {
    const { count } = this.system
    let energy = 0
    gradient.fill(0)
    for (let from = 0; from < count; from += this.#rowsPerSlice) {
      energy += this.#kernel(
        this.system,
        x,
        gradient,
        from,
        Math.min(count, from + this.#rowsPerSlice),
      )
      yield
    }
    return energy
  }

  /** Fills in the summed sizes of the forces on each particle, against which their net is judged. */
  *measureLoads(x: Float64Array, loads: Float64Array): Sliced {
    const { count } = this.system
    loads.fill(0)
    for (let from = 0; from < count; from += this.#rowsPerSlice) {
      this.#addLoads(x, loads, from, Math.min(count, from + this.#rowsPerSlice))
      yield
    }
  }

  /** A pair that has fallen together, if there is one. */
  *findCollapse(x: Float64Array): Sliced<[number, number] | undefined> {
    for (let i = 0; i < this.system.count; i++) {
      const j = this.#findCollapsePartner(x, i)
      if (j !== undefined) return [i, j]
      if ((i + 1) % this.#rowsPerSlice === 0) yield
    }
    return undefined
  }

  #addLoads(x: Float64Array, loads: Float64Array, from: number, to: number): void {
    const { total, dimension, charges, factor, potential } = this.system
    const coulomb = potential === COULOMB
    for (let i = from; i < to; i++) {
      let row = 0
      for (let j = i + 1; j < total; j++) {
        const strength = Math.abs(factor * charges[i] * charges[j])
        const squared = squaredDistance(x, dimension, i, j)
        if (strength === 0 || squared === 0) continue
        const load = coulomb
          ? strength / squared
          : strength * this.#forceOrStiffness(Math.sqrt(squared))
        row += load
        loads[j] += load
      }
      loads[i] += row
    }
  }

  /** A pair at the bottom of a well feels no force, so there the well's stiffness sets the scale. */
  #forceOrStiffness(r: number): number {
    const { derivative } = this.system.potential
    const slope = derivative(r)
    const force = Math.abs(slope)
    // Near the centre of a soft core, r says nothing of the well's width, so a minimum length is
    // used.
    const length = Math.max(r, 0.01)
    const change = Math.abs(derivative(r + STIFFNESS_STEP * length) - slope) / STIFFNESS_STEP
    return Math.max(force, change / 2)
  }

  /** The index of a later particle that particle `i` has collapsed onto, if there is one. */
  #findCollapsePartner(x: Float64Array, i: number): number | undefined {
    const { total, dimension, charges, factor, potential } = this.system
    for (let j = i + 1; j < total; j++) {
      if (distanceBetween(x, dimension, i, j) >= CONTACT_DISTANCE) continue
      const pull = (r: number) => factor * charges[i] * charges[j] * potential.derivative(r)
      // A soft core's pull fades toward contact, and its particles may rest on each other.
      if (pull(CONTACT_DISTANCE) > 0 && pull(CONTACT_DISTANCE / 2) > 0.99 * pull(CONTACT_DISTANCE))
        return j
    }
    return undefined
  }
}
