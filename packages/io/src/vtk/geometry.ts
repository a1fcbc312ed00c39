import { vectorColumn, type Column, type NumberArray } from '#core'
import type { ReadContext } from '../read-context.js'

/** A number for each of x, y and z. */
export type Triple = readonly number[]

/** Cells as the indices of their points. Cell `i` takes those from `ends[i − 1]` to `ends[i]`. */
export interface CellPoints {
  readonly ends: NumberArray
  readonly points: NumberArray
}

export const volumeOf = ([x, y, z]: Triple) => x * y * z

/**
 * Converts a VTK extent, the lowest and highest index on each axis, to a first index and a count.
 */
export const fromExtent = (extent: readonly number[]): { first: Triple; nodes: Triple } => ({
  first: [0, 2, 4].map((at) => extent[at]),
  nodes: [0, 2, 4].map((at) => Math.max(Math.floor(extent[at + 1] - extent[at]) + 1, 0)),
})

/** A grid that is flat along an axis still has one layer of cells. */
export const gridSize = (nodes: Triple, cells: boolean): Triple =>
  cells ? nodes.map((count) => (count > 1 ? count - 1 : count)) : nodes

/** Visits the nodes of a grid, x fastest. */
export function eachNode(
  [nx, ny, nz]: Triple,
  context: ReadContext,
  visit: (row: number, i: number, j: number, k: number) => void,
): Promise<void> {
  return context.inSlices(nx * ny * nz, (start, end) => {
    for (let row = start; row < end; row++) {
      const line = Math.floor(row / nx)
      visit(row, row - line * nx, line % ny, Math.floor(line / ny))
    }
  })
}

export interface ImageGeometry {
  readonly origin: Triple
  readonly spacing: Triple
  /** The index of the first node. */
  readonly first: Triple
  /** A matrix, row by row, whose columns are the directions of the axes. */
  readonly direction: readonly number[]
}

export const IDENTITY = [1, 0, 0, 0, 1, 0, 0, 0, 1]

export async function imagePositions(
  nodes: Triple,
  image: ImageGeometry,
  cells: boolean,
  context: ReadContext,
) {
  const { origin, spacing, direction: matrix } = image
  const size = gridSize(nodes, cells)
  const [i0, j0, k0] = image.first.map(
    (first, axis) => first + (size[axis] < nodes[axis] ? 0.5 : 0),
  )
  const flat = new Float64Array(3 * volumeOf(size))
  await eachNode(size, context, (row, i, j, k) => {
    const x = (i0 + i) * spacing[0]
    const y = (j0 + j) * spacing[1]
    const z = (k0 + k) * spacing[2]
    for (let axis = 0; axis < 3; axis++) {
      flat[3 * row + axis] =
        origin[axis] + matrix[3 * axis] * x + matrix[3 * axis + 1] * y + matrix[3 * axis + 2] * z
    }
  })
  return vectorColumn(flat, 3)
}

export async function rectilinearPositions(
  axes: readonly NumberArray[],
  cells: boolean,
  context: ReadContext,
) {
  const middles = (axis: NumberArray) =>
    Float64Array.from(axis.subarray(1), (value, i) => (axis[i] + value) / 2)
  const [x, y, z] = axes.map((axis) => (cells && axis.length > 1 ? middles(axis) : axis))
  const flat = new Float64Array(3 * x.length * y.length * z.length)
  await eachNode([x.length, y.length, z.length], context, (row, i, j, k) => {
    flat[3 * row] = x[i]
    flat[3 * row + 1] = y[j]
    flat[3 * row + 2] = z[k]
  })
  return vectorColumn(flat, 3)
}

export async function curvilinearCentres(nodes: Triple, points: NumberArray, context: ReadContext) {
  const size = gridSize(nodes, true)
  const [nx, ny] = nodes
  const corners = [1, nx, nx * ny].reduce(
    (found, step, axis) => (nodes[axis] > 1 ? [...found, ...found.map((at) => at + step)] : found),
    [0],
  )
  const flat = new Float64Array(3 * volumeOf(size))
  await eachNode(size, context, (row, i, j, k) => {
    for (const corner of corners) {
      const point = i + nx * (j + ny * k) + corner
      for (let axis = 0; axis < 3; axis++)
        flat[3 * row + axis] += points[3 * point + axis] / corners.length
    }
  })
  return vectorColumn(flat, 3)
}

/** The mean of each cell's points. */
export async function cellCentres(
  lists: readonly CellPoints[],
  positions: NumberArray,
  context: ReadContext,
): Promise<Column> {
  const flat = new Float64Array(3 * lists.reduce((sum, { ends }) => sum + ends.length, 0))
  let row = 0
  for (const { ends, points } of lists) {
    await context.inSlices(ends.length, (first, last) => {
      for (let cell = first; cell < last; cell++, row++) {
        const [start, end] = [ends[cell - 1] ?? 0, ends[cell]]
        if (!(start <= end && end <= points.length))
          throw context.corrupt(`cell ${row} has invalid offsets`)
        for (let at = start; at < end; at++) {
          const point = 3 * points[at]
          if (positions[point] === undefined) {
            throw context.corrupt(`cell ${row} refers to point ${points[at]}, which does not exist`)
          }
          for (let axis = 0; axis < 3; axis++) flat[3 * row + axis] += positions[point + axis]
        }
        for (let axis = 0; axis < 3; axis++) flat[3 * row + axis] /= end - start
      }
    })
  }
  return vectorColumn(flat, 3)
}
