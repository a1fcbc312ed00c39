import { gridTopology, type GridTopology } from '#core'
import type { GridVariable } from './choose-grid.js'
import { countOf, sameDimension, textOf, type Dimension, type Variable } from './variable.js'

/** How a variable says that it runs along x or y: by the CF conventions, or by its name. */
const AXES = [
  { axis: 'X', units: /^degrees?_?e(ast)?$/i, name: /^(x|lon|longitude)$/i },
  { axis: 'Y', units: /^degrees?_?n(orth)?$/i, name: /^(y|lat|latitude)$/i },
]

const runsAlong = (variable: Variable, { axis, units, name }: (typeof AXES)[number]) =>
  textOf(variable, 'axis') === axis ||
  units.test(textOf(variable, 'units')) ||
  name.test(variable.name)

/** A dimension of the grid, with the variable that gives its coordinates. */
export interface NodeAxis {
  readonly dimension: Dimension
  readonly coordinate: Variable
  /** Whether the file has no such variable, so that the coordinates are indices. */
  readonly isIndex: boolean
}

/**
 * The grid of a table's rows, if two or three of its dimensions, given slowest first, have several
 * nodes. Those that say so are x and y, and the rest follow, fastest first.
 */
export function nodeTopology(
  axes: readonly NodeAxis[],
  members: readonly GridVariable[],
): GridTopology | undefined {
  const dimensions = axes.map(({ dimension }) => dimension)
  const left = axes
    .map((axis, k) => ({ ...axis, stride: countOf(dimensions.slice(k + 1)) }))
    .filter(({ dimension }) => dimension.size > 1)
    .reverse()
  if (left.length < 2 || left.length > 3) return undefined
  const stated = AXES.map((axis) => {
    const at = left.findIndex(({ coordinate }) => runsAlong(coordinate, axis))
    return at < 0 ? [] : left.splice(at, 1)
  })
  const ordered = [...stated, []].flatMap((own) => (own.length > 0 ? own : left.splice(0, 1)))

  // A curved grid has a longitude and a latitude for each node of its first two axes.
  const plane = ordered.slice(0, 2)
  const spansPlane = ({ dimensions: own, size }: GridVariable) =>
    size === 1 &&
    own.length === 2 &&
    plane.every(({ dimension }) => own.some((other) => sameDimension(other, dimension)))
  const curved = AXES.flatMap(
    (axis) => members.find((one) => spansPlane(one) && runsAlong(one.variable, axis)) ?? [],
  )
  const isCurved = curved.length === 2 && plane.every(({ isIndex }) => isIndex)
  return gridTopology(
    ordered.map(({ dimension }) => dimension.size),
    ordered.map(({ coordinate }, k) => (isCurved && k < 2 ? curved[k].variable : coordinate).name),
    ordered.map(({ stride }) => stride),
  )
}
