import {
  checkCount,
  checkFinite,
  checkList,
  checkOptions,
  checkSize,
  checkVector,
  invalidArgument,
  isList,
} from '../arguments/checks.js'
import { Field, type VectorField } from '../fields/field.js'
import { checkPotential, COULOMB, type Potential } from './potential.js'

/** 1/(4πε₀) in N·m²/C² (CODATA 2022): the `factor` for coulombs, metres and joules. */
export const COULOMB_CONSTANT = 8.9875517862e9

/** A particle that acts on the free ones and never moves. It may lie outside the ball. */
export interface FixedParticle {
  readonly position: ArrayLike<number>
  /** @default 1 */
  readonly charge?: number
}

export interface ParticleOptions {
  /**
   * The number of free particles.
   * @default the length of `charge` if it is an array, else 8
   */
  readonly count?: number
  /**
   * The number of coordinates of a particle.
   * @default 2
   */
  readonly dimension?: number
  /**
   * The charge of every free particle, or one for each.
   * @default 1
   */
  readonly charge?: number | ArrayLike<number>
  /**
   * Particles that never move: positions with or without a charge, or a field.
   * @default none
   */
  readonly fixed?: readonly (FixedParticle | ArrayLike<number>)[] | VectorField
  /**
   * Multiplies every pair's energy. `COULOMB_CONSTANT` gives SI units.
   * @default 1
   */
  readonly factor?: number
  /**
   * A pair's energy is factor × q₁ × q₂ × potential(r).
   * @default 1/r
   */
  readonly potential?: Potential
}

export const PARTICLE_OPTIONS = ['count', 'dimension', 'charge', 'fixed', 'factor', 'potential']

/** Checked options. Particles are numbered with the free ones first, then the fixed ones. */
export interface System {
  readonly count: number
  /** Free and fixed particles together. */
  readonly total: number
  readonly dimension: number
  readonly charges: Float64Array
  readonly fixedPositions: Float64Array
  readonly factor: number
  readonly potential: Potential
}

/** Every evaluation visits every pair, so time runs out long before memory does. */
const MAX_PARTICLES = 20_000
/** A descent keeps some twenty vectors of this length. */
const MAX_COORDINATES = 1_000_000

export function toSystem(caller: string, options: ParticleOptions): System {
  const { charge = 1, dimension = 2, factor = 1, fixed = [], potential } = options
  const { count = isList(charge) ? charge.length : 8 } = options
  checkCount(`${caller}: count`, count, 0)
  checkCount(`${caller}: dimension`, dimension, 1)
  const total =
    count + (fixed instanceof Field ? fixed : checkList(`${caller}: fixed`, fixed)).length
  checkSize(`${caller}: count${total > count ? ' + fixed' : ''}`, total, MAX_PARTICLES, 'particles')
  const coordinates = Math.max(total, 1) * dimension
  checkSize(`${caller}: count × dimension`, coordinates, MAX_COORDINATES, 'coordinates')

  const charges = new Float64Array(total)
  if (isList(charge)) charges.set(checkVector(`${caller}: charge`, charge, count))
  else charges.fill(checkFinite(`${caller}: charge`, charge))
  const fixedPositions = new Float64Array((total - count) * dimension)
  for (let i = 0; i < total - count; i++) {
    const entry = fixed instanceof Field ? fixed.get(i) : fixed[i]
    const particle = checkFixed(`${caller}: fixed[${i}]`, entry, dimension)
    fixedPositions.set(particle.position, i * dimension)
    charges[count + i] = particle.charge
  }
  const largest = largestCharge(charges)
  checkFinite(`${caller}: factor`, factor)
  checkFinite(`${caller}: factor × charge²`, factor * largest * largest)
  return {
    count,
    total,
    dimension,
    charges,
    fixedPositions,
    factor,
    potential: potential === undefined ? COULOMB : checkPotential(caller, potential),
  }
}

const largestCharge = (charges: Float64Array) =>
  charges.reduce((most, q) => Math.max(most, Math.abs(q)), 0)

/** The same system with strengths of at most 1, so that no choice of units overflows a search. */
export function inReducedUnits(system: System): { reduced: System; energyUnit: number } {
  const largest = largestCharge(system.charges) || 1
  const charges = system.charges.map((q) => q / largest)
  return {
    reduced: { ...system, charges, factor: Math.sign(system.factor) },
    energyUnit: Math.abs(system.factor) * largest * largest,
  }
}

function checkFixed(name: string, entry: FixedParticle | ArrayLike<number>, dimension: number) {
  if (isList(entry)) return { position: checkVector(name, entry, dimension), charge: 1 }
  if (typeof entry !== 'object' || entry === null) {
    throw invalidArgument(name, 'a position, or { position, charge }', entry)
  }
  checkOptions(name, entry, ['position', 'charge'])
  const { position, charge = 1 } = entry
  return {
    position: checkVector(`${name}.position`, position, dimension),
    charge: checkFinite(`${name}.charge`, charge),
  }
}

/** The coordinates of all particles: a copy of the free ones, then the fixed ones. */
export function withFixed(system: System, free: ArrayLike<number> = []): Float64Array {
  const all = new Float64Array(system.total * system.dimension)
  all.set(free)
  all.set(system.fixedPositions, system.count * system.dimension)
  return all
}
