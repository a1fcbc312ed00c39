import type { Bricks } from './bricks.js'
import { BOUNDARY_TOLERANCE, type Stencil } from './locator.js'
import { addScaled, distance, dot, invert, multiply, normalize } from './vectors.js'

/** Where Newton's method starts. From the exact middle, a step could land on a collapsed edge. */
const FIRST_GUESS = [0.4871, 0.4693, 0.4519]
const MAX_ITERATIONS = 16
/** Newton's method stops this near to the point, as a fraction of the brick's size. */
const PRECISION = 1e-10

/** The trilinear map from one brick's local coordinates, each from 0 to 1, to data coordinates. */
export class BrickMap {
  /** The brick that is loaded, or −1. */
  brick = -1
  /** The length of its longest axis. */
  size = 0
  readonly #bricks: Bricks
  readonly #positions: Float64Array
  readonly #dimension: number
  readonly #nodes: Uint32Array
  readonly #weights = new Float64Array(8)
  readonly #local = new Float64Array(3)
  /** Where `#local` is in the data. */
  readonly #mapped = new Float64Array(3)
  /** Its columns are the brick's axes there. A sheet has its unit normal as the third. */
  readonly #jacobian = new Float64Array(9)
  readonly #normal = new Float64Array(3)
  readonly #toCells = new Float64Array(9)
  readonly #inverse = new Float64Array(9)
  readonly #residual = new Float64Array(3)
  readonly #step = new Float64Array(3)

  constructor(bricks: Bricks, positions: Float64Array) {
    this.#bricks = bricks
    this.#positions = positions
    this.#dimension = bricks.isSheet ? 2 : 3
    this.#nodes = new Uint32Array(2 ** this.#dimension)
  }

  load(brick: number): void {
    if (brick === this.brick) return
    this.brick = brick
    this.#bricks.cornersOf(brick, this.#nodes)
    this.#local.set(FIRST_GUESS)
    this.#evaluate()
    const m = this.#jacobian
    let longest = 0
    for (let k = 0; k < this.#dimension; k++) {
      longest = Math.max(longest, m[k] ** 2 + m[k + 3] ** 2 + m[k + 6] ** 2)
    }
    // A brick that has no volume holds no point.
    this.size = invert(m, this.#toCells) ? Math.sqrt(longest) : NaN
    this.#toCells.fill(0, 3 * this.#dimension)
  }

  /** Writes the position in the data of some local coordinates. */
  pointAt(local: readonly number[], target: Float64Array): void {
    this.#local.set(local)
    this.#evaluate()
    target.set(this.#mapped)
  }

  /**
   * Inverts the map by Newton's method, to find the position in the brick that is nearest to a
   * point. Returns the distance between the two, or infinity if the point is beyond the brick's
   * sides.
   */
  findNearest(point: Float64Array): number {
    const [local, residual, normal] = [this.#local, this.#residual, this.#normal]
    const tolerance = BOUNDARY_TOLERANCE * this.size
    if (!(tolerance > 0)) return Infinity
    local.set(FIRST_GUESS)
    for (let i = 0; i < MAX_ITERATIONS; i++) {
      this.#evaluate()
      for (let k = 0; k < 3; k++) residual[k] = point[k] - this.#mapped[k]
      addScaled(residual, normal, -dot(residual, normal))
      if (dot(residual, residual) <= (PRECISION * this.size) ** 2) break
      if (!invert(this.#jacobian, this.#inverse)) break
      multiply(this.#inverse, residual, this.#step)
      addScaled(local, this.#step, 1)
    }
    for (let k = 0; k < 3; k++) local[k] = Math.min(1, Math.max(0, local[k]))
    this.#evaluate()
    for (let k = 0; k < 3; k++) residual[k] = point[k] - this.#mapped[k]
    const height = dot(residual, normal)
    addScaled(residual, normal, -height)
    // Over a ridge of a sheet lies a wedge that is above neither brick. Both reach out to cover it.
    const isBeside = !(Math.sqrt(dot(residual, residual)) <= tolerance + Math.abs(height))
    return isBeside || Math.abs(height) > this.size / 2 ? Infinity : distance(point, this.#mapped)
  }

  /** Fills a stencil for the position that `findNearest` found. */
  fill(stencil: Stencil): void {
    stencil.count = 0
    for (let i = 0; i < this.#nodes.length; i++) stencil.add(this.#nodes[i], this.#weights[i])
    stencil.point.set(this.#mapped)
    stencil.normal.set(this.#normal)
    stencil.toCells.set(this.#toCells)
  }

  /** Computes the weights, the position and the Jacobian at `#local`. */
  #evaluate(): void {
    const [local, mapped, m, positions] = [
      this.#local,
      this.#mapped,
      this.#jacobian,
      this.#positions,
    ]
    const isSheet = this.#dimension === 2
    mapped.fill(0)
    m.fill(0)
    // Sums are taken from the first corner, so that a small brick far from the origin keeps its digits.
    const origin = 3 * this.#nodes[0]
    for (let corner = 0; corner < this.#nodes.length; corner++) {
      const r = corner & 1 ? local[0] : 1 - local[0]
      const s = corner & 2 ? local[1] : 1 - local[1]
      const t = isSheet ? 1 : corner & 4 ? local[2] : 1 - local[2]
      this.#weights[corner] = r * s * t
      for (let k = 0; k < 3; k++) {
        const offset = positions[3 * this.#nodes[corner] + k] - positions[origin + k]
        mapped[k] += r * s * t * offset
        m[3 * k] += (corner & 1 ? offset : -offset) * s * t
        m[3 * k + 1] += (corner & 2 ? offset : -offset) * r * t
        m[3 * k + 2] += (corner & 4 ? offset : -offset) * r * s
      }
    }
    for (let k = 0; k < 3; k++) mapped[k] += positions[origin + k]
    if (isSheet) this.#findNormal()
  }

  #findNormal(): void {
    const [m, normal, cross] = [this.#jacobian, this.#normal, this.#step]
    cross[0] = m[3] * m[7] - m[6] * m[4]
    cross[1] = m[6] * m[1] - m[0] * m[7]
    cross[2] = m[0] * m[4] - m[3] * m[1]
    // At a triangle's repeated corner there is no normal, so the previous one is kept.
    if (normalize(cross) > 0) normal.set(cross)
    for (let k = 0; k < 3; k++) m[3 * k + 2] = normal[k]
  }
}
