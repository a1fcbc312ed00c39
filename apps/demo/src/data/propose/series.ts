import type { Table } from 'glyphfield/core'
import type { Look } from '../../view/view.js'
import type { Candidates } from '../candidates.js'
import { correlation } from '../profile.js'
import { categoryAxis } from './category-axis.js'
import { groupColor, MOST_COLORS, proposeColor, quantityColor } from './color.js'
import { legible } from './crowd.js'
import type { Keys } from './keys.js'
import { axesFor, isSigned, sizeFor } from './scales.js'
import { scatter } from './scatter.js'

/** With more moments, a line says more than playing them would. */
const MOST_PLAYED = 60
/** More glyphs than this along a line would hide it. */
const MOST_BEADS = 300

/** A table with a row for each moment, or for each moment of each group. */
export function overTime(columns: Candidates, { time, groups }: Keys): Look | undefined {
  const group = groups.at(0)
  const measures = columns.measures().filter((name) => name !== group)
  if (time === undefined || groups.length > 1 || measures.length === 0) return undefined
  // The dates of named things are facts about them, and no series.
  if (group === undefined && columns.having('name').length > 0) return undefined
  const [measure] = measures
  if (group === undefined) return oneLine(columns, time, measure)
  columns.take(group)
  const isMany = columns.levels(group) > MOST_COLORS
  if (isMany && measures.length >= 2 && columns.levels(time) <= MOST_PLAYED) {
    columns.take(time)
    return played(scatter(columns, group), time, group)
  }
  return manyLines(columns, time, measure, group)
}

export function played(look: Look, time: string, key: string): Look {
  return { ...look, channels: { ...look.channels, time: { from: time }, key: { from: key } } }
}

function takeAxes(columns: Candidates, time: string, measure: string) {
  columns.take(time, measure)
  const [x] = axesFor(columns.table, [time], { linear: true })
  const [y] = axesFor(columns.table, [measure])
  return { x, y }
}

function oneLine(columns: Candidates, time: string, measure: string): Look {
  const { table } = columns
  const { x, y } = takeAxes(columns, time, measure)
  const other = proposeColor(columns)
  const color =
    other ?? (isSigned(table.column(measure)) ? quantityColor(columns, measure) : undefined)
  const news = table.length <= MOST_BEADS ? columns.takeNews() : undefined
  const size = news === undefined ? undefined : sizeFor(table, news)
  const look = { channels: { x, y, ...(color && { color }), ...(size && { size }) } }
  if (!isSmooth(table, measure))
    return { ...look, ...legible(table.length, false, size !== undefined) }
  if (!color && table.length > MOST_BEADS) {
    return { ...look, glyphs: false, marks: [{ mark: 'lines', order: time }] }
  }
  const glyphSize = size ? 0.08 : table.length > MOST_BEADS ? 0.022 : 0.04
  return {
    ...look,
    glyphSize,
    marks: [{ mark: 'lines', order: time, width: 1, color: 'darkgray' }],
  }
}

/** Whether each value is like the one before. If not, a line through them is a scribble. */
function isSmooth(table: Table, measure: string): boolean {
  const values = [...table.column(measure).values.slice(0, 2000)]
  return values.length <= 30 || correlation(values.slice(1), values.slice(0, -1)) > 0.5
}

/** A few groups share one chart and have a colour each. More stand one behind another. */
function manyLines(columns: Candidates, time: string, measure: string, group: string): Look {
  const { x, y } = takeAxes(columns, time, measure)
  const lines = { mark: 'lines', by: group, order: time, width: 2 } as const
  const look = { glyphs: false, marks: [lines] }
  if (columns.levels(group) <= MOST_COLORS) {
    return { ...look, channels: { x, y, color: groupColor(columns, group) } }
  }
  const z = { ...categoryAxis(columns.table, group, measure), reverse: true }
  const color = quantityColor(columns, columns.takeNews() ?? measure)
  return { ...look, channels: { x, y, z, color }, aspect: [1, 0.45, 1.2], viewFrom: [0.45, 0.9, 1] }
}
