import { isCategorical } from '../../view/channels.js'
import type { Look } from '../../view/view.js'
import type { Candidates } from '../candidates.js'
import { profileOf } from '../profile.js'
import { proposeColor, quantityColor } from './color.js'
import { isCrowd, legible, piles, summarised } from './crowd.js'
import { labelsFor } from './labels.js'
import { axesFor, isLongTailed, sizeFor } from './scales.js'

/** With this many good measures, any three would leave out most of the table. */
const WIDE = 12
/** The most rows times columns squared for which principal components take no noticeable time. */
const MOST_WORK = 2e7
/** With more rows, a size for each is not read. */
const MOST_SIZED = 2000
/** So few glyphs are read one by one: each has room for a drop line, and its group is worth a colour. */
const FEW = 80

/** Two or three quantities on the axes. `key` names the things, if they are played through time. */
export function scatter(columns: Candidates, key?: string): Look {
  const { table } = columns
  const place = (key === undefined ? onComponents(columns) : undefined) ?? onAxes(columns)
  const hasText = Object.values(place.channels).some(
    ({ from }) => table.has(String(from)) && isCategorical(table.column(String(from))),
  )
  if (key === undefined && isCrowd(table) && !hasText) return summarised(place)
  const piled = key === undefined && !place.components && piles(table, place)
  if (piled) return piled
  const glyphs = key === undefined ? table.length : columns.levels(key)
  const color = proposeColor(columns, { anyGroup: glyphs <= FEW }) ?? spareColor(columns)
  const sized =
    glyphs <= MOST_SIZED && !place.components ? columns.takeNews(isLongTailed) : undefined
  const size = sized === undefined ? undefined : sizeFor(table, sized)
  const isDeep = place.channels.z !== undefined
  const marks: Look['marks'] = labelsFor(columns, glyphs, key)
  if (isDeep && glyphs <= FEW) marks.push({ mark: 'dropLines', opacity: 0.4 })
  return {
    ...place,
    channels: { ...place.channels, ...(color && { color }), ...(size && { size }) },
    ...(marks.length > 0 && { marks }),
    ...legible(glyphs, isDeep, size !== undefined),
  }
}

/** With nothing new to show, colour takes a time, or a measure that is much like one on an axis. */
function spareColor(columns: Candidates) {
  const spare = [...columns.having('time'), ...columns.measures()]
  const from = spare.find((name) => profileOf(columns.table.column(name)).filled > 0.8)
  columns.take(from)
  return from === undefined ? undefined : quantityColor(columns, from)
}

function onAxes(columns: Candidates): Look {
  const takeTime = () => {
    const time = columns.having('time').at(0)
    columns.take(time)
    return time
  }
  const names = [0, 1].flatMap(() => columns.takeQuantity() ?? [])
  // A third axis costs ease of reading, so it is for a column that colour could not show instead.
  const hasMore = columns.having('measure', 'time', 'group').length > 1 || isCrowd(columns.table)
  const third = hasMore
    ? (columns.takeNews() ?? (isCrowd(columns.table) ? takeTime() : undefined))
    : undefined
  if (third !== undefined) names.push(third)
  // Time reads from left to right.
  names.sort((a, b) => Number(columns.roleOf(b) === 'time') - Number(columns.roleOf(a) === 'time'))
  const [x, y, z] = axesFor(columns.table, names, { linear: isCrowd(columns.table) })
  return { channels: { x, y, ...(third !== undefined && { z }) } }
}

function onComponents(columns: Candidates): Look | undefined {
  const { table } = columns
  const isFull = (name: string) => profileOf(table.column(name)).filled > 0.995
  const names = columns
    .having('measure')
    .filter((name) => columns.flaws(name) === 0 && isFull(name))
  const isAffordable = table.length * names.length ** 2 <= MOST_WORK
  const isNameFree = !['pc1', 'pc2', 'pc3'].some((name) => table.has(name))
  if (names.length < WIDE || table.length < WIDE || !isAffordable || !isNameFree) return undefined
  // The first stays free for colour.
  columns.take(...names.slice(1))
  return {
    channels: { x: { from: 'pc1' }, y: { from: 'pc2' }, z: { from: 'pc3' } },
    components: { columns: names },
  }
}
