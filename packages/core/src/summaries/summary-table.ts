import { describe } from '../errors/describe.js'
import { GlyphError } from '../errors/glyph-error.js'
import { rowCount, type Problem } from '../errors/problem.js'
import { numberColumn, vectorColumn, type Column, type ColumnType } from '../table/column.js'
import { tableOf, type Table } from '../table/table.js'
import { uniqueNames } from '../table/unique-names.js'
import type { SummaryOptions } from './options.js'

/** One row of a summary. Its other columns hold means and commonest categories. */
export interface SummaryRow {
  /** The mean position. With two axes, z is 0. */
  position: [number, number, number]
  /** How many rows there are. */
  count: number
  /** The covariance of the positions, divided by `count`, as xx yy zz xy yz xz. */
  spread: [number, number, number, number, number, number]
  [name: string]: unknown
}

/**
 * What was worked out for the cells that have rows. They are in the order of their index,
 * `i + bins[0] * (j + bins[1] * k)`: by z, then y, then x.
 */
export interface SummaryFigures {
  readonly by: SummaryOptions['by']
  readonly count: Float64Array
  /** Three numbers for each cell. */
  readonly position: Float64Array
  /** Six numbers for each cell. */
  readonly spread: Float64Array
  /**
   * The columns of `summarizedNames`, under the names that the data gives them. Missing values,
   * which include those that are not finite, are left out, and a cell that has no others is missing.
   * - Numbers, bigints and dates give their mean, and vectors the mean of each component.
   * - Categories and booleans give the commonest. A tie goes to the text that is first by code
   *   point, which is the order of UTF-8 bytes, and so to false.
   */
  readonly columns: readonly (readonly [string, Column])[]
  /** How many rows of the whole table, whatever the bounds, lack a finite coordinate. */
  readonly unplaced: number
  readonly problems?: readonly Problem[]
}

export const SUMMARY_NAMES = ['position', 'count', 'spread']

/**
 * The columns that a summary keeps besides its own: those of `columns` or else all, without `by`.
 * @param typeOf Gives the type of a column, and throws if there is none of that name.
 */
export function summarizedNames(
  { by, columns }: SummaryOptions,
  names: readonly string[],
  typeOf: (name: string) => ColumnType,
): string[] {
  const axes = [by].flat()
  return [...new Set(columns ?? names)].filter((name) => {
    if (axes.includes(name)) return false
    if (typeOf(name) !== 'object') return true
    if (!columns) return false
    const message = `Column ${describe(name)} holds objects, which have no mean. Leave it out of columns.`
    throw new GlyphError('wrong-column-type', message)
  })
}

/** The table of a summary. A column of the data that is called `count` becomes `count_2`. */
export function summaryTable(figures: SummaryFigures): Table<SummaryRow> {
  const { by, columns, unplaced } = figures
  const given = [...SUMMARY_NAMES, ...columns.map(([name]) => name)]
  const names = uniqueNames(given)
  const contents = [
    vectorColumn(figures.position, 3),
    numberColumn(figures.count),
    vectorColumn(figures.spread, 6),
    ...columns.map(([, column]) => column),
  ]
  const problems = [...(figures.problems ?? [])]
  if (unplaced > 0) problems.push(leftOut(unplaced, [by].flat().join(', '), 'position'))
  return tableOf(
    names.map((name, k) => [name, contents[k]]),
    { problems },
  )
}

/** Reports rows that are in no row of a summary. */
export function leftOut(count: number, label: string, lack: 'position' | 'group'): Problem {
  const message = `The summary leaves out ${rowCount(count)} with no ${lack} in ${describe(label)}.`
  return { code: 'missing', message, count, label, hidden: true }
}
