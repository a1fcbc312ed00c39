import type { Column } from 'glyphfield/core'

/** What a sample of a column tells of it. A vector counts by its length. */
export interface Profile {
  /** The sample's values, ascending, without the missing ones. */
  readonly sorted: Float64Array
  /** The share of rows that have a value. */
  readonly filled: number
  readonly distinct: number
  /** The share of the values that equal the commonest one. */
  readonly commonest: number
  readonly whole: boolean
  /** Whether the values only count the rows, from 0 or 1. */
  readonly counting: boolean
}

const SAMPLES = 4096
const GOLDEN = (Math.sqrt(5) - 1) / 2
const profiles = new WeakMap<Column, Profile>()

/** Rows from all over a table, unevenly so as not to fall in step with a grid. */
export function sampleRows(length: number): number[] {
  const count = Math.min(length, SAMPLES)
  const rowOf = (_: unknown, i: number) => Math.floor(((i + ((i * GOLDEN) % 1)) * length) / count)
  return Array.from({ length: count }, rowOf)
}

/** Reads each row of a column as one number. */
export function quantityReader({ values, size, type }: Column): (row: number) => number {
  if (type !== 'vector') return (row) => values[row]
  return (row) => {
    let sum = 0
    for (let k = row * size; k < (row + 1) * size; k++) sum += values[k] ** 2
    return Math.sqrt(sum)
  }
}

export function profileOf(column: Column): Profile {
  const known = profiles.get(column)
  if (known) return known
  const rows = sampleRows(column.length)
  const sample = rows.map(quantityReader(column))
  const sorted = Float64Array.from(sample.filter(Number.isFinite)).sort()
  const profile = {
    sorted,
    filled: sorted.length / (rows.length || 1),
    distinct: new Set(sorted).size,
    commonest: longestRun(sorted) / (sorted.length || 1),
    whole: sorted.every(Number.isInteger),
    counting: [0, 1].some((first) => sample.every((value, i) => value === rows[i] + first)),
  }
  profiles.set(column, profile)
  return profile
}

function longestRun(sorted: Float64Array): number {
  let [longest, start] = [0, 0]
  sorted.forEach((value, i) => {
    if (value !== sorted[start]) start = i
    longest = Math.max(longest, i - start + 1)
  })
  return longest
}

/** A sorted sample of each component of a vector column. */
export function componentsOf({ values, size, length }: Column): Float64Array[] {
  const rows = sampleRows(length)
  return Array.from({ length: size }, (_, k) =>
    Float64Array.from(rows, (row) => values[row * size + k])
      .filter(Number.isFinite)
      .sort(),
  )
}

/** Pearson's correlation of two lists, where both have a value. NaN if either is constant. */
export function correlation(a: readonly number[], b: readonly number[]): number {
  const [x, y] = [a, b].map((list) => {
    const values = list.filter((_, i) => Number.isFinite(a[i] + b[i]))
    const mean = meanOf(values)
    return values.map((value) => value - mean)
  })
  const dot = (p: number[], q: number[]) => p.reduce((sum, value, i) => sum + value * q[i], 0)
  return dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y))
}

export const meanOf = (values: readonly number[]) =>
  values.reduce((sum, value) => sum + value, 0) / values.length

/** The values of each group. Those with no group, and missing ones, are left out. */
export function groupValues(groups: readonly number[], values: readonly number[]) {
  const grouped = new Map<number, number[]>()
  groups.forEach((group, i) => {
    if (!Number.isFinite(group + values[i])) return
    if (!grouped.get(group)?.push(values[i])) grouped.set(group, [values[i]])
  })
  return grouped
}

/** The share of the variance of some values that their groups explain, less what chance would. */
export function explainedShare(groups: readonly number[], values: readonly number[]): number {
  const lists = [...groupValues(groups, values).values()]
  const scatterOf = (list: number[]) => {
    const mean = meanOf(list)
    return list.reduce((sum, value) => sum + (value - mean) ** 2, 0)
  }
  const all = lists.flat()
  const within = lists.reduce((sum, list) => sum + scatterOf(list), 0) / (all.length - lists.length)
  return 1 - within / (scatterOf(all) / (all.length - 1)) || 0
}

/** The sampled rows of a column, in the table's order. */
export const sampleOf = (column: Column) => sampleRows(column.length).map(quantityReader(column))

const ranks = new WeakMap<Column, number[]>()

/** The same as ranks, on which outliers and the choice of scale have no effect. */
export function ranksOf(column: Column): number[] {
  const known = ranks.get(column)
  if (known) return known
  const rankOf = new Map(Array.from(profileOf(column).sorted, (value, rank) => [value, rank]))
  const found = sampleOf(column).map((value) => rankOf.get(value) ?? NaN)
  ranks.set(column, found)
  return found
}

/** From 0 to 1: how nearly one column rises or falls with another. */
export const likeness = (a: Column, b: Column) => Math.abs(correlation(ranksOf(a), ranksOf(b))) || 0

/** The least and the greatest of all a column's values, which a sample would miss. */
export function extentOf(column: Column, above = -Infinity): [number, number] {
  const read = quantityReader(column)
  let [min, max] = [Infinity, -Infinity]
  for (let row = 0; row < column.length; row++) {
    const value = read(row)
    if (!(value > above && value < Infinity)) continue
    if (value < min) min = value
    if (value > max) max = value
  }
  return [min, max]
}

export const quantile = (sorted: Float64Array, share: number) =>
  sorted[Math.round(share * (sorted.length - 1))]

/** The scale that spreads out a column whose values a linear one would crowd into one end. */
export function spreadingScale(column: Column): 'log' | 'symlog' | 'sqrt' | undefined {
  if (column.type !== 'number' && column.type !== 'bigint' && column.type !== 'vector') return
  const { sorted, distinct, whole } = profileOf(column)
  const [min, low, high, max] = [0, 0.1, 0.9, 1].map((share) => quantile(sorted, share))
  if (distinct < 12 || high - low > 0.15 * (max - min)) return
  if (min > 0) return max / min > 100 ? 'log' : undefined
  // Symlog is linear within ±1, so it spreads only values that are larger.
  if (whole || high - low > 5) return 'symlog'
  return min === 0 ? 'sqrt' : undefined
}
