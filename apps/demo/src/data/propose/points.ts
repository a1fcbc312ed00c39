import type { Table } from 'glyphfield/core'
import type { Encoding, Look } from '../../view/view.js'
import type { Candidates } from '../candidates.js'
import { componentsOf, extentOf, profileOf } from '../profile.js'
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
  if (time === undefined || groups.length !== 1)
    return { ...still(columns, place), ...openingTime(columns.table, place) }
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

/** Particles that are released together start as a speck, so their series opens at its end. */
function openingTime({ series }: Table, { channels: { x, position } }: Look): Pick<Look, 'time'> {
  const from = (x ?? position)?.from
  const [first, last] = [series?.step(0), series?.step(series.length - 1)]
  if (!series || !first || !last || typeof from !== 'string') return {}
  const [before, after] = [first, last].map((step) => {
    const [min, max] = extentOf(step.column(from))
    return max - min
  })
  return after > 2 * before ? { time: series.times[series.length - 1] } : {}
}

function still(columns: Candidates, place: Look): Look {
  const { table } = columns
  const { z, position } = place.channels
  // Nearly any flag differs from place to place, so on a map a measure comes first.
  // With nothing else to show, colour helps to read a height.
  const color =
    proposeColor(columns, { fewestGroups: position ? 2 : 3 }) ??
    (typeof z?.from === 'string' ? quantityColor(columns, z.from) : undefined)
  const sized = !position && table.length <= MOST_SIZED ? columns.takeNews() : undefined
  const size = sized === undefined ? throughLattice(columns, place, color) : sizeFor(table, sized)
  const marks = position ? [] : labelsFor(columns, table.length)
  return {
    ...place,
    channels: { ...place.channels, ...(color && { color }), ...(size && { size }) },
    ...(marks.length > 0 && { marks }),
    // Atoms and lattices keep the default size, at which they nearly touch.
    ...((position && table.length < DENSE) || isLattice(table, place)
      ? {}
      : legible(table.length, isDeep(table, place) && !place.coastlines, size !== undefined)),
  }
}

/** Whether the rows fill a 3D grid, though the table does not say so. */
function isLattice(table: Table, { channels: { position, x, y, z } }: Look): boolean {
  const samples = [position, x, y, z].flatMap((axis) => {
    if (typeof axis?.from !== 'string') return []
    const column = table.column(axis.from)
    return axis === position ? componentsOf(column) : [profileOf(column).sorted]
  })
  const counts = samples.map((sorted) => new Set(sorted).size)
  const nodes = counts.reduce((product, count) => product * count, 1)
  return counts.length === 3 && Math.min(...counts) > 4 && nodes <= table.length
}

/** A lattice shows only its walls, unless the glyphs shrink away where the value is low. */
function throughLattice(columns: Candidates, place: Look, color?: Encoding): Encoding | undefined {
  const from = color?.from
  const isMeasure = typeof from === 'string' && columns.roleOf(from) === 'measure'
  return isMeasure && isLattice(columns.table, place) ? { from, range: [0, 1.5] } : undefined
}
