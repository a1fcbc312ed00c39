import type { Bricks } from './bricks.js'
import { SLACK, type Stencil } from './locator.js'
import { addScaled, distance, dot, invert, multiply, normalize } from './vectors.js'

/** Near the middle, but at no round numbers, from which a step could land on a collapsed edge. */
const FIRST_GUESS = [0.4871, 0.4693, 0.4519]
const MOST_ITERATIONS = 16
/** Newton's method stops this near to the point, as a share of the brick's size. */
const PRECISION = 1e-10

/** The map between one brick's own coordinates, each from 0 to 1, and the data's. */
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
  readonly #place = new Float64Array(3)
  /** Its columns are the brick's axes there. A sheet has its unit normal as the third. */
  readonly #jacobian = new Float64Array(9)
  readonly #normal = new Float64Array(3)
  readonly #toCells = new Float64Array(9)
  readonly #inverse = new Float64Array(9)
  readonly #miss = new Float64Array(3)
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

  /** Writes the point that has some coordinates in the brick. */
  pointAt(local: readonly number[], target: Float64Array): void {
    this.#local.set(local)
    this.#evaluate()
    target.set(this.#place)
  }

  /**
   * Finds the place in the brick that is nearest to a point, and gives how far off that is. It gives
   * infinity for a point beyond the brick's sides.
   */
  approach(point: Float64Array): number {
    const [local, miss, normal] = [this.#local, this.#miss, this.#normal]
    const slack = SLACK * this.size
    if (!(slack > 0)) return Infinity
    local.set(FIRST_GUESS)
    for (let i = 0; i < MOST_ITERATIONS; i++) {
      this.#evaluate()
      for (let k = 0; k < 3; k++) miss[k] = point[k] - this.#place[k]
      addScaled(miss, normal, -dot(miss, normal))
      if (dot(miss, miss) <= (PRECISION * this.size) ** 2) break
      if (!invert(this.#jacobian, this.#inverse)) break
      multiply(this.#inverse, miss, this.#step)
      addScaled(local, this.#step, 1)
    }
    for (let k = 0; k < 3; k++) local[k] = Math.min(1, Math.max(0, local[k]))
    this.#evaluate()
    for (let k = 0; k < 3; k++) miss[k] = point[k] - this.#place[k]
    const height = dot(miss, normal)
    addScaled(miss, normal, -height)
    // Over a ridge of a sheet lies a wedge that is above neither brick. Both reach out to cover it.
    const isBeside = !(Math.sqrt(dot(miss, miss)) <= slack + Math.abs(height))
    return isBeside || Math.abs(height) > this.size / 2 ? Infinity : distance(point, this.#place)
  }

  /** Describes the place that `approach` found. */
  fill(stencil: Stencil): void {
    stencil.count = 0
    for (let i = 0; i < this.#nodes.length; i++) stencil.add(this.#nodes[i], this.#weights[i])
    stencil.point.set(this.#place)
    stencil.normal.set(this.#normal)
    stencil.toCells.set(this.#toCells)
  }

  /** Works out the weights, the place and the axes at `#local`. */
  #evaluate(): void {
    const [local, place, m, positions] = [this.#local, this.#place, this.#jacobian, this.#positions]
    const isSheet = this.#dimension === 2
    place.fill(0)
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
        place[k] += r * s * t * offset
        m[3 * k] += (corner & 1 ? offset : -offset) * s * t
        m[3 * k + 1] += (corner & 2 ? offset : -offset) * r * t
        m[3 * k + 2] += (corner & 4 ? offset : -offset) * r * s
      }
    }
    for (let k = 0; k < 3; k++) place[k] += positions[origin + k]
    if (isSheet) this.#findNormal()
  }

  #findNormal(): void {
    const [m, normal, cross] = [this.#jacobian, this.#normal, this.#step]
    cross[0] = m[3] * m[7] - m[6] * m[4]
    cross[1] = m[6] * m[1] - m[0] * m[7]
    cross[2] = m[0] * m[4] - m[3] * m[1]
    // At a triangle's repeated corner there is no normal, so the last one stands.
    if (normalize(cross) > 0) normal.set(cross)
    for (let k = 0; k < 3; k++) m[3 * k + 2] = normal[k]
  }
}
