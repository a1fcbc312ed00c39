import { EigenvalueDecomposition } from 'ml-matrix'
import {
  categoryColumn,
  describe,
  GlyphError,
  numberColumn,
  rowCount,
  Table,
  tableOf,
  toTable,
  uniqueNames,
  type AnyRow,
  type Column,
  type MappingSpec,
  type Problem,
  type RowOf,
  type TableData,
} from '#core'
import { checkFlag, checkOptions } from '../arguments/checks.js'
import { momentsOf, readVariables, variablesOf, type Variable } from './variables.js'

/** The options of `principalComponents`. */
export interface PrincipalComponentsOptions {
  /**
   * The columns to combine. Each component of a vector counts as one.
   * @default all that hold numbers or vectors
   */
  readonly columns?: readonly string[]
  /**
   * Divides each column by its standard deviation first, so that its unit does not matter.
   * @default true
   */
  readonly standardize?: boolean
}

/** A place along the first three principal components. */
export interface ComponentScores {
  pc1: number
  pc2: number
  pc3: number
}

/** What `principalComponents` gives. */
export interface PrincipalComponents<Row = AnyRow> {
  /** The data's columns, and then `pc1`, `pc2` and `pc3`. */
  readonly table: Table<Row & ComponentScores>
  /** The share of the variance along every component, largest first. They add up to 1. */
  readonly explained: readonly number[]
  /**
   * A row for each of the columns, with its name as `column` and its weights in `pc1`, `pc2` and
   * `pc3`. Each component has length 1, and its largest weight is positive.
   */
  readonly loadings: Table<{ column: string } & ComponentScores>
}

const NAMES = ['pc1', 'pc2', 'pc3']
const AXES = ['x', 'y', 'z'] as const

/**
 * Finds the three directions along which many columns vary most. A row that lacks any of the
 * columns takes no part, has no components, and is counted in the table's `problems`.
 */
export function principalComponents<Data extends TableData>(
  data: Data,
  options: PrincipalComponentsOptions = {},
): PrincipalComponents<RowOf<Data>> {
  checkOptions('principalComponents', options, ['columns', 'standardize'])
  const standardize = checkFlag('principalComponents: standardize', options.standardize ?? true)
  const table = toTable(data)
  const variables = variablesOf(table, options.columns)
  const { count, means, covariance } = momentsOf(variables, table.length)
  checkVariance(variables, count, covariance)

  // A column that never varies has no deviation to divide by, and stays all zeros.
  const units = covariance.map((row, k) => (standardize && Math.sqrt(row[k])) || 1)
  const scaled = covariance.map((row, j) => row.map((value, k) => value / (units[j] * units[k])))
  const { variances, components } = decompose(scaled)
  const total = variances.reduce((sum, variance) => sum + variance)
  const explained = variances.map((variance) => variance / total)
  const weights = components.map((component) => component.map((weight, k) => weight / units[k]))
  const scores = scoresOf(variables, means, weights, table.length)

  const names = variables.map(({ name }) => name)
  const nameColumn = categoryColumn(Float64Array.from(names.keys()), uniqueNames(names))
  const problems = [...table.problems, ...incompleteRows(table.length - count)]
  const mappings = mappingsOf(explained)
  return {
    table: new Table(table.length, withScores(table, scores), { problems, mappings }),
    explained,
    loadings: tableOf([['column', nameColumn], ...namedColumns(components)]),
  }
}

function checkVariance(variables: readonly Variable[], count: number, covariance: number[][]) {
  const refuse = (message: string) =>
    new GlyphError('invalid-data', `principalComponents: ${message}`)
  if (count < 2) {
    throw refuse(`it needs 2 rows that have every column, and has ${count}. Pass fewer columns.`)
  }
  const huge = variables.find((_, k) => !Number.isFinite(covariance[k][k]))
  if (huge) throw refuse(`the variance of ${describe(huge.name)} overflows. Scale the column down.`)
  if (covariance.every((row, k) => row[k] === 0)) {
    throw refuse('all rows are alike in these columns. Pass columns that vary.')
  }
}

/** All eigenvalues, largest first, and three eigenvectors. With two columns, the third is zeros. */
function decompose(covariance: number[][]) {
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(covariance, {
    assumeSymmetric: true,
  })
  const order = [...realEigenvalues.keys()].sort((a, b) => realEigenvalues[b] - realEigenvalues[a])
  const components = NAMES.map((_, rank) => {
    if (rank >= order.length) return new Float64Array(order.length)
    const vector = eigenvectorMatrix.getColumn(order[rank])
    const largest = vector.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a))
    return Float64Array.from(vector, (weight) => weight * Math.sign(largest) + 0)
  })
  // Rounding can leave a variance of zero a little below it.
  return { variances: order.map((k) => Math.max(0, realEigenvalues[k])), components }
}

function scoresOf(
  variables: readonly Variable[],
  means: Float64Array,
  weights: readonly Float64Array[],
  length: number,
): Float64Array[] {
  const scores = weights.map(() => new Float64Array(length).fill(NaN))
  const values = new Float64Array(variables.length)
  for (let row = 0; row < length; row++) {
    if (!readVariables(variables, row, values)) continue
    for (let rank = 0; rank < weights.length; rank++) {
      let score = 0
      for (let k = 0; k < values.length; k++) score += (values[k] - means[k]) * weights[rank][k]
      scores[rank][row] = score
    }
  }
  return scores
}

const namedColumns = (components: readonly Float64Array[]) =>
  components.map((values, rank): [string, Column] => [NAMES[rank], numberColumn(values)])

/** A column of the data that is called `pc1` becomes `pc1_2`. */
function withScores(table: Table<unknown>, scores: readonly Float64Array[]) {
  const names = uniqueNames([...NAMES, ...table.names]).slice(NAMES.length)
  const own = table.names.map((name, k) => [names[k], () => table.column(name)] as const)
  return [...own, ...namedColumns(scores)]
}

/** What a field with no mappings shows: the components, labelled with their shares. */
function mappingsOf(explained: readonly number[]): MappingSpec[] {
  return explained.slice(0, AXES.length).map((share, rank) => ({
    from: NAMES[rank],
    to: AXES[rank],
    label: `PC ${rank + 1} (${Math.round(100 * share)}%)`,
  }))
}

function incompleteRows(count: number): Problem[] {
  const message = `The principal components leave out ${rowCount(count)} with a missing value.`
  return count > 0 ? [{ code: 'missing', message, count }] : []
}
