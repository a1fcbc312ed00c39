import { describe, GlyphError, isBlank, type NumberArray, type Table } from '#core'
import { invalidArgument } from '../arguments/checks.js'

/** A column of numbers, or one component of a column of vectors. */
export interface Variable {
  readonly name: string
  readonly values: NumberArray
  readonly size: number
  readonly component: number
}

/** The variables that `principalComponents` combines. There are at least two. */
export function variablesOf(table: Table<unknown>, columns?: readonly string[]): Variable[] {
  if (columns !== undefined && !Array.isArray(columns)) {
    throw invalidArgument('principalComponents: columns', 'an array of column names', columns)
  }
  const isQuantity = (name: string) => {
    const column = table.column(name)
    return column.type === 'vector' || (column.type === 'number' && !isBlank(column))
  }
  const names: readonly string[] = columns ?? table.names.filter(isQuantity)
  const variables = [...new Set(names)].flatMap((name) => {
    const { type, size, values } = table.column(name)
    if (type === 'category' || type === 'object') {
      const found = `${describe(name)} holds ${type === 'object' ? 'objects' : 'text'}`
      const message = `principalComponents: ${found}, not numbers. Leave it out of columns.`
      throw new GlyphError('wrong-column-type', message)
    }
    return Array.from({ length: size }, (_, component) => {
      return {
        name: type === 'vector' ? `${name} ${component + 1}` : name,
        values,
        size,
        component,
      }
    })
  })
  if (variables.length >= 2) return variables
  const message = `principalComponents needs two or more columns of numbers, but has ${describe(names)}.`
  throw new GlyphError('invalid-argument', message)
}

/** Reads a row into `out`, and says whether it has every variable. */
export function readVariables(variables: readonly Variable[], row: number, out: Float64Array) {
  for (let k = 0; k < variables.length; k++) {
    const { values, size, component } = variables[k]
    out[k] = values[row * size + component]
    if (!Number.isFinite(out[k])) return false
  }
  return true
}

/**
 * The means and the covariance, over `count`, of the rows that have every variable. Welford's
 * method keeps it accurate where the values are far from zero.
 */
export function momentsOf(variables: readonly Variable[], length: number) {
  const size = variables.length
  const [values, means, steps] = [0, 1, 2].map(() => new Float64Array(size))
  // Only the lower triangle is summed.
  const products = variables.map((_, j) => new Float64Array(j + 1))
  let count = 0
  for (let row = 0; row < length; row++) {
    if (!readVariables(variables, row, values)) continue
    count++
    for (let j = 0; j < size; j++) {
      steps[j] = values[j] - means[j]
      means[j] += steps[j] / count
      const [sums, rest] = [products[j], values[j] - means[j]]
      for (let k = 0; k <= j; k++) sums[k] += steps[k] * rest
    }
  }
  const covariance = variables.map((_, j) =>
    variables.map((_, k) => products[Math.max(j, k)][Math.min(j, k)] / count),
  )
  return { count, means, covariance }
}
