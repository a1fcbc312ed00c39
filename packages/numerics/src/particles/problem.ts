import { GlyphError } from '#core'
import {
  checkCount,
  checkFinite,
  checkIndex,
  checkList,
  checkOptions,
} from '../arguments/checks.js'
import { scalarFunction, type ScalarFunction } from '../functions/scalar-function.js'
import { generalKernel } from './pair-kernels.js'
import {
  PARTICLE_OPTIONS,
  toSystem,
  withFixed,
  type ParticleOptions,
  type System,
} from './system.js'

/**
 * Energies and forces of charged particles. `x` holds the free particles' coordinates as one flat
 * vector. Free particles are numbered from 0, and fixed ones from `count`.
 */
export interface ParticleProblem {
  /** The number of free particles. */
  readonly count: number
  readonly dimension: number
  /**
   * The total energy, of every pair that has a free particle in it. Its analytic gradient is the
   * opposite of the total forces.
   */
  readonly objective: ScalarFunction
  /** |rᵢ| − 1 for each free particle, with analytic derivatives. It must not exceed 0. */
  readonly constraints: readonly ScalarFunction[]
  /** Where a free particle's coordinate is in the flat vector. */
  indexOf(particle: number, coordinate: number): number
  /** What an index of the flat vector stands for. */
  locate(index: number): { particle: number; coordinate: number }
  distance(x: ArrayLike<number>, i: number, j: number): number
  pairEnergy(x: ArrayLike<number>, i: number, j: number): number
  /** The force on particle `i` from particle `j`. It is zero if they coincide. */
  pairForce(x: ArrayLike<number>, i: number, j: number): Float64Array
  /** The force on particle `i` from all other free particles. */
  freeForce(x: ArrayLike<number>, i: number): Float64Array
  /** The force on particle `i` from all other fixed particles. */
  fixedForce(x: ArrayLike<number>, i: number): Float64Array
}

/** Describes the problem that `solveParticles` solves, to inspect it or give it to a solver. */
export function particleProblem(options: ParticleOptions = {}): ParticleProblem {
  checkOptions('particleProblem', options, PARTICLE_OPTIONS)
  const system = toSystem('particleProblem', options)
  const { count, total, dimension, potential } = system
  const size = checkCount('particleProblem: count', count, 1) * dimension
  const positionsIn = (method: string, x: ArrayLike<number>, ...particles: number[]) => {
    particles.forEach((index, k) => checkIndex(`${method}: particle ${'ij'[k]}`, index, total))
    return positionReader(system, `${method}: x`, x)
  }
  const pairIn = (method: string, x: ArrayLike<number>, i: number, j: number) => {
    const positionOf = positionsIn(method, x, i, j)
    if (i !== j) return positionOf
    const message = `${method}: i and j are both ${i}. A pair needs two different particles.`
    throw new GlyphError('invalid-argument', message)
  }

  const problem: ParticleProblem = {
    count,
    dimension,
    objective: totalEnergy(system),
    constraints: Object.freeze(Array.from({ length: count }, (_, i) => ballConstraint(system, i))),
    indexOf: (particle, coordinate) =>
      checkIndex('indexOf: particle', particle, count) * dimension +
      checkIndex('indexOf: coordinate', coordinate, dimension),
    locate: (index) => ({
      particle: Math.floor(checkIndex('locate: index', index, size) / dimension),
      coordinate: index % dimension,
    }),
    distance: (x, i, j) => distanceOf(positionsIn('distance', x, i, j), i, j),
    pairEnergy(x, i, j) {
      const r = distanceOf(pairIn('pairEnergy', x, i, j), i, j)
      const strength = strengthOf(system, i, j)
      return strength === 0 ? 0 : strength * potential.value(r)
    },
    pairForce: (x, i, j) => forceOn(system, pairIn('pairForce', x, i, j), i, j, j + 1),
    freeForce: (x, i) => forceOn(system, positionsIn('freeForce', x, i), i, 0, count),
    fixedForce: (x, i) => forceOn(system, positionsIn('fixedForce', x, i), i, count, total),
  }
  return Object.freeze(problem)
}

const strengthOf = ({ factor, charges }: System, i: number, j: number) =>
  factor * charges[i] * charges[j]

type PositionOf = (particle: number) => readonly number[]

/** Reads and checks only the particles that are asked for, so a pair costs the same at any count. */
function positionReader(system: System, name: string, x: ArrayLike<number>): PositionOf {
  const { count, dimension, fixedPositions } = system
  checkList(name, x, count * dimension)
  return (particle) => {
    const position: number[] = []
    for (let at = particle * dimension; position.length < dimension; at++) {
      const part = particle < count ? x[at] : fixedPositions[at - count * dimension]
      position.push(Number.isFinite(part) ? part : checkFinite(`${name}[${at}]`, part))
    }
    return position
  }
}

const gapBetween = (a: readonly number[], b: readonly number[]) => a.map((part, k) => part - b[k])

const lengthOf = (gap: readonly number[]) =>
  Math.sqrt(gap.reduce((sum, part) => sum + part * part, 0))

const distanceOf = (positionOf: PositionOf, i: number, j: number) =>
  lengthOf(gapBetween(positionOf(i), positionOf(j)))

function forceOn(system: System, positionOf: PositionOf, i: number, from: number, to: number) {
  const force = new Float64Array(system.dimension)
  const own = positionOf(i)
  for (let j = from; j < to; j++) {
    const gap = gapBetween(own, positionOf(j))
    const r = lengthOf(gap)
    const strength = strengthOf(system, i, j)
    if (r === 0 || strength === 0) continue
    const push = (-strength * system.potential.derivative(r)) / r
    gap.forEach((part, k) => (force[k] += push * part))
  }
  return force
}

function totalEnergy(system: System): ScalarFunction {
  const { count, total, dimension } = system
  const evaluate = (x: readonly number[]) => {
    const gradient = new Float64Array(total * dimension)
    return { energy: generalKernel(system, withFixed(system, x), gradient, 0, count), gradient }
  }
  return scalarFunction({
    name: 'Energy',
    description: `The potential energy of ${count} free charged particles.`,
    dimension: count * dimension,
    value(x) {
      const { energy } = evaluate(x)
      if (!Number.isNaN(energy)) return energy
      const message =
        'Energy: x has infinite energies of both signs. Part the coincident particles.'
      throw new GlyphError('invalid-argument', message)
    },
    gradient: (x) => evaluate(x).gradient.subarray(0, x.length),
  })
}

/** At the centre, far from being active, the constraint has a kink; its derivatives are 0 there. */
function ballConstraint({ count, dimension }: System, particle: number): ScalarFunction {
  const size = count * dimension
  const at = particle * dimension
  const polar = (x: readonly number[]) => {
    const position = x.slice(at, at + dimension)
    const radius = position.reduce((length, part) => Math.hypot(length, part), 0)
    return { radius, unit: radius === 0 ? [] : position.map((part) => part / radius) }
  }
  return scalarFunction({
    name: `Constraint ${particle}`,
    description: `How far particle ${particle} is outside the unit ball.`,
    dimension: size,
    value: (x) => polar(x).radius - 1,
    gradient(x) {
      const gradient = new Float64Array(size)
      gradient.set(polar(x).unit, at)
      return gradient
    },
    hessian(x) {
      const { radius, unit } = polar(x)
      const hessian = new Float64Array(size * size)
      unit.forEach((a, i) => {
        const row = unit.map((b, j) => ((i === j ? 1 : 0) - a * b) / radius)
        hessian.set(row, (at + i) * size + at)
      })
      return hessian
    },
  })
}
