import { isMissingWord, isValue } from './cell-kind.js'

type Row = readonly string[]

/** How many rows below a row show whether it is their header. */
export const ROWS_BELOW = 20

const isYear = (cell: string) => /^((18|19|20)\d\d|2100)$/.test(cell)

/**
 * Whether a row holds names although they are numbers. They may be years, above cells that mostly
 * are not years, or the 0, 1, 2 that pandas writes for unnamed columns. Years in order make it
 * `sure`, and other years only `likely`. So is 0, 1, 2 with no index column, above fractions.
 */
export function numberedHeader(cells: Row, below: readonly Row[]): 'sure' | 'likely' | undefined {
  const [first = '', ...rest] = cells
  if (below.length === 0) return undefined
  if (cells.length > 2 && cells.every((cell, i) => cell === String(i))) {
    const values = below.flat().filter(isValue)
    const fractions = values.filter((cell) => /\d[.,]\d/.test(cell))
    return fractions.length * 2 > values.length ? 'likely' : undefined
  }
  if (isValue(first)) return undefined
  if (first === '' && rest.length > 1 && rest.every((cell, i) => cell === String(i))) {
    return below[0][0] === '' ? undefined : 'sure'
  }
  const columns = [...cells.keys()].filter((column) => isValue(cells[column]))
  const years = columns.map((column) => cells[column])
  if (years.length === 0 || !years.every(isYear)) return undefined
  const under = below
    .flatMap((row) => columns.map((column) => row[column] ?? ''))
    .filter((cell) => !isMissingWord(cell))
  if (under.length > 0 && under.filter(isYear).length * 2 >= under.length) return undefined
  const steps = new Set(years.slice(1).map((year, i) => Math.sign(Number(year) - Number(years[i]))))
  if (steps.size === 1 && !steps.has(0)) return 'sure'
  return under.length > 0 ? 'likely' : undefined
}
