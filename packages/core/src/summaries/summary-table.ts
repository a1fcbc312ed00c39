import { describe } from '../errors/describe.js'
import { GlyphError } from '../errors/glyph-error.js'
import { rowCount, type Problem } from '../errors/problem.js'
import { numberColumn, vectorColumn, type Column, type ColumnType } from '../table/column.js'
import { componentOf } from '../table/derive.js'
import type { NumberArray } from '../table/number-array.js'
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

/** Leads from the rows of a summary to those of its source, and back. Results are ascending. */
export interface SummaryLinks {
  readonly sourceLength: number
  sourceRows(indices: readonly number[]): number[]
  summaryRows(rows: readonly number[]): number[]
}

/** The metadata of a table that is a summary. */
export interface SummaryInfo {
  /** What each of its rows stands for. */
  readonly unit: 'cell' | 'group' | 'row'
  /** The names of the components of `position`, where they came from separate columns. */
  readonly axes?: readonly string[]
  /** Absent if the source's rows are not in memory. */
  readonly links?: SummaryLinks
}

declare module '../table/table.js' {
  interface TableExtras {
    /** @internal */
    readonly summary?: SummaryInfo
  }
}

/**
 * What was worked out for the cells that have rows. They are in the order of their index,
 * `i + bins[0] * (j + bins[1] * k)`: by z, then y, then x.
 */
export interface SummaryFigures {
  readonly by: SummaryOptions['by']
  /** @default "cell" */
  readonly unit?: SummaryInfo['unit']
  readonly links?: SummaryLinks
  readonly count: Float64Array
  /** Three numbers for each cell. */
  readonly position: Float64Array
  /** Six numbers for each cell. */
  readonly spread: Float64Array
  /**
   * The columns of `summarizedNames`, under the names that the data gives them. Missing values,
   * which include numbers that are not finite and text that is blank, are left out. A cell that has
   * no others is missing.
   * - Numbers, bigints and dates give their mean, and vectors the mean of each component.
   * - Categories and booleans give the commonest. A tie goes to the text that is first by code
   *   point, which is the order of UTF-8 bytes, and so to false.
   */
  readonly columns: readonly (readonly [string, Column])[]
  /** How many rows of the whole table, whatever the bounds, lack a finite coordinate. */
  readonly unplaced: number
  readonly problems?: readonly Problem[]
}

const AXES = ['x', 'y', 'z'] as const

/** The two axes of each component of `spread`, in the order xx yy zz xy yz xz. */
export const SPREAD_AXES = [
  [0, 0],
  [1, 1],
  [2, 2],
  [0, 1],
  [1, 2],
  [0, 2],
] as const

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
  const { by, unit = 'cell', links, columns, unplaced } = figures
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
  const axes = typeof by === 'string' ? undefined : by
  const coordinates = axes?.map((_, k) => componentOf(contents[0], k).values)
  const mappings = [...placeMappings(coordinates, axes), ...COUNT_MAPPINGS]
  return tableOf(
    names.map((name, k) => [name, contents[k]]),
    { problems, mappings, summary: { unit, axes, links } },
  )
}

/**
 * Where a field with no mappings puts a summary. Separate columns have units of their own, so each
 * gets an axis, which is stretched. The components of a vector share one scale.
 */
export function placeMappings(
  sources?: readonly (string | NumberArray)[],
  labels?: readonly string[],
) {
  const places = sources?.map((from, k) => ({ from, to: AXES[k], label: labels?.[k] }))
  return places ?? [{ from: 'position', to: 'position' } as const]
}

/**
 * How a field with no mappings shows the count. Sparse cells are small, so that the dense ones show
 * through them.
 */
export const COUNT_MAPPINGS = [
  { from: 'count', to: 'color', scale: 'log' },
  { from: 'count', to: 'size', scale: 'sqrt', range: [0.14, 1] },
] as const

/** Reports rows that are in no row of a summary. */
export function leftOut(count: number, label: string, lack: 'position' | 'group'): Problem {
  const fact = `The summary leaves out ${rowCount(count)} with no ${lack}.`
  const message = `${fact} A value is missing in ${describe(label)}.`
  return { code: 'missing', message, count, label, hidden: true }
}
