import { isBlankText } from '../table/blanks.js'
import { byCategory, categoryKey, quantitiesOf, toNumber } from '../table/coerce.js'
import type { Column } from '../table/column.js'
import { toColumn } from '../table/infer-column.js'
import { bisect } from './bisect.js'
import { curveOf, type Curve } from './curves.js'
import { pivotOf, stopsAround } from './diverging.js'
import {
  checkStops,
  distinct,
  inferCategories,
  inferExtent,
  inferQuantiles,
} from './infer-domain.js'
import { inferScale } from './infer-scale.js'
import type { DomainValue, ScaleType, TransferOptions } from './transfer-options.js'

const DEFAULT_QUANTILES = 5
/** Keeps a value that is exactly on the edge of a level from being rounded into the one below. */
const LEVEL_TOLERANCE = 1e-9

/** Takes a value to its unit: its place from 0 to 1 along a channel, or NaN if it is missing. */
export interface Transfer {
  /** Never `diverging`: such a scale has the type of its curve, and a `pivot`. */
  readonly type: ScaleType
  /** The value in the middle of a diverging scale. */
  readonly pivot?: number
  /** The stops of a continuous scale, or the edges of a quantile scale's bins. Dates are numbers. */
  readonly domain: readonly number[]
  /** The categories of an ordinal scale, in order. */
  readonly categories?: readonly DomainValue[]
  /** How many different units there are, if that is limited. They are evenly spaced over 0…1. */
  readonly steps?: number
  readonly reverse: boolean
  readonly clamp: boolean
  readonly exponent: number
  /** Whether the user's function stands in for the scale, which then only describes the data. */
  readonly custom: boolean
  /** Set if the scale is only this curve between two stops, `levels` aside, so a shader can apply it. */
  readonly curve?: Curve
  /** A cache key. Transfers whose keys are equal by value give the same units. */
  readonly key: readonly unknown[]
  readonly unit: (value: unknown) => number
  /** Reads the unit of each row of a column. */
  readonly unitsOf: (column: Column) => (index: number) => number
}

/** The part of a transfer that differs between kinds of scale: no reversing, clamping or levels. */
interface Placement extends Pick<Transfer, 'domain' | 'categories' | 'steps' | 'curve'> {
  readonly place: (value: unknown) => number
  readonly placesOf: (column: Column) => (index: number) => number
}

/** Builds a transfer, taking the scale and the domain from the columns where the options give none. */
export function createTransfer(
  options: TransferOptions,
  columns: readonly Column[],
  label: string,
  clampByDefault = true,
): Transfer {
  const type = inferScale(options, columns)
  const { levels, map, reverse = false, exponent = 1 } = options
  const clamp = options.clamp ?? (clampByDefault && type !== 'identity')
  const pivot = pivotOf(type, options, label)
  const described = createScale(type, pivot, options, columns, label)
  const scale = map ? customScale(described, map as (value: unknown) => number, levels) : described
  const quantize = levels !== undefined && scale.steps === undefined

  const finish = (place: number) => {
    let unit = clamp ? Math.max(0, Math.min(1, place)) : place
    if (quantize) unit = stepUnit(Math.floor(unit * levels + LEVEL_TOLERANCE), levels)
    return reverse ? 1 - unit : unit
  }
  return {
    ...scale,
    type,
    pivot,
    steps: scale.steps ?? levels,
    reverse,
    clamp,
    exponent,
    custom: map !== undefined,
    key: [map ?? [type, exponent, scale.domain, scale.categories], levels, reverse, clamp],
    unit: (value) => finish(scale.place(value)),
    unitsOf(column) {
      const placeOf = scale.placesOf(column)
      return (index) => finish(placeOf(index))
    },
  }
}

/** The unit of one of several steps. A lone step is in the middle. */
function stepUnit(step: number, steps: number): number {
  const clamped = Math.max(0, Math.min(steps - 1, step))
  return steps > 1 ? clamped / (steps - 1) : clamped + 0.5
}

