import type { Table } from 'glyphfield/core'
import { isVector } from '../../view/channels.js'
import { placeCoastlines } from '../../view/coastlines.js'
import type { Encoding, Look } from '../../view/view.js'
import type { Candidates } from '../candidates.js'
import { HEIGHT, LATITUDE, LONGITUDE } from '../geographic-names.js'
import { componentsOf, extentOf, profileOf, quantile } from '../profile.js'
import { robustDomain } from './scales.js'

const POSITION = /^(position|pos|points?|coord(inate)?s?|xyz|location|X_umap|X_tsne|spatial)$/i
/** The vertical coordinate of a weather or ocean model's grid. */
const GRID_LEVEL = /^p?lev(el)?$/i
/** The share of the rows at each side that may lie off a map: the smaller, if that is enough to gain room. */
const MAP_TAILS = [0.0025, 0.01]
/** On a map of fewer degrees, the built-in coastlines are too coarse. */
const SMALLEST_COAST = 3

/** Where the rows are, if they have a place of their own: a position, a spot on a map, or x and y. */
export function proposePlace(columns: Candidates): Look | undefined {
  return atPosition(columns) ?? onMap(columns) ?? atCoordinates(columns)
}

const widthOf = (sorted: Float64Array) => quantile(sorted, 1) - quantile(sorted, 0)

/** A box with these sides, but none thinner than a share of the longest. */
function proportions(sides: readonly number[], thinnest: number): Look['aspect'] {
  const longest = Math.max(...sides)
  const [x, y, z] = sides.map((side) => Number(Math.max(thinnest, side / longest || 0).toFixed(2)))
  return [x, y, z]
}

function atPosition(columns: Candidates): Look | undefined {
  const { table } = columns
  const from =
    columns.find((column, name) => isVector(column) && POSITION.test(name)) ??
    (columns.having('measure', 'time').length < 2 ? columns.find(isVector) : undefined)
  if (from === undefined) return undefined
  columns.take(from)
  const [x, y, z = 0] = componentsOf(table.column(from)).map(widthOf)
  const channels = { position: { from } }
  if (!(z > 0 && x > 0 && y > 0)) return { channels }
  // A plate is best seen face on. Loose points that lie as thin are a landscape, which is stretched.
  if (z < 0.15 * Math.max(x, y) && !table.extras.topology) {
    return {
      channels,
      up: 'z',
      fit: 'stretch',
      aspect: proportions([x, y, z], 0.2),
      viewFrom: [0.35, 0.9, 1],
    }
  }
  const height = z / Math.min(x, y)
  if (height <= 0.15) return { channels, viewFrom: [0.15, 0.25, 1] }
  // Rooms are lower than they are wide, and fill more of the canvas when seen from higher up.
  return height < 0.9 ? { channels, up: 'z', viewFrom: [0.2, 0.7, 1] } : { channels }
}

function onMap(columns: Candidates): Look | undefined {
  const { table } = columns
  const [longitude, latitude] = [LONGITUDE, LATITUDE].map((pattern) => columns.number(pattern))
  if (longitude === undefined || latitude === undefined) return undefined
  const height = columns.number(HEIGHT) ?? columns.number(GRID_LEVEL)
  // Beside those, x and y are the same place in other units.
  columns.take(longitude, latitude, height, columns.number(/^x$/i), columns.number(/^y$/i))
  const [x, y] = [longitude, latitude].map((name) => mapAxis(table, name))
  const [[west, east], [south, north]] = [x.ends, y.ends]
  // A degree of longitude is shorter away from the equator.
  const across = (east - west) * Math.abs(Math.cos((Math.PI * (south + north)) / 360))
  const sides = [across, north - south, 0]
  const flat: Look = {
    channels: { x: x.encoding, y: y.encoding },
    aspect: proportions(sides, 0.25),
  }
  const look: Look =
    height === undefined
      ? flat
      : {
          ...flat,
          channels: { ...flat.channels, z: heightAxis(table, height) },
          up: 'z',
          viewFrom: [0.2, 1, 1],
        }
  const hasCoast = Math.max(...sides) >= SMALLEST_COAST && placeCoastlines(look, table).mappings
  return hasCoast ? { ...look, coastlines: true } : look
}

function mapAxis(table: Table, from: string) {
  const column = table.column(from)
  // The table of a series is only its first step.
  const domain =
    table.series || table.extras.topology
      ? undefined
      : MAP_TAILS.filter((tail) => tail * table.length >= 1)
          .map((tail) => robustDomain(column, tail))
          .find(Boolean)
  return { encoding: { from, ...(domain && { domain }) }, ends: domain ?? extentOf(column) }
}

/** A depth points down, unless its values are negative already. */
function heightAxis(table: Table, from: string): Encoding {
  const isDown = /depth/i.test(from) && quantile(profileOf(table.column(from)).sorted, 0.5) > 0
  return { from, ...(isDown && { reverse: true }) }
}

function atCoordinates(columns: Candidates): Look | undefined {
  const [x, y, z] = [/^x$/i, /^y$/i, /^z$/i].map((pattern) => columns.number(pattern))
  if (x === undefined || y === undefined) return undefined
  columns.take(x, y, z)
  const depth = z !== undefined && { z: { from: z } }
  return { channels: { x: { from: x }, y: { from: y }, ...depth } }
}

/** Whether a place has three dimensions. */
export function isDeep(table: Table, { channels: { z, position } }: Look): boolean {
  if (typeof position?.from !== 'string') return z !== undefined
  return componentsOf(table.column(position.from)).filter((part) => widthOf(part) > 0).length === 3
}
