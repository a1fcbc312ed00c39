import { withCapacity, type Members } from './blocks.js'
import type { PositionBlock } from './positions.js'
import { SPREAD_AXES, type SummaryFigures } from './summary-table.js'

/** Offsets within a slot's sums: its count, its first position, three sums, and six of products. */
const [COUNT, FIRST, SUM, PRODUCT, STRIDE] = [0, 1, 4, 7, 13]

/**
 * Adds up the count, mean and covariance of each slot's positions. The sums are of differences from
 * the slot's first position, so a spread of centimetres is not lost at 6,400,000 metres.
 */
export class PositionSums {
  #sums: Float64Array = new Float64Array(0)

  add({ count, offsets, slots, slotCount }: Members, { x, y, z }: PositionBlock): void {
    const sums = (this.#sums = withCapacity(this.#sums, slotCount * STRIDE))
    for (let member = 0; member < count; member++) {
      const i = offsets[member]
      const at = slots[member] * STRIDE
      if (sums[at + COUNT]++ === 0) {
        sums[at + FIRST] = x[i]
        sums[at + FIRST + 1] = y[i]
        sums[at + FIRST + 2] = z[i]
      }
      const dx = x[i] - sums[at + FIRST]
      const dy = y[i] - sums[at + FIRST + 1]
      const dz = z[i] - sums[at + FIRST + 2]
      sums[at + SUM] += dx
      sums[at + SUM + 1] += dy
      sums[at + SUM + 2] += dz
      sums[at + PRODUCT] += dx * dx
      sums[at + PRODUCT + 1] += dy * dy
      sums[at + PRODUCT + 2] += dz * dz
      sums[at + PRODUCT + 3] += dx * dy
      sums[at + PRODUCT + 4] += dy * dz
      sums[at + PRODUCT + 5] += dx * dz
    }
  }

  /** The figures of some slots, in the order given. */
  figuresOf(slots: Int32Array): Pick<SummaryFigures, 'count' | 'position' | 'spread'> {
    const sums = this.#sums
    const count = new Float64Array(slots.length)
    const position = new Float64Array(3 * slots.length)
    const spread = new Float64Array(6 * slots.length)
    slots.forEach((slot, row) => {
      const at = slot * STRIDE
      const n = (count[row] = sums[at + COUNT])
      const shift = (k: number) => sums[at + SUM + k] / n
      for (let k = 0; k < 3; k++) position[3 * row + k] = sums[at + FIRST + k] + shift(k)
      for (let k = 0; k < 6; k++) {
        const [first, second] = SPREAD_AXES[k]
        spread[6 * row + k] = sums[at + PRODUCT + k] / n - shift(first) * shift(second)
      }
    })
    return { count, position, spread }
  }
}
