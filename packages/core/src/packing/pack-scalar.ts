import type { Memo } from '../cache/memo.js'
import type { ChannelScale } from '../mappings/channel-scale.js'
import { numberRulesOf, type ScalarChannel } from '../mappings/channels.js'
import { isStraight, throughRange } from '../scales/range.js'
import type { Table } from '../table/table.js'
import { bakedLane } from './baked-lane.js'
import type { Lane } from './lane.js'
import { straightLane } from './straight-lane.js'

/** Packs a channel that shows one number. The scale's `origin` is subtracted from it. */
export function packScalar(
  scale: ChannelScale,
  table: Table,
  memo: Memo,
  slot: string = scale.channel,
): Lane {
  const { transfer, range, shared = false, origin = 0 } = scale
  const rules = numberRulesOf(scale.channel as ScalarChannel)
  const column = scale.columnOf(table)
  const missing = scale.missing - origin
  const packing = { memo, table, slot, column, transfer, limits: rules.limits, missing, shared }
  // Compact values depend on the domain, so a change in another field would force a repack.
  const compact = rules.compact && !shared
  if (transfer.curve && transfer.steps === undefined && isStraight(range) && !compact) {
    return straightLane(packing, transfer.curve, range[0] - origin, range[1] - origin)
  }
  const output = (unit: number) => throughRange(range, transfer, unit) - origin
  return bakedLane(packing, output, [range, origin], rules.compact)
}
