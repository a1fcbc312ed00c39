import type { Table } from '#core'
import { gridTable } from '../netcdf/grid-table.js'
import type { Variable } from '../netcdf/variable.js'
import type { ReadContext } from '../read-context.js'
import { Hdf5File, type Hdf5Node } from './hdf5-file.js'
import { readAnnData } from './read-anndata.js'

/** NetCDF 4 stores a dimension that has no coordinates as an array with this label. */
const BARE_DIMENSION = /^This is a netCDF dimension but not a netCDF variable/
/** NetCDF 4 puts this before the name of a variable that a dimension has too. */
const NOT_A_COORDINATE = '_nc4_non_coord_'
/** In plain HDF5, a matrix of up to so many columns is a list of vectors or tensors. */
const LONGEST_VECTOR = 9

/** Reads AnnData as its observations, and NetCDF 4 or any other HDF5 as a grid. */
export async function readHdf5(bytes: Uint8Array, context: ReadContext): Promise<Table> {
  const file = await Hdf5File.open(bytes, context)
  const top = file.children(file.root(context), context)
  const obs = top.find(({ name }) => name === 'obs')
  if (obs?.attributes.has('_index')) return readAnnData(file, obs, top, context)
  if (obs?.array?.kind === 'other' && top.some(({ name }) => name === 'var')) {
    throw context.unsupported('AnnData from before version 0.7', 'Save it with a later anndata.')
  }

  const arrays: Hdf5Node[] = []
  let visited = 0
  // Groups can hold each other, so both their depth and their number are bounded.
  const visit = async (nodes: readonly Hdf5Node[], depth: number) => {
    if (nodes.length > 0) context.checkLimit('depth', depth)
    for (const node of nodes) {
      if (node.array) arrays.push(node)
      else {
        context.checkLimit('columns', ++visited)
        await visit(file.children(node, context), depth + 1)
      }
      await context.pause()
    }
  }
  await visit(top, 1)

  const named = arrays.filter(
    ({ attributes }) => !BARE_DIMENSION.test(String(attributes.get('NAME'))),
  )
  const unreadable = named
    .filter(({ array }) => array?.kind === 'other')
    .map(({ path }) => nameOf(path))
  const variables = named
    .filter(({ array }) => array?.kind !== 'other')
    .map((node) => variableOf(node, file))
  return gridTable(variables, unreadable, context)
}

const nameOf = (path: string) => path.replace(/^\/+/, '').replace(NOT_A_COORDINATE, '')

function variableOf(node: Hdf5Node, file: Hdf5File): Variable {
  const { path, attributes } = node
  const { shape = [], scales = [] } = node.array ?? {}
  const isScale = attributes.get('CLASS') === 'DIMENSION_SCALE'
  const dimensions = shape.map((size, axis) => {
    const scale = scales[axis] ?? (isScale && axis === 0 ? path : undefined)
    return { name: scale ? nameOf(scale) : `dim_${axis}`, size }
  })
  const isPlain = !isScale && !scales.some(Boolean) && node.array?.kind !== 'text'
  const isVector = isPlain && shape.length === 2 && shape[1] <= LONGEST_VECTOR
  const read = (context: ReadContext, index?: number) => file.read(node, context, index)
  return { name: nameOf(path), dimensions, attributes, isVector, read }
}
