import type { ReadContext } from '../read-context.js'
import { countOf, sameDimension, textOf, type Dimension, type Variable } from './variable.js'

/** A variable that has a value at each node of the grid, or that repeats along some dimensions. */
export interface GridVariable {
  readonly variable: Variable
  /** Its dimensions, without that of a vector's components. */
  readonly dimensions: readonly Dimension[]
  /** Numbers for each node. */
  readonly size: number
}

export interface Grid {
  readonly dimensions: readonly Dimension[]
  readonly members: readonly GridVariable[]
  /** The variables that have other dimensions. */
  readonly others: readonly Variable[]
}

/** Whether a variable gives the coordinates along a dimension. */
export const isCoordinate = ({ name, dimensions }: Variable) =>
  dimensions.length === 1 && dimensions[0].name === name

/** Chooses the grid of the variable that the option `array` names, or else that of the largest. */
export function chooseGrid(variables: readonly Variable[], context: ReadContext): Grid {
  const { array, columns } = context.options
  const names = variables.map(({ name }) => name)
  context.checkNames('array', array === undefined ? [] : [array], names)
  // The bounds of cells have a further dimension, for their corners.
  const bounds = new Set(variables.flatMap((v) => [textOf(v, 'bounds'), textOf(v, 'climatology')]))
  const all = variables.map((variable): GridVariable => {
    const { dimensions, name, isVector } = variable
    const last = isVector || bounds.has(name) ? dimensions.at(-1) : undefined
    return { variable, dimensions: dimensions.slice(0, last && -1), size: last?.size ?? 1 }
  })

  const data = all.filter(({ variable }) => !isCoordinate(variable))
  const candidates = [
    all.filter(({ variable }) => variable.name === array),
    data.filter(({ variable }) => columns?.includes(variable.name)),
    data.filter(({ dimensions }) => dimensions.length > 0),
    all,
  ].find((list) => list.length > 0)
  if (!candidates) throw context.error('invalid-data', 'it has no variables. Save it with some.')
  const isLarger = (a: GridVariable, b: GridVariable) =>
    (countOf(a.dimensions) - countOf(b.dimensions) || a.dimensions.length - b.dimensions.length) > 0
  const largest = candidates.reduce((best, next) => (isLarger(next, best) ? next : best))

  const { dimensions } = largest
  // A dimension of one index needs no place in the grid, unless the grid has more of it.
  const isInGrid = (own: Dimension) =>
    (own.size === 1 && !dimensions.some(({ name }) => name === own.name)) ||
    dimensions.some((d) => sameDimension(d, own))
  const fits = (member: GridVariable) =>
    member.size > 0 &&
    member.dimensions.every(isInGrid) &&
    (member.dimensions.length > 0 || dimensions.length === 0)
  // Single values are settings, such as a map's projection, and are not missed.
  const others = all.filter((member) => !fits(member) && member.dimensions.length > 0)
  return { dimensions, members: all.filter(fits), others: others.map(({ variable }) => variable) }
}
