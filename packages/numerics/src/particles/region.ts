import { randomNormal, type Random } from '../random.js'
import type { System } from './system.js'

/** Where free particles may be: anywhere in the unit ball, or only on its surface. */
export type Confinement = 'ball' | 'sphere'

/** A particle whose squared radius is above this is on the surface, to within rounding. */
const SURFACE_SQUARED_RADIUS = 1 - 1e-13

/** The geometry of the constraints. Its methods touch only the free particles of a flat vector. */
export class Region {
  readonly count: number
  readonly dimension: number
  /** Whether the particles are expected on the surface, so that the search puts them there. */
  readonly surfaceOnly: boolean
  /** About the distance between neighbours, when the particles are spread evenly. */
  readonly spacing: number
  readonly #sphere: boolean

  constructor({ count, dimension }: System, confine: Confinement, repulsive: boolean) {
    this.count = count
    this.dimension = dimension
    this.#sphere = confine === 'sphere'
    // From three dimensions up 1/r has no minimum in empty space (Earnshaw's theorem).
    this.surfaceOnly = this.#sphere || (repulsive && dimension >= 3)
    const freedom = this.surfaceOnly ? dimension - 1 : dimension
    this.spacing = Math.min(1, (this.surfaceOnly ? 3.5 : 1.8) * count ** (-1 / freedom))
  }

  /**
   * Moves particles that are outside the region to its nearest point, and `held` ones onto the
   * surface.
   */
  confine(x: Float64Array, held?: Uint8Array): void {
    const { count, dimension } = this
    for (let i = 0, at = 0; i < count; i++, at += dimension) {
      const squared = this.#dotAt(x, x, at)
      if (squared === 0 || !(this.#sphere || squared > 1 || held?.[i])) continue
      const shrink = 1 / Math.sqrt(squared)
      for (let k = at; k < at + dimension; k++) x[k] *= shrink
    }
  }

  /** Marks the particles that the surface holds: in a ball, those that press against it. */
  findHeld(x: Float64Array, gradient: Float64Array, held: Uint8Array): void {
    if (this.#sphere) return void held.fill(1)
    for (let i = 0, at = 0; i < this.count; i++, at += this.dimension) {
      held[i] = this.isOnSurface(x, i) && this.#dotAt(x, gradient, at) < 0 ? 1 : 0
    }
  }

  /**
   * Removes the radial component of `vector` at each held particle. Returns the greatest length
   * that is left for any particle, each divided by its own entry in `units` if that is given.
   */
  projectToTangent(
    x: Float64Array,
    held: Uint8Array,
    vector: Float64Array,
    units?: Float64Array,
  ): number {
    const { count, dimension } = this
    let longest = 0
    for (let i = 0, at = 0; i < count; i++, at += dimension) {
      const radial = held[i] ? this.#dotAt(x, vector, at) : 0
      let squared = this.#subtract(vector, radial, x, at)
      if (units && squared !== 0) squared /= units[i] * units[i]
      if (!(squared <= longest)) longest = Number.isNaN(squared) ? Infinity : squared
    }
    return Math.sqrt(longest)
  }

  isOnSurface(x: Float64Array, particle: number): boolean {
    return this.#dotAt(x, x, particle * this.dimension) > SURFACE_SQUARED_RADIUS
  }

  /** Puts one particle at a place drawn evenly from where particles are expected. */
  scatter(x: Float64Array, particle: number, random: Random, ontoSurface = false): void {
    const { dimension } = this
    const at = particle * dimension
    for (let k = at; k < at + dimension; k++) x[k] = randomNormal(random)
    // The surface of a line is two points, on which particles would coincide.
    const outside = this.surfaceOnly || (ontoSurface && dimension > 1)
    const radius = outside ? 1 : random() ** (1 / dimension)
    const stretch = radius / Math.sqrt(this.#dotAt(x, x, at))
    for (let k = at; k < at + dimension; k++) x[k] *= stretch
  }

  /** Shifts every particle at random, by about `amount` spacings along each axis. */
  shake(x: Float64Array, amount: number, random: Random, ontoSurface = this.surfaceOnly): void {
    const size = this.count * this.dimension
    for (let k = 0; k < size; k++) {
      x[k] += amount * this.spacing * randomNormal(random)
      // On a line, confining would pile the particles that left on the two ends, so they are
      // reflected.
      if (this.dimension === 1 && Math.abs(x[k]) > 1) x[k] = 1 / x[k]
    }
    this.confine(x, new Uint8Array(this.count).fill(ontoSurface ? 1 : 0))
  }

  /** Takes `factor` × `x` from one particle's part of `vector`, and returns its squared length. */
  #subtract(vector: Float64Array, factor: number, x: Float64Array, at: number): number {
    if (this.dimension === 3) {
      const a = (vector[at] -= factor * x[at])
      const b = (vector[at + 1] -= factor * x[at + 1])
      const c = (vector[at + 2] -= factor * x[at + 2])
      return a * a + b * b + c * c
    }
    for (let k = at, end = at + this.dimension; k < end; k++) vector[k] -= factor * x[k]
    return this.#dotAt(vector, vector, at)
  }

  /** The dot product of one particle's parts of two vectors. */
  #dotAt(a: Float64Array, b: Float64Array, at: number): number {
    if (this.dimension === 3) return a[at] * b[at] + a[at + 1] * b[at + 1] + a[at + 2] * b[at + 2]
    let sum = 0
    for (let k = at, end = at + this.dimension; k < end; k++) sum += a[k] * b[k]
    return sum
  }
}
