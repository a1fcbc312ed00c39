import type { Look } from '../../view/view.js'
import type { Candidates } from '../candidates.js'
import { groupColor, MOST_COLORS, proposeColor, quantityColor } from './color.js'
import { DENSE, legible } from './crowd.js'
import { findKeys } from './keys.js'
import { labelsFor } from './labels.js'
import { isDeep } from './place.js'
import { sizeFor } from './scales.js'
import { played } from './series.js'

/** With more rows, a size for each is not read. */
const MOST_SIZED = 5000
const MOST_PLAYED = 500

/** Loose rows that have a place: a cloud, spots on a map, or things that move. */
export function points(columns: Candidates, place: Look): Look {
  const { time, groups = [] } = findKeys(columns) ?? {}
  if (time === undefined || groups.length !== 1) return still(columns, place)
  const [key] = groups
  const { x, position } = place.channels
  const moves = columns.levels(String((x ?? position)?.from)) > 2 * columns.levels(key)
  if (moves && columns.levels(key) <= MOST_COLORS) {
    const channels = { ...place.channels, color: groupColor(columns, key) }
    return {
      ...place,
      channels,
      glyphs: false,
      marks: [{ mark: 'lines', by: key, order: time, width: 2 }],
    }
  }
  if (columns.levels(time) > MOST_PLAYED) return still(columns, place)
  columns.take(time, key)
  return played(still(columns, place), time, key)
}

function still(columns: Candidates, place: Look): Look {
  const { table } = columns
  const { z, position } = place.channels
  // With nothing else to show, colour helps to read a height.
  const color =
    proposeColor(columns) ??
    (typeof z?.from === 'string' ? quantityColor(columns, z.from) : undefined)
  const sized = !position && table.length <= MOST_SIZED ? columns.takeNews() : undefined
  const size = sized === undefined ? undefined : sizeFor(table, sized)
  const marks = position ? [] : labelsFor(columns, table.length)
  return {
    ...place,
    channels: { ...place.channels, ...(color && { color }), ...(size && { size }) },
    ...(marks.length > 0 && { marks }),
    // Atoms and the like keep the default size, at which they nearly touch.
    ...(position && table.length < DENSE
      ? {}
      : legible(table.length, isDeep(table, place), size !== undefined)),
  }
}
