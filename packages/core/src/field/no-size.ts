import { constantOf } from '../mappings/channel-scale.js'
import type { RowBuffers } from '../packing/row-buffers.js'
import { throughRange } from '../scales/range.js'
import type { Table } from '../table/table.js'
import type { Model } from './model.js'

const SIZES = ['size', 'sizeX', 'sizeY', 'sizeZ'] as const

/** A lane is float32, so its zero may be off by this share of its largest value. */
const LANE_ERROR = 1e-4

/**
 * Tells whether a row's glyph covers nothing, because its size is zero or two of its sides are.
 * There is no such test if no row can be one.
 */
export function noSizeTest(model: Model, table: Table, buffers: RowBuffers) {
  const reachesZero = SIZES.some((name) => buffers[name].low <= LANE_ERROR * buffers[name].high)
  if (!reachesZero) return undefined
  const [size, x, y, z] = SIZES.map((channel): ((row: number) => number) => {
    const scale = model.scales[channel]
    const constant = constantOf(model.assignments[channel]) ?? 1
    if (!scale) return () => constant
    const unitOf = scale.transfer.unitsOf(scale.columnOf(table))
    return (row) => {
      const output = throughRange(scale.range, scale.transfer, unitOf(row))
      return Number.isNaN(output) ? scale.missing : output
    }
  })
  return (row: number) =>
    size(row) <= 0 || Number(x(row) <= 0) + Number(y(row) <= 0) + Number(z(row) <= 0) >= 2
}
