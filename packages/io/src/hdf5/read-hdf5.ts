import type { Table } from '#core'
import { gridTable } from '../netcdf/grid-table.js'
import type { Dimension, Variable } from '../netcdf/variable.js'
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
  const lengths = dimensionLengths(arrays)
  const variables = named
    .filter(({ array }) => array?.kind !== 'other')
    .map((node) => variableOf(node, lengths, file))
  return gridTable(variables, unreadable, context)
}

const nameOf = (path: string) => path.replace(/^\/+/, '').replace(NOT_A_COORDINATE, '')

/** For each axis of an array, the path of its NetCDF dimension, if it has one. */
function scalesOf({ path, attributes, array }: Hdf5Node): (string | undefined)[] {
  const isScale = attributes.get('CLASS') === 'DIMENSION_SCALE'
  return (array?.scales ?? []).map(
    (scale, axis) => scale ?? (isScale && axis === 0 ? path : undefined),
  )
}

/** Along an unlimited dimension, each array is only as long as the part that was written to it. */
function dimensionLengths(arrays: readonly Hdf5Node[]): Map<string, number> {
  const lengths = new Map<string, number>()
  for (const node of arrays) {
    for (const [axis, scale] of scalesOf(node).entries()) {
      if (scale) lengths.set(scale, Math.max(lengths.get(scale) ?? 0, node.array?.shape[axis] ?? 0))
    }
  }
  return lengths
}

function variableOf(
  node: Hdf5Node,
  lengths: ReadonlyMap<string, number>,
  file: Hdf5File,
): Variable {
  const { path, attributes } = node
  const { shape = [], kind, isCharacters } = node.array ?? {}
  const scales = scalesOf(node)
  const dimensions = shape.map((size, axis): Dimension => {
    const scale = scales[axis]
    if (!scale) return { name: `dim_${axis}`, size }
    return { name: nameOf(scale), size: axis === 0 ? (lengths.get(scale) ?? size) : size }
  })
  const name = nameOf(path)
  const isPlain = !scales.some(Boolean)
  const read = (context: ReadContext, index?: number) => file.read(node, context, index)
  if (isCharacters && !isPlain && shape.length > 1) {
    // As in NetCDF 3, the last dimension runs through the characters of a text.
    const readTexts = async (context: ReadContext, index?: number) =>
      joinCharacters((await read(context, index)) as string[], shape[shape.length - 1])
    return { name, dimensions: dimensions.slice(0, -1), attributes, read: readTexts }
  }
  const isVector = isPlain && kind !== 'text' && shape.length === 2 && shape[1] <= LONGEST_VECTOR
  return { name, dimensions, attributes, isVector, read }
}

function joinCharacters(characters: readonly string[], length: number): string[] {
  return Array.from({ length: characters.length / length }, (_, text) =>
    characters
      .slice(text * length, (text + 1) * length)
      .join('')
      .trimEnd(),
  )
}
