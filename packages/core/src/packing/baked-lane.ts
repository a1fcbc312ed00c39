import { unlessSame } from '../cache/memo.js'
import { resume } from '../table/feed.js'
import { COMPACT_MISSING, COMPACT_ONE, type Lane } from './lane.js'
import { lookupLane } from './lookup-lane.js'
import { withMissing, type Packing } from './packing.js'

/** The least and the greatest of the values packed so far, and how many of them are missing. */
type Summary = Pick<Lane, 'low' | 'high' | 'gaps'>

/** A lane of any function of the unit, worked out for each row. `key` tells such functions apart. */
export function bakedLane(
  packing: Packing,
  output: (unit: number) => number,
  key: unknown,
  compact = false,
): Lane {
  const { memo, table, slot, column, transfer } = packing

  if (packing.shared && transfer.categories && !transfer.custom) {
    return lookupLane(packing, output, key)
  }
  const [min, max] = packing.limits
  const bake = (last?: Omit<Lane, 'missing'>) => {
    const { length } = column
    // The GPU reads whole 32-bit words.
    const [Type, padded] = compact ? [Uint16Array, length + (length % 2)] : [Float32Array, length]
    const resumed = resume<Float32Array | Uint16Array, Summary>(
      column.feed,
      slot,
      [transfer.key, key],
      Type,
      length,
      padded,
    )
    const { values } = resumed
    const unitOf = transfer.unitsOf(column)
    let { low, high, gaps } = resumed.found ?? { low: max, high: min, gaps: 0 }
    for (let i = resumed.start; i < length; i++) {
      const value = Math.max(min, Math.min(max, output(unitOf(i))))
      if (value < low) low = value
      if (value > high) high = value
      if (Number.isNaN(value)) gaps++
      if (!compact) values[i] = value
      else values[i] = Number.isNaN(value) ? COMPACT_MISSING : value * COMPACT_ONE + 0.5
    }
    resumed.found = { low, high, gaps }
    if (low > high) low = high = Math.max(0, min)
    const gain = compact ? 1 / COMPACT_ONE : 1
    return { values: unlessSame(values, last?.values), gain, bias: 0, min, max, gaps, low, high }
  }
  return withMissing(memo.get(table, slot, [column, transfer.key, key], bake), packing.missing)
}
