import {
  contourSteps,
  describe,
  GlyphError,
  magnitudeOf,
  nodePositions,
  placeVertex,
  topologyOf,
  toTable,
  type Table,
  type TableData,
} from '#core'
import { checkFinite, checkOptions, checkText } from '../arguments/checks.js'

export interface IsosurfaceMeshOptions {
  /** The name of a column of numbers, or of vectors, whose lengths are taken. */
  readonly from: string
  /** The value that the column has on the surface. */
  readonly value: number
}

/** Triangles that share their vertices. */
export interface IsosurfaceMesh {
  /** The x, y and z of each vertex, in data units. */
  readonly positions: Float64Array
  /** A smooth unit normal for each vertex, which points to the lower values. */
  readonly normals: Float32Array
  /** Three vertices for each triangle, anticlockwise as seen from the lower values. */
  readonly indices: Uint32Array
}

/**
 * The surface on which a column of a 3D grid, or of solid cells, has a value. Cells with a missing
 * value are left out. It has no triangles if the column never crosses the value.
 */
export function isosurface(data: TableData, options: IsosurfaceMeshOptions): IsosurfaceMesh {
  checkOptions('isosurface', options, ['from', 'value'])
  const from = checkText('isosurface: from', options.from)
  const value = checkFinite('isosurface: value', options.value)
  const table = toTable(data) as Table
  const values = valuesOf(table, from)
  const topology = topologyOf(table, 'isosurface', 'volume')

  const steps = contourSteps(table, topology, values, value)
  let step = steps.next()
  while (!step.done) step = steps.next()
  const { ends, shares, normals, indices } = step.value
  const nodes = nodePositions(table, topology)
  const positions = new Float64Array(3 * shares.length)
  for (let vertex = 0; vertex < shares.length; vertex++) {
    placeVertex(vertex, ends, shares, nodes, positions, 3 * vertex)
  }
  return { positions, normals, indices }
}

function valuesOf(table: Table, name: string): ArrayLike<number> {
  const column = table.column(name)
  if (column.type === 'vector') return (column.size > 1 ? magnitudeOf(column) : column).values
  if (column.type !== 'category' && column.type !== 'object') return column.values
  const message = `isosurface: from must name numbers or vectors, but ${describe(name)} holds neither.`
  throw new GlyphError('wrong-column-type', message)
}
