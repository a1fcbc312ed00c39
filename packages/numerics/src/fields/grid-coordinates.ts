import {
  checkCount,
  checkList,
  checkOptions,
  checkSize,
  checkVector,
  invalidArgument,
  isList,
} from '../arguments/checks.js'
import { uniformGrid } from '../grids/geometric-grid.js'
import { checkEnds, type Grid } from '../grids/grid.js'
import type { Bounds } from './bounds.js'
import { Field, FIELD_LABELS, type FieldLabels, type VectorField } from './field.js'

/** The nodes along one axis. */
export type GridAxis = Grid | ArrayLike<number>

/** One to three axes: each given by its nodes, or all evenly spaced between bounds. */
export type GridAxes =
  Grid | readonly GridAxis[] | (Bounds & { readonly counts: readonly number[] })

type SeveralAxes = Exclude<GridAxes, Grid>

export interface GridCoordinatesOptions extends FieldLabels {
  /**
   * Embeds the grid in up to 3 dimensions, at zero in the others.
   * @default the number of axes
   */
  readonly dimension?: number
}

/** Every node of a regular 1D, 2D or 3D grid, with the first axis varying fastest. */
export function gridCoordinates(axes: GridAxes, options: GridCoordinatesOptions = {}): VectorField {
  checkOptions('gridCoordinates', options, [...FIELD_LABELS, 'dimension'])
  return coordinatesFromAxes('gridCoordinates', axes, options)
}

/** `gridCoordinates` for other functions, whose name `caller` appears in error messages. */
export function coordinatesFromAxes(
  caller: string,
  given: GridAxes,
  options: GridCoordinatesOptions = {},
): VectorField {
  const axes = isGrid(given) ? [given] : given
  const counts = countNodes(caller, axes)
  if (counts.length < 1 || counts.length > 3) {
    throw invalidArgument(`${caller}: the number of axes`, '1, 2 or 3', counts.length)
  }
  const { dimension: size = counts.length, ...labels } = options
  if (checkCount(`${caller}: dimension`, size, counts.length) > 3) {
    throw invalidArgument(`${caller}: dimension`, 'at most 3', size)
  }
  const length = counts.reduce((product, count) => product * count)
  checkSize(`${caller}: a grid with counts ${counts.join(' × ')}`, length * size)

  const values = new Float64Array(length * size)
  let stride = 1
  counts.forEach((count, k) => {
    const nodes = nodesAlong(caller, axes, k)
    for (let i = 0; i < length; i++) values[i * size + k] = nodes[Math.floor(i / stride) % count]
    stride *= count
  })
  return new Field(caller, { ...labels, kind: 'coordinates', values, size, counts })
}

const isGrid = (axes: GridAxes): axes is Grid => isList((axes as Partial<Grid> | null)?.nodes)
const isAxisList = (axes: SeveralAxes): axes is readonly GridAxis[] => Array.isArray(axes)

function listOf(name: string, axis: GridAxis): ArrayLike<unknown> {
  const nodes = isList(axis) ? axis : (axis as Grid | undefined)?.nodes
  if (!isList(nodes)) throw invalidArgument(name, 'a grid or an array of nodes', axis)
  return nodes
}

function countNodes(caller: string, axes: SeveralAxes): number[] {
  if (isAxisList(axes)) {
    return Array.from(axes, (axis, k) => listOf(`${caller}: axes[${k}]`, axis).length)
  }
  if (typeof axes !== 'object' || axes === null || !('counts' in axes)) {
    throw invalidArgument(`${caller}: axes`, 'an array of grids, or { counts, min, max }', axes)
  }
  checkOptions(`${caller}: axes`, axes, ['counts', 'min', 'max'])
  return Array.from(checkList(`${caller}: counts`, axes.counts), (count, k) =>
    checkCount(`${caller}: counts[${k}]`, count, 1),
  )
}

function nodesAlong(caller: string, axes: SeveralAxes, k: number): ArrayLike<number> {
  if (isAxisList(axes)) {
    const name = `${caller}: axes[${k}]`
    return checkVector(name, listOf(name, axes[k]))
  }
  const { counts } = axes
  const from = checkVector(`${caller}: min`, axes.min, counts.length)[k]
  const to = checkVector(`${caller}: max`, axes.max, counts.length)[k]
  // A single node is a slice through the middle.
  if (counts[k] === 1) return [from / 2 + to / 2]
  checkEnds(caller, from, to, [`min[${k}]`, `max[${k}]`])
  return uniformGrid(from, to, counts[k]).nodes
}
