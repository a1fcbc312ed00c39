import type { Table } from 'glyphfield/core'
import type { Code } from '../code/print-jsx.js'
import { HEIGHT, LATITUDE, LONGITUDE } from '../data/geographic-names.js'
import { histogramOf } from '../data/histogram.js'
import { AXES, CHANNELS, isNumeric, type Axis } from './channels.js'
import { constantAt } from './layer-tags.js'
import type { Encoding, Look } from './view.js'

/** The scales that give every number a place of its own, zero and negative numbers included. */
const CONTINUOUS: readonly Encoding['scale'][] = [undefined, 'linear', 'symlog', 'sqrt', 'identity']

/** The props of a `<MappingNode>` of the coastlines. It sets no scale, and so conflicts with none. */
export interface CoastlineMapping {
  readonly from?: string | Code
  readonly value?: Encoding['value']
  readonly to: Axis
}

/** How coastlines go on a view's axes, or else what they need, in words for the user. */
export type Placement =
  | { readonly mappings: readonly CoastlineMapping[]; readonly obstacle?: undefined }
  | { readonly mappings?: undefined; readonly obstacle: string }

/**
 * Coastlines have a place only where two axes show longitude and latitude, and the third shows a
 * height, a constant or nothing. Columns are recognised by their names.
 */
export function placeCoastlines({ channels }: Look, table: Table): Placement {
  const columnOn = (axis: Axis, names: RegExp) => {
    const from = channels[axis]?.from
    const column =
      typeof from === 'string' && names.test(from) && table.has(from)
        ? table.column(from)
        : undefined
    return column && isNumeric(column) ? column : undefined
  }
  const extentOn = (axis: Axis, names: RegExp) => {
    const column = columnOn(axis, names)
    return column ? [histogramOf(column).min, histogramOf(column).max] : []
  }
  const needs = (what: string) => ({ obstacle: `Coastlines need ${what}.` })

  const [east, north] = [LONGITUDE, LATITUDE].map((names) => AXES.find((a) => columnOn(a, names)))
  if (!east || !north) return needs('longitude and latitude on two of X, Y and Z')
  const within = (limit: number) => (degrees: number) => Math.abs(degrees) <= limit
  if (!extentOn(east, LONGITUDE).every(within(180)) || !extentOn(north, LATITUDE).every(within(90)))
    return needs('longitudes from −180 to 180, and latitudes from −90 to 90')

  const [vertical] = AXES.filter((axis) => axis !== east && axis !== north)
  const { title } = CHANNELS[vertical]
  const height = channels[vertical]
  if (height?.from !== undefined && !columnOn(vertical, HEIGHT))
    return needs(`a depth, an altitude or nothing on ${title}`)
  const unsuited = AXES.find((axis) => !isContinuous(channels[axis]))
  if (unsuited)
    return needs(
      `a linear, symlog or square-root scale with no levels on ${CHANNELS[unsuited].title}`,
    )

  const mappings: CoastlineMapping[] = [
    { from: 'longitude', to: east },
    { from: 'latitude', to: north },
  ]
  if (!height) return { mappings }
  if (height.at !== undefined)
    return { mappings: [...mappings, { from: constantAt(height.at), to: vertical }] }
  if (height.from === undefined)
    return { mappings: [...mappings, { value: height.value, to: vertical }] }
  // The table of a series is only its first step, and a later one may reach sea level.
  const ends = height.domain?.map(Number) ?? (table.series ? [0] : extentOn(vertical, HEIGHT))
  if (Math.min(...ends) > 0 || Math.max(...ends) < 0)
    return needs(`sea level in the box: give ${title} a domain that includes 0`)
  return { mappings: [...mappings, { from: constantAt(0), to: vertical }] }
}

function isContinuous({ scale, levels, domain = [] }: Encoding = {}): boolean {
  const numeric = domain.every((stop) => typeof stop === 'number')
  return CONTINUOUS.includes(scale) && levels === undefined && numeric
}
