import type { Channel, Table } from 'glyphfield/core'
import { viewSchema, type Look } from '../view/view.js'
import { Candidates } from './candidates.js'
import { crossTable, dotPlot, onlyCategories } from './propose/categories.js'
import { isCrowd } from './propose/crowd.js'
import { joined } from './propose/joined.js'
import { findKeys } from './propose/keys.js'
import { nameOf } from './propose/labels.js'
import { flow, tensors } from './propose/oriented.js'
import { proposePlace } from './propose/place.js'
import { points } from './propose/points.js'
import { scatter } from './propose/scatter.js'
import { overTime } from './propose/series.js'

/**
 * The first picture of any table: what its file asks for, or else what its names and values suggest.
 * docs/first-picture.md states the rules. Each takes columns only if it gives a look.
 */
export function proposeLook(table: Table): Look {
  const asked = askedFor(table)
  if (asked) return { channels: asked }
  const columns = new Candidates(table)
  const tooltipTitle = nameOf(columns)
  const place = proposePlace(columns)
  const look = place ? inSpace(columns, place) : asChart(columns)
  // A flat chart is stretched to fill the canvas. A place keeps its proportions.
  const isFlat = look.channels.x && look.channels.y && !look.channels.z && !place
  return {
    ...look,
    ...(isFlat && { mode: '2d' }),
    ...(tooltipTitle !== undefined && !look.summary && { tooltipTitle }),
  }
}

function askedFor({ mappings = [] }: Table): Look['channels'] | undefined {
  const entries = mappings.flatMap(({ to, ...encoding }) =>
    [to].flat().map((channel: Channel) => [channel, encoding]),
  )
  if (entries.length === 0) return undefined
  return viewSchema.shape.channels.safeParse(Object.fromEntries(entries)).data
}

function inSpace(columns: Candidates, place: Look): Look {
  return (
    tensors(columns, place) ??
    flow(columns, place) ??
    joined(columns, place) ??
    points(columns, place)
  )
}

function asChart(columns: Candidates): Look {
  const keys = findKeys(columns)
  // In a crowd, times differ from row to row by chance.
  const isLaidOut = keys && !(isCrowd(columns.table) && keys.groups.length === 0)
  const laidOut = isLaidOut && (overTime(columns, keys) ?? crossTable(columns, keys))
  if (laidOut) return laidOut
  const quantities = columns.having('measure', 'time')
  if (quantities.length >= 2) return scatter(columns)
  return quantities.length === 1 ? dotPlot(columns, quantities[0]) : onlyCategories(columns)
}
