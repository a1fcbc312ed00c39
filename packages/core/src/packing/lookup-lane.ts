import { unlessSame } from '../cache/memo.js'
import { numberValues } from '../table/number-values.js'
import { plainLane, type Lane } from './lane.js'
import { withMissing, type Packing } from './packing.js'

/**
 * A lane for categories: each row holds the number of its category, and a small table says what
 * that becomes. When another field brings new categories, only the table changes.
 */
export function lookupLane(packing: Packing, output: (unit: number) => number, key: unknown) {
  const { memo, table, slot, column, transfer } = packing
  const [min, max] = packing.limits
  const build = (last?: Omit<Lane, 'missing'>): Omit<Lane, 'missing'> => {
    const { codes, firstRows, counts } = numberValues(column)
    const unitOf = transfer.unitsOf(column)
    const outputs = Float32Array.from(firstRows, (row) =>
      Math.max(min, Math.min(max, output(unitOf(row)))),
    )
    const gaps = counts.reduce((sum, count, i) => sum + (Number.isNaN(outputs[i]) ? count : 0), 0)
    const { low, high } = plainLane(outputs)
    const lookup = unlessSame(outputs, last?.lookup)
    return { values: codes, lookup, gain: 1, bias: 0, min, max, gaps, low, high }
  }
  const lane = memo.get(table, `${slot} lookup`, [column, transfer.key, key], build)
  return withMissing(lane, packing.missing)
}