/** Which of several steps a unit is. */
export function stepOf(unit: number, steps: number): number {
  return Math.round(unit * (steps - 1))
}

function createScale(
  type: ScaleType,
  pivot: number | undefined,
  { domain, levels, exponent = 1, symmetric = domain?.length !== 3 }: TransferOptions,
  columns: readonly Column[],
  label: string,
): Placement {
  if (type === 'ordinal') return ordinalScale(domain ? distinct(domain) : inferCategories(columns))
  const quantities = columns.map(quantitiesOf)
  if (type === 'quantile') {
    const sample = domain ? [toColumn(domain.map(toNumber))] : quantities
    return quantileScale(inferQuantiles(sample, levels ?? DEFAULT_QUANTILES))
  }
  const curve = curveOf(type, exponent)
  if (type === 'identity') return continuousScale([0, 1], curve)
  const stops = domain ? checkStops(type, domain, label) : inferExtent(type, quantities)
  if (pivot === undefined) return continuousScale(stops, curve)
  return continuousScale(stopsAround(pivot, stops, curve, symmetric), curve)
}

function numericScale(place: (value: number) => number): Pick<Placement, 'place' | 'placesOf'> {
  const placeFinite = (value: number) => (Number.isFinite(value) ? place(value) : NaN)
  return {
    place: (value) => placeFinite(toNumber(value)),
    placesOf(column) {
      const { values } = quantitiesOf(column)
      return (index) => placeFinite(values[index])
    },
  }
}

function continuousScale(domain: readonly number[], curve: Curve): Placement {
  // Stops are halved, so that a span from −1e308 to 1e308 does not overflow. Those of a descending
  // domain are also negated, so that they ascend.
  const factor = domain[domain.length - 1] < domain[0] ? -0.5 : 0.5
  const stops = domain.map((stop) => curve.apply(stop) * factor)
  const last = stops.length - 1
  const place = (value: number) => {
    const curved = curve.apply(value) * factor
    if (Number.isNaN(curved)) return NaN
    const i = last === 1 ? 0 : bisect(stops, curved, 1, last) - 1
    const width = stops[i + 1] - stops[i]
    return (i + (width > 0 ? (curved - stops[i]) / width : 0.5)) / last
  }
  return { domain, curve: last === 1 ? curve : undefined, ...numericScale(place) }
}

function quantileScale(edges: readonly number[]): Placement {
  const steps = edges.length - 1
  const place = (value: number) =>
    edges[0] === edges[steps] ? 0.5 : stepUnit(bisect(edges, value, 1, steps) - 1, steps)
  return { domain: edges, steps, ...numericScale(place) }
}

function ordinalScale(categories: readonly DomainValue[]): Placement {
  const steps = Math.max(1, categories.length)
  let order: Map<string, number> | undefined
  const place = (value: unknown) => {
    order ??= new Map(categories.map((category, i) => [categoryKey(category), i]))
    const step = value === null || value === undefined ? undefined : order.get(categoryKey(value))
    return step === undefined ? NaN : stepUnit(step, steps)
  }
  return { domain: [], categories, steps, place, placesOf: (c) => byCategory(c, place, NaN) }
}

function customScale(data: Placement, map: (value: unknown) => number, levels?: number): Placement {
  const place = (value: unknown) => {
    const missing = value === null || value === undefined || isBlankText(value)
    if (missing || (typeof value === 'number' && !Number.isFinite(value))) return NaN
    const result = toNumber(map(value))
    if (!Number.isFinite(result)) return NaN
    return levels === undefined ? result : stepUnit(Math.floor(result), levels)
  }
  const placesOf = (column: Column) => (index: number) =>
    column.type === 'object' || Number.isFinite(column.values[index])
      ? place(column.get(index))
      : NaN
  return { ...data, curve: undefined, steps: levels, place, placesOf }
}
