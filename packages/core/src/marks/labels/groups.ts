import { paletteOf } from '../../color/palette.js'
import {
  DIMMED,
  isInside,
  keyframesOf,
  rowOfItem,
  type Display,
  type Keyframe,
} from '../../display/display.js'
import { glyphTest } from '../../display/drawn-rows.js'
import { forScalarChannels, numberRulesOf } from '../../mappings/channels.js'
import { constantLane, plainLane, readLane } from '../../packing/lane.js'
import { categoryKey } from '../../table/coerce.js'
import type { Column } from '../../table/column.js'
import { numberValues } from '../../table/number-values.js'
import {
  dataRowOf,
  hasCell,
  isSelected,
  NO_LABEL,
  ORDINARY,
  priorityOf,
  SELECTED,
  type Candidates,
  type LabelColumns,
} from './candidates.js'

/** Candidates that each stand for a group of rows. */
export interface Groups {
  readonly candidates: Candidates
  /** An item for each group, at the mean position of its rows that are drawn. */
  readonly display: Display
  /** What identifies each group from one display to the next. */
  readonly keys: readonly string[]
  /** The colour that all rows of each group share, if they do, packed as a palette's are. */
  readonly colors: readonly (number | undefined)[]
}

/** What the rows of one group add up to in one keyframe. */
interface Total {
  count: number
  readonly sum: number[]
  selected: boolean
  color?: number
  /** The highest priority among the rows that have a text, and that text's cell. */
  priority: number
  cell?: { column: Column; row: number }
}

/** Gathers the items of a display by the values of `by`. A row without one is in no group. */
export function groupCandidates(display: Display, all: readonly LabelColumns[]): Groups {
  const groupIndices = new Map<string, number>()
  const tables = all.map((columns) => ({ ...columns, groupOf: indexGroups(columns, groupIndices) }))
  const keys = [...groupIndices.keys()]
  const keyframes = keyframesOf(display)
  const totals = keyframes.map((keyframe) => {
    // The keyframe that a transition starts from has no table, so its items take their new groups.
    const groupsFrom = keyframe.table ? keyframe : display.to
    const columns = tables.find(({ table }) => table === groupsFrom.table)
    return columns ? totalsOf(display, keyframe, groupsFrom, columns) : new Map<number, Total>()
  })
  const latest = keys.map((_, group) => totals.findLast((each) => each.has(group))?.get(group))
  const [from, to = from] = keyframes.map((each, k) => keyframeOf(each, totals[k], keys.length))
  const scoreOf = (total?: Total) => (all[0].priority ? total?.priority : total?.count) ?? 0
  const tierOf = (total?: Total) => (!total?.cell ? NO_LABEL : total.selected ? SELECTED : ORDINARY)
  return {
    keys,
    colors: latest.map((total) => total?.color),
    display: { ...display, count: keys.length, to, from: display.from && from, partial: true },
    candidates: {
      tiers: Uint8Array.from(latest, tierOf),
      scores: Float64Array.from(latest, scoreOf),
      cellOf: (group, mix) => (mix < 0.5 && totals[0].get(group)?.cell) || latest[group]?.cell,
      itemOf: (table, row) => tables.find((each) => each.table === table)?.groupOf(row) ?? -1,
    },
  }
}

/** Adds new groups to `groupIndices`. Returns a function that gives the group of a row, or −1. */
function indexGroups({ by, text }: LabelColumns, groupIndices: Map<string, number>) {
  const column = by ?? text
  const { codes, firstRows } = numberValues(column)
  const groups = firstRows.map((row) => {
    if (!hasCell(column, row)) return -1
    const key = categoryKey(column.get(row))
    if (!groupIndices.has(key)) groupIndices.set(key, groupIndices.size)
    return groupIndices.get(key) ?? -1
  })
  return (row: number) => groups[codes[row]] ?? -1
}

function totalsOf(
  { count, family, cut }: Display,
  keyframe: Keyframe,
  groupsFrom: Keyframe,
  { text, priority, groupOf }: LabelColumns & { groupOf: (row: number) => number },
): Map<number, Total> {
  const totals = new Map<number, Total>()
  const hasGlyph = glyphTest(keyframe, family)
  const { x, y, z, color, palette } = keyframe.buffers
  for (let item = 0; item < count; item++) {
    const row = rowOfItem(keyframe, item)
    const dataRow = dataRowOf(groupsFrom, item)
    const group = dataRow < 0 ? -1 : groupOf(dataRow)
    if (group < 0 || !hasGlyph(row)) continue
    const position = [readLane(x, row), readLane(y, row), readLane(z, row)]
    if (cut && !isInside(cut, position)) continue

    const packedColor =
      palette.colors[palette.kind === 'rows' ? row : Math.floor(readLane(color, row))]
    let total = totals.get(group)
    if (!total) {
      total = { count: 0, sum: [0, 0, 0], selected: false, color: packedColor, priority: -Infinity }
      totals.set(group, total)
    }
    total.count++
    for (let k = 0; k < 3; k++) total.sum[k] += position[k]
    total.selected ||= isSelected(keyframe, row)
    if (packedColor !== total.color) total.color = undefined
    const own = priority ? priorityOf(priority, dataRow) : -Infinity
    if ((!total.cell || own > total.priority) && hasCell(text, dataRow)) {
      total.priority = own
      total.cell = { column: text, row: dataRow }
    }
  }
  return totals
}

/** A keyframe with a row for each group. A group with no rows in it gets no position. */
function keyframeOf({ hasSelection }: Keyframe, totals: Map<number, Total>, count: number) {
  const means = [0, 1, 2].map(() => new Float32Array(count).fill(NaN))
  const flags = new Uint8Array(count)
  for (const [group, total] of totals) {
    total.sum.forEach((sum, k) => (means[k][group] = sum / total.count))
    if (hasSelection && !total.selected) flags[group] = DIMMED
  }
  const [x, y, z] = means.map(plainLane)
  const buffers = {
    ...forScalarChannels((channel) => constantLane(numberRulesOf(channel).rest)),
    ...{ x, y, z, count, glyphSize: 0, parameters: [] },
    color: constantLane(0),
    palette: paletteOf('steps', Uint32Array.of(0xff000000)),
  }
  return { buffers, ranges: [], flags, hasSelection } satisfies Keyframe
}
