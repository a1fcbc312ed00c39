import type { Table } from 'glyphfield/core'
import type { Look } from '../../view/view.js'
import type { Candidates } from '../candidates.js'
import { correlation, likeness } from '../profile.js'
import { categoryAxis } from './category-axis.js'
import { groupColor, MOST_COLORS, proposeColor, quantityColor } from './color.js'
import { legible } from './crowd.js'
import type { Keys } from './keys.js'
import { axesFor, isSigned } from './scales.js'
import { scatter } from './scatter.js'

/** With more moments, a line says more than playing them would. */
const MOST_PLAYED = 60
/** More glyphs than this along a line would hide it. */
const MOST_BEADS = 300
/** More lines than this, one behind another, leave no room for their names. */
const MOST_RIDGES = 30

/** A table with a row for each moment, or for each moment of each group. */
export function overTime(columns: Candidates, { time, groups }: Keys): Look | undefined {
  const group = groups.at(0)
  const measures = columns.measures().filter((name) => name !== group)
  if (time === undefined || groups.length > 1 || measures.length === 0) return undefined
  // The dates of named things are facts about them, and no series.
  if (group === undefined && columns.having('name').length > 0) return undefined
  columns.take(group)
  if (group !== undefined && isWorthPlaying(columns, time, group, measures)) {
    columns.take(time)
    return played(scatter(columns, group), time, group)
  }
  const [measure] = measures
  columns.take(time, measure)
  const [x] = axesFor(columns.table, [time], { linear: true })
  const [y] = axesFor(columns.table, [measure])
  const chart = { time, measure, axes: { x, y } }
  return group === undefined ? oneLine(columns, chart) : manyLines(columns, chart, group)
}

interface Chart {
  readonly time: string
  readonly measure: string
  readonly axes: Look['channels']
}

/** Whether many things have two measures that tell different stories, at a few moments. */
function isWorthPlaying(columns: Candidates, time: string, group: string, measures: string[]) {
  const good = measures.filter((name) => columns.flaws(name) < 3)
  const [first, ...others] = good.map((name) => columns.table.column(name))
  return (
    columns.levels(group) > MOST_COLORS &&
    columns.levels(time) <= MOST_PLAYED &&
    others.some((other) => likeness(first, other) < 0.9)
  )
}

export function played(look: Look, time: string, key: string): Look {
  return { ...look, channels: { ...look.channels, time: { from: time }, key: { from: key } } }
}

function oneLine(columns: Candidates, { time, measure, axes }: Chart): Look {
  const { table } = columns
  const bySign = isSigned(table.column(measure)) ? quantityColor(columns, measure) : undefined
  const color = proposeColor(columns) ?? bySign
  const channels = { ...axes, ...(color && { color }) }
  const glyphs = legible(table.length, false, false)
  if (!isSmooth(table, measure)) return { channels, ...glyphs }
  const line = { mark: 'lines', order: time } as const
  // Groups that change from row to row show only as beads.
  const isGrouped = columns.roleOf(String(color?.from)) === 'group'
  if (table.length > MOST_BEADS && !isGrouped) return { channels, glyphs: false, marks: [line] }
  const glyphSize = table.length > MOST_BEADS ? 0.022 : 0.04
  return { channels, glyphSize, marks: [{ ...line, width: 1, color: 'darkgray' }] }
}

/** Whether each value is like the one before. If not, a line through them is a scribble. */
function isSmooth(table: Table, measure: string): boolean {
  const values = [...table.column(measure).values.slice(0, 2000)]
  return values.length <= 30 || correlation(values.slice(1), values.slice(0, -1)) > 0.5
}

/** A few groups have a colour each. More stand one behind another, and very many share a chart again. */
function manyLines(columns: Candidates, { time, measure, axes }: Chart, group: string): Look {
  const { table } = columns
  const lines = { mark: 'lines', by: group, order: time, width: 2 } as const
  const look = { glyphs: false, marks: [lines] }
  if (columns.levels(group) <= MOST_COLORS) {
    return { ...look, channels: { ...axes, color: groupColor(columns, group) } }
  }
  if (table.column(group).type !== 'category') {
    return { ...look, channels: { ...axes, color: quantityColor(columns, group) } }
  }
  const color = proposeColor(columns) ?? quantityColor(columns, measure)
  if (columns.levels(group) > MOST_RIDGES) {
    return {
      ...look,
      channels: { ...axes, color },
      marks: [{ ...lines, width: 1 }],
      tooltipTitle: group,
    }
  }
  const z = { ...categoryAxis(table, group, measure), reverse: true }
  const channels = { ...axes, z, color }
  return { ...look, channels, aspect: [1, 0.5, 1.4], viewFrom: [0.25, 1.1, 1] }
}
