import type { Column } from '../table/column.js'
import { derive } from '../table/derive.js'
import type { Feed } from '../table/feed.js'

/** A unit that values come in, such as whole numbers or days. */
export interface Grain {
  /** The last whole unit at or before a value. */
  readonly floor: (value: number) => number
  /** The length of a unit or, where that varies, of the longest. */
  readonly longest: number
}

const multiplesOf = (length: number): Grain => ({
  floor: (value) => Math.floor(value / length) * length,
  longest: length,
})

const WHOLE = multiplesOf(1)
const DAY = multiplesOf(86_400_000)
const MONTH: Grain = {
  floor: (time) => new Date(DAY.floor(time)).setUTCDate(1),
  longest: 31 * DAY.longest,
}
const YEAR: Grain = {
  floor: (time) => new Date(DAY.floor(time)).setUTCMonth(0, 1),
  longest: 366 * DAY.longest,
}

/** The units of the calendar in UTC, from the longest. */
export const CALENDAR = {
  year: YEAR,
  month: MONTH,
  day: DAY,
  hour: multiplesOf(3_600_000),
  minute: multiplesOf(60_000),
  second: multiplesOf(1000),
  millisecond: WHOLE,
}

export const isOnGrain = (grain: Grain, value: number) => grain.floor(value) === value

/** The first and the last whole unit from `low` to `high`, if there are two or more. */
export function unitsWithin(grain: Grain, low: number, high: number): number[] | undefined {
  const first = isOnGrain(grain, low) ? low : grain.floor(grain.floor(low) + grain.longest)
  const last = grain.floor(high)
  return first < last ? [first, last] : undefined
}

/** The longest unit that all values of some columns come in, if they have values and there is one. */
export function grainOf(columns: readonly Column[], dated: boolean): Grain | undefined {
  const grains = dated ? Object.values(CALENDAR) : [WHOLE]
  const ranks = columns.map((column) =>
    derive(column, `grain of ${grains.length}`, () => rankOf(column, grains)),
  )
  return grains[ranks.reduce((most, rank) => Math.max(most, rank), NO_VALUES)]
}

const NO_VALUES = -1

/** How far each live column has been read, so that only its new rows are read next time. */
const progress = new WeakMap<Feed, { choices: number; rows: number; rank: number }>()

/** The index of the first grain that a column's values are all on. */
function rankOf({ values, length, feed }: Column, grains: readonly Grain[]): number {
  const last = feed && progress.get(feed)
  const resumed = last?.choices === grains.length && last.rows <= length ? last : undefined
  let rank = resumed?.rank ?? NO_VALUES
  for (let row = resumed?.rows ?? 0; row < length && rank < grains.length; row++) {
    if (!Number.isFinite(values[row]) || values[row] === values[row - 1]) continue
    rank = Math.max(0, rank)
    while (rank < grains.length && !isOnGrain(grains[rank], values[row])) rank++
  }
  if (feed) progress.set(feed, { choices: grains.length, rows: length, rank })
  return rank
}
