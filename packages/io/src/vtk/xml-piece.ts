import * as Geometry from './geometry.js'
import { gridTopology, vectorColumn, type Column } from '#core'
import { namedTable, type NamedColumn } from '../columns/named-table.js'
import type { Piece } from './join-pieces.js'
import type { XmlArrays } from './xml-arrays.js'
import { readTopology, XmlCells } from './xml-cells.js'
import { childNamed, type XmlElement } from './xml.js'

/** The lists of cells in each kind of dataset, in the order in which VTK numbers them. */
const CELL_LISTS = new Map([
  ['UnstructuredGrid', ['Cells']],
  ['PolyData', ['Verts', 'Lines', 'Polys', 'Strips']],
])

const arraysOf = (parent: XmlElement | undefined) =>
  parent?.children.filter(({ name }) => name === 'DataArray' || name === 'Array') ?? []
const dataArraysOf = (piece: XmlElement, cells: boolean) =>
  arraysOf(childNamed(piece, cells ? 'CellData' : 'PointData'))
const nameOf = (array: XmlElement) => array.attributes.get('Name') ?? ''

/** The names of a piece's arrays for its points, or for its cells. */
export const arrayNames = (piece: XmlElement, cells: boolean) =>
  dataArraysOf(piece, cells).map(nameOf)

/** Reads one `Piece` of a dataset, with a row for each point or for each cell. */
export async function readPiece(
  dataset: XmlElement,
  piece: XmlElement,
  arrays: XmlArrays,
): Promise<Piece> {
  const { context, bytes } = arrays
  const { cells = false } = context.options
  const lists = CELL_LISTS.get(dataset.name)
  const extent = lists ? [] : arrays.list(piece, 'Extent', 6)
  if (!extent.every(Number.isSafeInteger)) throw arrays.invalid(piece, 'has no valid Extent')
  const { first, nodes } = Geometry.fromExtent(extent)
  const size = Geometry.gridSize(nodes, cells)
  const points = lists ? arrays.count(piece, 'NumberOfPoints') : Geometry.volumeOf(nodes)
  const counts = lists?.map((list) => arrays.count(piece, `NumberOf${list}`, 0))
  const rows = !counts ? Geometry.volumeOf(size) : cells ? counts.reduce((a, b) => a + b) : points

  const [own, others] = [dataArraysOf(piece, cells), dataArraysOf(piece, !cells)]
  context.checkTableSize(rows, own.length + 3)
  const columns: NamedColumn[] = []
  for (const array of own) {
    columns.push([nameOf(array), await arrays.column(array, rows)])
    await context.pause()
  }
  // An image with no arrays takes no bytes, so a tiny file could claim a huge one. Arrays that are
  // not read do bear its size out, but they may be compressed.
  if (own.length === 0)
    context.checkDensity(
      (arrays.rowsWithoutArrays += rows),
      bytes.length * (others.length > 0 ? 64 : 1),
    )

  const required = (parent: string, find: (array: XmlElement, index: number) => boolean) => {
    const array = arraysOf(childNamed(piece, parent)).find(find)
    if (!array) throw arrays.invalid(piece, `lacks an array of its ${parent}`)
    return array
  }
  async function positions(): Promise<Column> {
    if (rows === 0) return vectorColumn(new Float32Array(0), 3)
    context.countUnpacked(rows * 12)
    if (dataset.name === 'ImageData') {
      const origin = arrays.list(dataset, 'Origin', [0, 0, 0])
      const spacing = arrays.list(dataset, 'Spacing', [1, 1, 1])
      const direction = arrays.list(dataset, 'Direction', Geometry.IDENTITY)
      return Geometry.imagePositions(nodes, { origin, spacing, direction, first }, cells, context)
    }
    if (dataset.name === 'RectilinearGrid') {
      const axes = []
      for (const [axis, count] of nodes.entries()) {
        axes.push(
          await arrays.values(
            required('Coordinates', (_, index) => index === axis),
            count,
          ),
        )
      }
      return Geometry.rectilinearPositions(axes, cells, context)
    }
    const flat = await arrays.values(
      required('Points', () => true),
      points * 3,
    )
    if (!cells) return vectorColumn(flat, 3)
    if (!lists || !counts) return Geometry.curvilinearCentres(nodes, flat, context)
    const cellLists: Geometry.CellPoints[] = []
    for (const [i, list] of lists.entries()) {
      if (counts[i] > 0) cellLists.push(await new XmlCells(piece, list, arrays).points())
    }
    return Geometry.cellCentres(cellLists, flat, context)
  }
  columns.unshift(['position', await positions()])
  if (!lists) {
    return {
      table: namedTable(rows, columns, gridTopology(size, 'position')),
      box: { first, size },
    }
  }
  // The centres of unstructured cells are loose points.
  const topology = cells ? undefined : await readTopology(piece, rows, arrays)
  return { table: namedTable(rows, columns, topology) }
}
