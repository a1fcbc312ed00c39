import type { Domain } from './domain.js'
import { Stencil } from './locator.js'
import { addScaled, dot, normalize } from './vectors.js'

/** A vector counts as zero below this fraction of the largest component of the nodes round it. */
const ZERO = 1e-6

/** What a flow is at a point. It is `absent` outside the data, and where a value is missing. */
export type FlowState = 'moving' | 'still' | 'absent'

/** A vector at each node of a domain, interpolated between them. */
export class Flow {
  readonly domain: Domain
  /** The nodes round the point that was last read. */
  readonly stencil = new Stencil()
  readonly #values: ArrayLike<number>
  readonly #size: number

  /** `values` has `size` numbers for each node: 2 or 3. */
  constructor(domain: Domain, values: ArrayLike<number>, size: number) {
    this.domain = domain
    this.#values = values
    this.#size = size
  }

  /** Writes the unit vector along the flow at a point. On a sheet, that is its part along the sheet. */
  read(point: Float64Array, direction: Float64Array): FlowState {
    const { stencil } = this
    if (!this.domain.locator.locate(point, stencil, this.#isKnown)) return 'absent'
    const values = this.#values
    const size = this.#size
    direction.fill(0)
    let largest = 0
    for (let i = 0; i < stencil.count; i++) {
      for (let k = 0; k < size; k++) {
        const value = values[size * stencil.nodes[i] + k]
        direction[k] += stencil.weights[i] * value
        largest = Math.max(largest, Math.abs(value))
      }
    }
    if (!Number.isFinite(largest)) return 'absent'
    // Dividing first keeps the squares of very large and very small vectors in range.
    for (let k = 0; k < 3; k++) direction[k] /= largest
    addScaled(direction, stencil.normal, -dot(direction, stencil.normal))
    return normalize(direction) > ZERO ? 'moving' : 'still'
  }

  readonly #isKnown = (node: number): boolean => {
    for (let k = 0; k < this.#size; k++) {
      if (!Number.isFinite(this.#values[this.#size * node + k])) return false
    }
    return true
  }
}
