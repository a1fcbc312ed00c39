import { describe } from '../errors/describe.js'
import { categoryKey, toNumber } from '../table/coerce.js'
import type { Column } from '../table/column.js'
import { deriveAll } from '../table/derive.js'
import { distinctValues, extentOf, sortedValues } from '../table/extent.js'
import { mappingError } from './check-options.js'
import type { DomainValue, ScaleType } from './transfer-options.js'

/** The extent of all columns; for a log scale, of their positive values. */
export function inferExtent(type: ScaleType, columns: readonly Column[]): number[] {
  let [min, max] = [Infinity, -Infinity]
  for (const column of columns) {
    const extent = extentOf(column, type === 'log')
    min = Math.min(min, extent.min)
    max = Math.max(max, extent.max)
  }
  if (min <= max) return [min, max]
  return type === 'log' ? [1, 10] : [0, 1]
}

/** The user's stops as numbers. They must run one way. */
export function checkStops(type: ScaleType, domain: readonly DomainValue[], label: string) {
  const stops = domain.map(toNumber)
  const refuse = (why: string) =>
    mappingError('invalid-domain', label, `the domain ${describe(domain)} ${why}.`)
  if (stops.length < 2 || !stops.every(Number.isFinite)) {
    throw refuse(`does not suit a ${type} scale. Pass two or more finite numbers or dates`)
  }
  if (type === 'log' && stops.some((stop) => stop <= 0)) {
    throw refuse('reaches zero, which a log scale cannot show. Use positive ends or "symlog"')
  }
  const direction = stops[stops.length - 1] < stops[0] ? -1 : 1
  if (stops.some((stop, i) => (stop - stops[i - 1]) * direction < 0)) {
    throw refuse('turns back. Sort its stops, or use scale "ordinal" for a list of categories')
  }
  return stops
}

/** The least value, the boundaries between `count` equally full bins, and the greatest value. */
export function inferQuantiles(columns: readonly Column[], count: number): number[] {
  const sorted = sortedValues(columns)
  return Array.from({ length: count + 1 }, (_, i) => {
    const place = (i * (sorted.length - 1)) / count
    const [below, above] = [sorted[Math.floor(place)] ?? 0, sorted[Math.ceil(place)] ?? 0]
    return below + (above - below) * (place % 1)
  })
}

/** The different values of all columns, ascending. */
export function inferCategories(columns: readonly Column[]): readonly DomainValue[] {
  return deriveAll(columns, 'categories', () =>
    distinct(columns.flatMap(categoriesOf)).sort(ascending),
  )
}

export function distinct(values: readonly DomainValue[]): DomainValue[] {
  return [...new Map(values.map((value) => [categoryKey(value), value])).values()]
}

const ascending = (a: DomainValue, b: DomainValue) => Number(a > b) - Number(a < b)

function categoriesOf(column: Column): DomainValue[] {
  if (column.type === 'bigint') {
    const cells = Array.from(column.values, (_, i) => column.get(i) as DomainValue)
    return cells.filter((_, i) => Number.isFinite(column.values[i]))
  }
  return Array.from(distinctValues(column), (value) => {
    if (column.type === 'category') return column.categories[value]
    if (column.type === 'date') return new Date(value)
    return column.type === 'boolean' ? value !== 0 : value
  })
}
