import type { Memo } from '../cache/memo.js'
import { isDivergingScheme } from '../color/named-schemes.js'
import type { ChannelScale } from '../mappings/channel-scale.js'
import { quantitiesOf } from '../table/coerce.js'
import { extentOf } from '../table/extent.js'
import type { Table } from '../table/table.js'
import { countWhere, type Note } from './note.js'

/** Values past the ends of a continuous scale, which are either held there or drawn beyond. */
export function outsideDomain(scale: ChannelScale, table: Table, memo: Memo, note: Note): void {
  const { type, domain, categories, custom, clamp, steps } = scale.transfer
  if (categories || custom || type === 'identity') return
  const column = quantitiesOf(scale.columnOf(table))
  const { values } = column
  // A float32 0.1 is a little more than 0.1, but is not outside a domain that ends there.
  const stops = values instanceof Float32Array ? domain.map(Math.fround) : domain
  const [low, high] = [stops[0], stops[stops.length - 1]].sort((a, b) => a - b)
  const { min, max } = extentOf(column, type === 'log')
  if (min >= low && max <= high) return
  // Values beyond the extent are missing, and are counted as such.
  const isOutside = (value: number) => value >= min && value <= max && (value < low || value > high)
  const count = memo.get(column, `outside ${scale.channel}`, [low, high, min], () =>
    countWhere(table, (row) => isOutside(values[row])),
  )
  if (clamp || steps !== undefined || scale.channel === 'color') {
    note('clamped', scale, count, 'outside the domain, shown at its nearer end')
  } else note('outside-domain', scale, count, 'outside the domain, drawn beyond its ends')
}

/** Values of both signs on a diverging scheme whose middle was left to fall where it may. */
export function offCenter(scale: ChannelScale, table: Table, memo: Memo, note: Note): void {
  const { spec, transfer } = scale
  const chosen = spec.scale ?? spec.domain ?? spec.pivot ?? spec.range ?? spec.map
  if (chosen !== undefined || transfer.type !== 'linear' || !isDivergingScheme(spec.scheme)) return
  const [low, high] = transfer.domain
  if (low >= 0 || high <= 0) return
  const middle = low / 2 + high / 2
  const column = scale.columnOf(table)
  const { values } = column
  const isMisplaced = (value: number) =>
    middle > 0 ? value >= 0 && value < middle : value <= 0 && value > middle
  const count = memo.get(column, 'off center', middle, () =>
    countWhere(table, (row) => isMisplaced(values[row])),
  )
  const flaw = `coloured as if ${middle > 0 ? 'below' : 'above'} zero, which is not the scheme's middle`
  note('off-center', scale, count, `${flaw}. Set scale "diverging", or "linear" to keep it so`)
}
