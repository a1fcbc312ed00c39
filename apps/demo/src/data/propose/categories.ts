import type { Look } from '../../view/view.js'
import type { Candidates } from '../candidates.js'
import { explainedShare, profileOf, ranksOf, sampleOf } from '../profile.js'
import { categoryAxis } from './category-axis.js'
import { groupColor, MOST_COLORS, proposeColor, quantityColor } from './color.js'
import { legible, tiles } from './crowd.js'
import type { Keys } from './keys.js'
import { labelsFor, nameOf } from './labels.js'
import { axesFor } from './scales.js'

/** The names that an upright axis has room for. */
const MOST_TICKS = 40
const MOST_DROPPED = 200

/** A table with a row for each combination of two or three keys, and one or two measures. */
export function crossTable(columns: Candidates, { time, groups }: Keys): Look | undefined {
  const { table } = columns
  const keys = time === undefined ? groups : [time, ...groups]
  const measures = columns.measures().filter((name) => !keys.includes(name))
  if (keys.length < 2 || measures.length === 0) return undefined
  if (measures.length > 2 && time === undefined) return undefined
  const [measure] = measures
  columns.take(...keys, measure)
  const axisOf = (key: string) =>
    key === time ? axesFor(table, [key], { linear: true })[0] : categoryAxis(table, key, measure)
  const [first, second] = keys.map(axisOf)
  const third = keys.at(2)
  const [amount] = axesFor(table, [measure])

  if (third !== undefined) {
    const color =
      columns.levels(third) <= MOST_COLORS
        ? groupColor(columns, third)
        : guideOrGroup(columns, third)
    return {
      channels: { x: first, y: amount, z: { ...second, reverse: time === undefined }, color },
      aspect: [1, 0.7, 1],
      glyphSize: table.length <= MOST_DROPPED ? 0.075 : 0.05,
      ...(table.length <= MOST_DROPPED && { marks: [{ mark: 'dropLines', opacity: 0.4 }] }),
    }
  }
  if (columns.levels(keys[1]) <= MOST_COLORS / 2) {
    const channels = { x: amount, y: first, color: groupColor(columns, keys[1]) }
    return { channels, ...legible(table.length, false, false) }
  }
  const color = quantityColor(columns, measure)
  return tiles(columns.levels(keys[1]), columns.levels(keys[0]), { x: second, y: first, color })
}

const guideOrGroup = (columns: Candidates, name: string) =>
  columns.roleOf(name) === 'group' ? groupColor(columns, name) : quantityColor(columns, name)

/** A table with one quantity: along x, with a line for each name or each group. */
export function dotPlot(columns: Candidates, quantity: string): Look {
  const { table } = columns
  columns.take(quantity)
  const [x] = axesFor(table, [quantity])
  const name = nameOf(columns)
  const isShortList = name !== undefined && table.length <= MOST_TICKS
  const row = isShortList ? name : (bestGroup(columns, quantity) ?? name)
  if (row === undefined) return alongIdentifier(columns, quantity)
  columns.take(row)
  const color = proposeColor(columns)
  const marks: Look['marks'] = isShortList
    ? [{ mark: 'dropLines', to: 'x' }]
    : labelsFor(columns, table.length)
  return {
    channels: { x, y: categoryAxis(table, row, quantity), ...(color && { color }) },
    ...legible(table.length, false, false),
    ...(marks.length > 0 && { marks }),
  }
}

/** The group that best explains a quantity, if possible among those whose names fit on an axis. */
function bestGroup(columns: Candidates, quantity: string): string | undefined {
  const ranks = ranksOf(columns.table.column(quantity))
  const scored = columns.having('group').map((name) => {
    const column = columns.table.column(name)
    const { distinct, filled } = profileOf(column)
    const score = filled * (1 + explainedShare(sampleOf(column), ranks))
    return { name, score: score + Number(distinct <= MOST_TICKS) }
  })
  return scored.sort((a, b) => b.score - a.score).at(0)?.name
}

function alongIdentifier(columns: Candidates, quantity: string): Look {
  const [axis] = axesFor(columns.table, [quantity])
  const from = columns.having('identifier').at(0)
  return { channels: from === undefined ? { x: axis } : { x: { from }, y: axis } }
}

/** A table with no quantity. Its rows pile up at each combination, so faint glyphs show how many. */
export function onlyCategories(columns: Candidates): Look {
  const { table } = columns
  const byLevels = columns.having('group').sort((a, b) => columns.levels(b) - columns.levels(a))
  const fitting = byLevels.filter((name) => columns.levels(name) <= MOST_TICKS)
  const names = [
    ...new Set([...fitting, ...byLevels, ...columns.having('identifier', 'name')]),
  ].slice(0, 2)
  if (names.length === 0) return { channels: {} }
  columns.take(...names)
  const [y, x] = names.map((name) => categoryAxis(table, name))
  const combinations = names.reduce((product, name) => product * columns.levels(name), 1)
  const pile = table.length / combinations
  if (pile > 2) {
    const opacity = { value: Math.max(0.02, Number((1 / pile).toFixed(2))) }
    return { channels: { ...(names.length > 1 && { x }), y, opacity } }
  }
  const color = proposeColor(columns)
  return { channels: { ...(names.length > 1 && { x }), y, ...(color && { color }) } }
}
