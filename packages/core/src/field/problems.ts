import type { Memo } from '../cache/memo.js'
import { FAINTEST } from '../display/display.js'
import type { Problem } from '../errors/problem.js'
import type { ChannelScale } from '../mappings/channel-scale.js'
import { rulesOf, type Channel } from '../mappings/channels.js'
import { tensorsOf } from '../mappings/tensor-column.js'
import { hides, readLane, type Lane } from '../packing/lane.js'
import { packScalar } from '../packing/pack-scalar.js'
import type { RowBuffers } from '../packing/row-buffers.js'
import { quantitiesOf, toNumber } from '../table/coerce.js'
import { derive, magnitudeOf } from '../table/derive.js'
import { extentOf } from '../table/extent.js'
import type { Table } from '../table/table.js'
import { keysOf } from '../time/pairing.js'
import { offCenter, outsideDomain } from './domain-problems.js'
import type { Model } from './model.js'
import { countWhere, problemList, type Note } from './note.js'

/** The flaws that a table has under a field's mappings. */
export function findProblems(
  model: Model,
  table: Table,
  buffers: RowBuffers,
  memo: Memo,
): Problem[] {
  if (table.length === 0) return []
  const { problems, note } = problemList(table)

  const shown = Object.entries(model.scales).filter(([name]) => model.shown.has(name as Channel))
  const scales: Model['scales'] = Object.fromEntries(shown)
  const { color, ...others } = scales
  if (color) missingValues(color, buffers.color, table, note)
  for (const scale of Object.values(others)) {
    if (!scale || (scale === others.size && model.sizedByLength)) continue
    missingValues(scale, packScalar(scale, table, memo), table, note)
  }
  for (const scale of Object.values(scales)) if (scale) quantitiesAsText(scale, table, note)
  const parameters = model.shown.has('shape') ? model.parameters : []
  parameters.forEach((scale, k) => missingValues(scale, buffers.parameters[k], table, note))
  for (const scale of [...Object.values(scales), ...parameters]) {
    if (!scale || (scale === others.size && model.sizedByLength)) continue
    // A backdrop is cut at the box, which the count of rows reports.
    const isCut = model.backdrop && rulesOf(scale.channel).role === 'axis' && !scale.transfer.clamp
    if (!isCut) outsideDomain(scale, table, memo, note)
  }
  if (color) offCenter(color, table, memo, note)

  const { kind, colors, clear, translucent } = buffers.palette
  const clearing =
    clear && color ? color : mayBeTooFaint(buffers) && (others.opacity ?? (translucent && color))
  if (clearing) {
    const alphaOf = (row: number) =>
      colors[kind === 'rows' ? row : Math.floor(readLane(buffers.color, row))] >>> 24
    const count = memo.get(table, 'clear rows', [buffers.opacity, buffers.color, colors], () =>
      countWhere(table, (row) => readLane(buffers.opacity, row) * alphaOf(row) < 255 * FAINTEST),
    )
    // Own colours that are missing are hidden by making them clear.
    const missing = kind === 'rows' && hides(buffers.color) ? buffers.color.gaps : 0
    note('transparent', clearing, count - missing, 'with an opacity of zero, not drawn', true)
  }
  if (model.shown.has('direction')) orientationProblems(model, table, buffers, note)
  repeatedSteps({ ...model, scales }, table, memo, note)
  timeProblems(model, table, memo, note)
  return problems
}

/** Whether a row's opacity, times that of its colour, can be too little to draw. */
export const mayBeTooFaint = ({ opacity, palette }: RowBuffers) =>
  opacity.low < (palette.translucent ? 255 : 1) * FAINTEST

function missingValues(scale: ChannelScale, lane: Lane, table: Table, note: Note): void {
  if (lane.gaps === 0) return
  const { type, custom } = scale.transfer
  const hidden = Number.isNaN(lane.missing)
  const tell = (code: string, count: number, flaw: string, remedy = '') =>
    note(
      code,
      scale,
      count,
      `${flaw}, ${hidden ? 'not drawn' : 'shown as missing'}${remedy}`,
      hidden,
    )
  const given = scale.columnOf(table)
  const column = type === 'ordinal' || type === 'identity' ? given : quantitiesOf(given)
  const absent = column.type === 'object' ? 0 : Math.min(lane.gaps, extentOf(column).missing)
  let invalid = Math.min(absent, column.invalid)
  tell('missing', absent - invalid, 'with no value')

  const rest = lane.gaps - absent
  if (custom) tell('unmapped', rest, 'for which map gave no number')
  else if (type === 'log') {
    tell('not-positive', rest, 'at or below zero on a log scale', '. Scale "symlog" shows them')
  } else if (type === 'ordinal') tell('outside-domain', rest, 'with a value that the domain lacks')
  else invalid += rest
  tell('invalid', invalid, 'with a value of another kind')
}

