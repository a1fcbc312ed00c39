import { refusal } from '../errors/checks.js'
import { describe } from '../errors/describe.js'
import { GlyphError } from '../errors/glyph-error.js'
import { rowCount, type Problem } from '../errors/problem.js'
import type { Column } from '../table/column.js'
import { numberValues } from '../table/number-values.js'
import { withoutBlanks } from '../table/blanks.js'
import type { Table } from '../table/table.js'
import type { Work } from './blocks.js'
import { closeBox, isOpen } from './cell-grid.js'
import { sumsOf } from './column-sums.js'
import { linksByKey } from './links.js'
import { readBins, readBounds, type CellOptions } from './options.js'
import { byCell, byGroup, keyedBlocks, type Partition } from './partition.js'
import { PositionSums } from './position-sums.js'
import { measureExtent, positionsOf } from './positions.js'
import { Slots } from './slots.js'
import { leftOut, summarizedNames, summaryTable, type SummaryRow } from './summary-table.js'
import { takeRows } from './take-rows.js'

/** The options of `summarize`. */
export interface SummarizeOptions extends CellOptions {
  /** Gives a row for each different value of this column, in place of one for each cell. */
  readonly group?: string
}

/** Summarises a table in one pass over its rows, after one for the extent if the bounds are open. */
export function* summarizeTable(
  table: Table<unknown>,
  options: SummarizeOptions,
): Work<Table<SummaryRow>> {
  const { by, group } = options
  // An empty array has no columns to look for.
  if (table.names.length === 0 && table.length === 0) {
    const none = new Float64Array(0)
    return summaryTable({ by, count: none, position: none, spread: none, columns: [], unplaced: 0 })
  }
  const names = summarizedNames(options, table.names, (name) => table.column(name).type).filter(
    (name) => name !== group,
  )
  const partition = yield* partitionOf(table, options)
  const slots = new Slots(partition.keyCount)
  const positionSums = new PositionSums()
  const maxSlots = Math.min(partition.keyCount, table.length)
  const columnSums = names.map((name) => sumsOf(table.column(name), maxSlots))
  for (const block of keyedBlocks(partition)) {
    const members = slots.membersOf(block)
    positionSums.add(members, block.positions)
    if (members.count > 0) for (const sums of columnSums) sums.add(members)
    yield
  }

  const order = slots.inOrder()
  const columns: [string, Column][] = []
  const problems = [...table.problems, ...names.flatMap((name) => invalidValues(table, name))]
  if (group !== undefined) {
    const groups = withoutBlanks(table.column(group))
    const { firstRows } = numberValues(groups)
    const rows = Array.from(order.keys, (key) => firstRows[key])
    columns.push([group, takeRows(groups, rows)])
    if (slots.ungrouped > 0) problems.push(leftOut(slots.ungrouped, group, 'group'))
  }
  for (const [k, name] of names.entries()) {
    columns.push([name, columnSums[k].columnOf(order.slots)])
    yield
  }
  return summaryTable({
    ...positionSums.figuresOf(order.slots),
    by,
    unit: group === undefined ? 'cell' : 'group',
    columns,
    unplaced: slots.unplaced,
    problems,
    links: linksByKey(partition, order.keys),
  })
}

function* partitionOf(table: Table<unknown>, options: SummarizeOptions): Work<Partition> {
  const positions = positionsOf(table, options.by)
  const box = readBounds('summarize', options.bounds, positions.axes)
  if (options.group !== undefined) return byGroup(positions, box, groupsOf(table, options))
  const bins = readBins('summarize', options.bins, positions.axes)
  const closed = isOpen(box) ? closeBox(box, yield* measureExtent(positions)) : box
  return byCell(positions, { ...closed, bins })
}

function groupsOf(table: Table<unknown>, { group, bins }: SummarizeOptions): Column {
  if (typeof group !== 'string') throw refusal('summarize: group', group, 'the name of a column')
  if (bins !== undefined) {
    const message = 'summarize makes either cells or groups, but has bins and group. Remove one.'
    throw new GlyphError('invalid-argument', message)
  }
  const column = table.column(group)
  if (column.type !== 'object') return column
  const message = `Column ${describe(group)} holds objects. Group by one that holds texts or numbers.`
  throw new GlyphError('wrong-column-type', message)
}

/** Reports cells such as a word among numbers, which no field sees once they are summarised. */
function invalidValues(table: Table<unknown>, label: string): Problem[] {
  const count = table.column(label).invalid
  const flaw = 'with a value of another kind, left out of the summary'
  const message = `${describe(label)}: ${rowCount(count)} ${flaw}.`
  return count > 0 ? [{ code: 'invalid', message, count, label }] : []
}
