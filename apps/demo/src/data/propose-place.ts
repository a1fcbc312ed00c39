import { isCategorical, isVector } from '../view/channels.js'
import type { Encoding, Look } from '../view/view.js'
import type { Candidates } from './candidates.js'
import { HEIGHT, LATITUDE, LONGITUDE } from './geographic-names.js'
import { componentsOf, quantile, spreadingScale } from './profile.js'

/** The vertical coordinate of a weather or ocean model's grid. */
const GRID_LEVEL = /^p?lev(el)?$/i

/** Where the glyphs go: at a position, on a map, at x and y, or by the first measurements. */
export function proposePlace(columns: Candidates): Look {
  return atPosition(columns) ?? onMap(columns) ?? atCoordinates(columns) ?? scattered(columns)
}

function atPosition(columns: Candidates): Look | undefined {
  const named = /^(position|pos|points?|coord(inate)?s?|xyz|location|X_umap|X_tsne|spatial)$/i
  const from =
    columns.find((column, name) => isVector(column) && named.test(name)) ??
    (columns.quantities().length < 2 ? columns.find(isVector) : undefined)
  if (from === undefined) return undefined
  columns.take(from)
  const [x, y, z = 0] = componentsOf(columns.table.column(from)).map(
    (sorted) => quantile(sorted, 1) - quantile(sorted, 0),
  )
  // Rooms and landscapes are lower than they are wide. A thin plate is best seen face on.
  const height = z / Math.min(x, y)
  const channels = { position: { from } }
  if (height > 0 && height <= 0.15) return { channels, viewFrom: [0.15, 0.25, 1] }
  return height > 0 && height < 0.9 ? { channels, up: 'z' } : { channels }
}

function onMap(columns: Candidates): Look | undefined {
  const [x, y] = [LONGITUDE, LATITUDE].map((p) => columns.number(p))
  if (x === undefined || y === undefined) return undefined
  const z = columns.number(HEIGHT) ?? columns.number(GRID_LEVEL)
  columns.take(x, y, z)
  const channels = { x: { from: x }, y: { from: y } }
  if (z === undefined) return { channels, fit: 'contain' }
  const vertical = { from: z, ...(/depth/i.test(z) && { reverse: true }) }
  return { channels: { ...channels, z: vertical }, up: 'z' }
}

function atCoordinates(columns: Candidates): Look | undefined {
  const [x, y, z] = [/^x$/i, /^y$/i, /^z$/i].map((pattern) => columns.number(pattern))
  if (x === undefined || y === undefined) return undefined
  columns.take(x, y, z)
  const depth = z !== undefined && { z: { from: z } }
  return { channels: { x: { from: x }, y: { from: y }, ...depth } }
}

function scattered(columns: Candidates): Look {
  const channels: Look['channels'] = {}
  for (const axis of ['x', 'y', 'z'] as const) {
    const needed = axis !== 'z'
    const from =
      columns.takeQuantity() ??
      (needed ? (columns.quantities()[0] ?? columns.find(isCategorical)) : undefined)
    if (from === undefined) break
    columns.take(from)
    const scale: Encoding['scale'] = spreadingScale(columns.table.column(from))
    channels[axis] = { from, ...(scale && { scale }) }
  }
  return { channels }
}
