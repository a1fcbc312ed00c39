import type { Table } from 'glyphfield/core'
import { AXES, isNumeric } from '../../view/channels.js'
import { SUMMARY_COLUMNS } from '../../view/reads.js'
import type { Look } from '../../view/view.js'
import { extentOf, profileOf } from '../profile.js'

/** With more rows, a scatter plot is a solid block. */
const MOST_ROWS = 100_000
/** From this many glyphs, a cloud needs shading to show its depth. */
export const DENSE = 2000

const FLAT_BINS = 48

/** With this many rows for each place, most of them are hidden. */
const PILE = 5
const BY_COUNT = { from: 'count', scale: 'log' } as const

/** A summary has columns of its own, whose names the table must leave free. */
const canSummarise = (table: Table) =>
  !table.series && !SUMMARY_COLUMNS.some((name) => table.has(name))

export const isCrowd = (table: Table) => table.length > MOST_ROWS && canSummarise(table)

/**
 * A glyph size for loose points. The default leaves few glyphs too large to be placed against the
 * axes, and many too small for light and shade.
 */
export function legible(glyphs: number, isDeep: boolean, isSized: boolean): Partial<Look> {
  const size = isDeep ? Math.min(0.11, 0.6 / glyphs ** 0.3) : Math.min(0.06, 0.55 / glyphs ** 0.37)
  const glyphSize = Number(((isSized ? 1.5 : 1) * size).toPrecision(2))
  return { glyphSize, ...(isDeep && glyphs >= DENSE && { depthShading: true }) }
}

/** Flat glyphs that fill a square plot of so many places across and up: a heat map. */
export function tiles(across: number, up: number, channels: Look['channels']): Look {
  const fewest = Math.min(across, up) - 1
  const share = (count: number) => ({ value: Number((fewest / (count - 1)).toPrecision(3)) })
  return {
    channels: { ...channels, sizeX: share(across), sizeY: share(up), sizeZ: { value: 0.02 } },
    shape: { family: 'warp', from: 'cube', to: 'cube' },
    glyphSize: Number((1.85 / fewest).toPrecision(3)),
    aspect: [1, 1, 1],
  }
}

/** Draws a glyph for each cell of some axes, with the cell's count as its colour and size. */
export function summarised({ channels }: Look): Look {
  const bounds: NonNullable<Look['summary']>['bounds'] = {}
  const axes: Look['channels'] = {}
  for (const axis of AXES) {
    const { domain, from } = channels[axis] ?? {}
    if (from !== undefined) axes[axis] = { from }
    if (domain) bounds[axis] = [Number(domain[0]), Number(domain[1])]
  }
  const color = BY_COUNT
  const size = { from: 'count', scale: 'sqrt' as const, range: [0.08, 1] }
  if (!axes.z)
    return {
      ...tiles(FLAT_BINS, FLAT_BINS, { ...axes, color }),
      summary: { bins: FLAT_BINS, bounds },
    }
  return { channels: { ...axes, color, size }, glyphSize: 0.22, summary: { bins: 12, bounds } }
}

/**
 * A heat map of counts, if the two axes of a look have so few whole numbers that the rows pile up on
 * each other. Each pair of numbers is one cell.
 */
export function piles(table: Table, { channels: { x, y, z } }: Look): Look | undefined {
  const names = [x?.from, y?.from].filter((from) => typeof from === 'string')
  if (z || names.length < 2 || !canSummarise(table)) return undefined
  const columns = names.map((name) => table.column(name))
  if (!columns.every((column) => isNumeric(column) && profileOf(column).whole)) return undefined
  const extents = columns.map((column) => extentOf(column))
  const bins = Math.max(...extents.map(([min, max]) => max - min + 1))
  if (bins > FLAT_BINS || table.length < PILE * bins ** 2) return undefined
  const [across, up] = extents.map(([min]): [number, number] => [min - 0.5, min - 0.5 + bins])
  const channels = { x: { from: names[0] }, y: { from: names[1] }, color: BY_COUNT }
  return {
    ...tiles(bins + 1, bins + 1, channels),
    summary: { bins, maxRows: 0, bounds: { x: across, y: up } },
  }
}
