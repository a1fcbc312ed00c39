import type { Candidates } from '../candidates.js'
import { profileOf } from '../profile.js'

/** The columns by which a table is laid out: it has one row for each combination of their values. */
export interface Keys {
  /** The key that is a time with enough moments for an axis. */
  readonly time?: string
  /** The other keys, those with the most values first. */
  readonly groups: readonly string[]
}

/** Only the start of a long table is tested. */
const MOST_ROWS = 20_000
const MOST_TRIED = 8
const FEWEST_MOMENTS = 5

/** The fewest columns, up to three, that tell the rows apart and have most of their combinations. */
export function findKeys(columns: Candidates): Keys | undefined {
  const { table } = columns
  const times = columns.having('time').sort((a, b) => columns.levels(b) - columns.levels(a))
  const steps = columns.having('measure').filter((name) => isStepped(columns, name))
  const groups = [...columns.having('group'), ...columns.having('identifier'), ...steps]
  const tried = [...times.slice(0, 3), ...groups].slice(0, MOST_TRIED)
  const rows = Math.min(table.length, MOST_ROWS)
  const codes = new Map(tried.map((name) => [name, codesOf(table.column(name).values, rows)]))

  const areKeys = (names: string[]) => {
    const parts = names.flatMap((name) => codes.get(name) ?? [])
    const combinations = parts.reduce((product, { count }) => product * count, 1)
    if (combinations < 0.98 * rows || combinations > 6 * rows) return false
    if (names.length === 1) return times.includes(names[0])
    if (parts.some(({ count }) => count > rows / 2)) return false
    const combined = (row: number) => parts.reduce((sum, { count, of }) => sum * count + of[row], 0)
    return new Set(Array.from({ length: rows }, (_, row) => combined(row))).size >= 0.98 * rows
  }
  const found = [1, 2, 3].flatMap((size) => subsets(tried, size)).find(areKeys)
  if (!found) return undefined
  const time = found.find((name) => times.includes(name) && columns.levels(name) >= FEWEST_MOMENTS)
  const others = found.filter((name) => name !== time)
  return { time, groups: others.sort((a, b) => columns.levels(b) - columns.levels(a)) }
}

/** Whether a number goes in even steps that each have many rows, as an age or an hour may. */
function isStepped({ table }: Candidates, name: string): boolean {
  const { sorted, distinct, commonest } = profileOf(table.column(name))
  return distinct <= sorted.length / 3 && commonest < 1.5 / distinct
}

/** Numbers the different values among the first rows. */
function codesOf(values: ArrayLike<number>, rows: number) {
  const known = new Map<number, number>()
  const of = Array.from({ length: rows }, (_, row) => {
    if (!known.has(values[row])) known.set(values[row], known.size)
    return known.get(values[row]) ?? 0
  })
  return { of, count: known.size }
}

function subsets(names: readonly string[], size: number): string[][] {
  if (size === 0) return [[]]
  return names.flatMap((name, i) =>
    subsets(names.slice(i + 1), size - 1).map((rest) => [name, ...rest]),
  )
}
