import type { UseSummaryOptions } from 'glyphfield'
import { GlyphError, toTable, type Table } from 'glyphfield/core'
import {
  principalComponents,
  triangulate,
  type PrincipalComponents,
  type PrincipalComponentsOptions,
  type TriangulateOptions,
} from 'glyphfield/numerics'
import { AXES, isVector, suits } from './channels.js'
import { COUNT_COLUMN, namesIn, SUMMARY_COLUMNS, type LayerLook } from './reads.js'
import { remember } from './remember.js'
import type { Look } from './view.js'

/** The steps from a layer's table to the rows that it draws, in the order in which they apply. */
export interface Derivation {
  readonly components?: {
    readonly options: PrincipalComponentsOptions
    readonly result: PrincipalComponents
  }
  readonly triangles?: TriangulateOptions
  /** The table after those two steps. */
  readonly table: Table
  /** The last step follows the camera, so it is left to `useSummary`. */
  readonly summary?: UseSummaryOptions
}

export function derive(layer: LayerLook, source: Table, up: Look['up']): Derivation {
  const components = componentsOf(layer, source)
  const scored = (components?.result.table as Table | undefined) ?? source
  const summary = layer.summary && summaryOptions(layer, scored)
  const joins = layer.marks?.some((mark) => mark.mark === 'surface' && mark.triangulate)
  const triangles = joins && !summary ? floorOf(layer, scored, up) : undefined
  const table = triangles
    ? remember(scored, ['triangles', triangles], () => triangulate(scored, triangles))
    : scored
  return { components, triangles, table, summary }
}

function componentsOf({ components }: LayerLook, source: Table): Derivation['components'] {
  if (!components) return undefined
  if (source.series)
    throw new GlyphError(
      'invalid-data',
      'Principal components need one table, not a series of steps.',
    )
  const options = { columns: components.columns, standardize: components.standardize }
  const make = () => principalComponents(source, options)
  return { options, result: remember(source, ['components', options], make) }
}

const isMeasured = (table: Table, from: unknown): from is string =>
  typeof from === 'string' && table.has(from) && suits('time', table.column(from))

function vectorOnPosition({ channels }: LayerLook, table: Table): string | undefined {
  const from = channels.position?.from
  return typeof from === 'string' && table.has(from) && isVector(table.column(from))
    ? from
    : undefined
}

/** The columns that span the floor of the box, or the plane of a flat picture, if there are any. */
export function floorOf(
  layer: LayerLook,
  table: Table,
  up: Look['up'],
): TriangulateOptions | undefined {
  const position = vectorOnPosition(layer, table)
  if (position !== undefined) return { position }
  const { x, y, z } = layer.channels
  const sides = [x, up === 'z' || z?.from === undefined ? y : z]
  const [across, along] = sides.map((side) => side?.from)
  if (!isMeasured(table, across) || !isMeasured(table, along)) return undefined
  const log = (['x', 'y'] as const).filter((_, k) => sides[k]?.scale === 'log')
  return { x: across, y: along, ...(log.length > 0 && { log }) }
}

/** The columns along which a layer's cells would lie, if its axes can have cells. */
export function cellAxesOf(layer: LayerLook, table: Table): UseSummaryOptions['by'] | undefined {
  if (layer.channels.time || table.series) return undefined
  const position = vectorOnPosition(layer, table)
  if (position !== undefined) return position
  const names = AXES.flatMap((axis) => layer.channels[axis]?.from ?? [])

  const isUsable = (name: string) => isMeasured(table, name) && !SUMMARY_COLUMNS.includes(name)
  const isDistinct = new Set(names).size === names.length
  return names.length >= 2 && isDistinct && names.every(isUsable) ? names : undefined
}

function summaryOptions(layer: LayerLook, table: Table): UseSummaryOptions | undefined {
  const by = cellAxesOf(layer, table)
  if (!by) return undefined
  const { bins, maxRows, bounds } = layer.summary ?? {}
  const columns = namesIn(layer).filter(
    (name) => name !== COUNT_COLUMN && ![by].flat().includes(name),
  )
  return { by, bins, maxRows, bounds, columns }
}

/** The columns that a layer can show. In a summary, `count` is 1 for each row until cells arrive. */
export function columnsOffered(layer: LayerLook, source: Table): Table {
  const table = (componentsOf(layer, source)?.result.table as Table | undefined) ?? source
  if (!layer.summary) return table
  return remember(table, 'counted', () => {
    const columns = table.names.map((name) => [name, table.column(name)] as const)
    const count = new Float64Array(table.length).fill(1)
    return toTable({ ...Object.fromEntries(columns), [COUNT_COLUMN]: count })
  })
}