/** As `d3.csv` gives them. Codes with a leading zero are text by right. */
function quantitiesAsText(scale: ChannelScale, table: Table, note: Note): void {
  const { spec, transfer } = scale
  if (!transfer.categories || spec.scale || spec.domain || spec.map) return
  const column = scale.columnOf(table)
  const spelled = (text: string) => !text || (toNumber(text) < Infinity && !/^0\d/.test(text))
  if (
    !column.categories.some(Boolean) ||
    !derive(column, 'spelled', () => column.categories.every(spelled))
  )
    return
  const flaw =
    'with a number or date as text, shown as a category. Set scale "linear", "time" or "ordinal"'
  note('numeric-text', scale, table.length - extentOf(column).missing, flaw)
}

function orientationProblems(model: Model, table: Table, buffers: RowBuffers, note: Note): void {
  const { tensor, direction, assignments, scales } = model
  const turned = assignments.tensor ?? assignments.direction
  if (!turned) return
  const kind = assignments.tensor ? 'tensor' : 'vector'
  note(
    `no-${kind}`,
    turned,
    buffers.rotation?.gaps ?? 0,
    `with a zero or missing ${kind}, not drawn`,
    true,
  )
  if (tensor) {
    const { asymmetric } = tensorsOf(tensor.columnOf(table), tensor.label)
    note('asymmetric', tensor, asymmetric, 'with a tensor that is not symmetric, symmetrised')
  }
  if (direction && Array.isArray(direction.spec.missing)) {
    const { missing } = extentOf(magnitudeOf(direction.columnOf(table)))
    note('missing', direction, missing, 'with no value, shown as missing')
  }
  if (model.sizedByLength && scales.size?.transfer.clamp) {
    const lengths = scales.size.columnOf(table)
    const limit = Math.max(...scales.size.transfer.domain)
    const longer =
      extentOf(lengths).max > limit
        ? derive(lengths, `over ${limit}`, () =>
            countWhere(table, (row) => lengths.values[row] > limit),
          )
        : 0
    const flaw = `longer than ${+limit.toPrecision(3)}, drawn at that length. Set domain to change it`
    note('clamped', turned, longer, flaw)
  }
}

/** Categories that look like earlier ones, because the colours or shapes ran out. */
function repeatedSteps({ scales, family }: Model, table: Table, memo: Memo, note: Note): void {
  const { color, shape } = scales
  const colors = color && new Set(color.palette.colors.subarray(0, -1)).size
  const supplies = [
    [color, colors, 'colour'],
    [shape, family.levels, 'shape'],
  ] as const
  for (const [scale, supply = 0, what] of supplies) {
    const needed = scale?.transfer.custom ? 0 : (scale?.transfer.categories?.length ?? 0)
    if (!scale || needed <= supply || scale.spec.range) continue
    const column = scale.columnOf(table)
    const count = memo.get(table, `repeated ${what}`, [column, scale.transfer.key, supply], () => {
      const unitOf = scale.transfer.unitsOf(column)
      return countWhere(table, (row) => unitOf(row) * (needed - 1) > supply - 0.5)
    })
    const flaw = `with a ${what} that another category has too: there are ${supply} for ${needed}`
    note(`repeated-${scale.channel}`, scale, count, flaw)
  }
}

function timeProblems({ timeline }: Model, table: Table, memo: Memo, note: Note): void {
  const { time, key } = timeline
  const times = time && quantitiesOf(time.columnOf(table))
  if (time && times) note('missing', time, extentOf(times).missing, 'with no time, not drawn', true)
  if (!key) return
  const keys = key.columnOf(table)
  const count = memo.get(table, 'repeated keys', [keys, times], () => {
    const keyOf = keysOf(keys)
    const seen = new Set<string>()
    return countWhere(table, (row) => {
      const own = keyOf(row)
      return own !== null && seen.size === seen.add(`${times?.values[row]} ${own}`).size
    })
  })
  note('repeated-key', key, count, 'with the key of an earlier row at that time, matched in order')
}
