import { describe } from '../errors/describe.js'
import { GlyphError } from '../errors/glyph-error.js'
import { deriveAll } from '../table/derive.js'
import type { Table } from '../table/table.js'
import { CELL, type Topology } from '../table/topology.js'

const positionNames = ({ position }: Topology) =>
  typeof position === 'string' ? [position] : position

/** How a table's rows are joined. Throws `no-topology`, which names `who`, if they are not. */
export function topologyOf(table: Table, who: string): Topology {
  const { topology } = table.extras
  if (!topology) {
    throw new GlyphError(
      'no-topology',
      `${who} needs rows that are joined in a grid or in cells, but these are loose points. ` +
        'Join points over two axes with triangulate(data, { x, y }) from glyphfield/numerics, ' +
        'sample a grid with gridCoordinates or sampleFunction, or read the points of a mesh file.',
    )
  }
  const absent = positionNames(topology).filter((name) => !table.has(name))
  if (absent.length === 0) return topology
  throw new GlyphError(
    'no-topology',
    `${who} needs to know where the rows are, but the table was read without ` +
      `${absent.map((name) => describe(name)).join(' and ')}. Add that to the option columns.`,
  )
}

/** Whether a kind of cell has a volume. */
export const isSolid = (type: number) => type >= CELL.tetrahedron

/** Whether any cell has a volume. Otherwise the rows form a sheet. */
export function hasVolume(topology: Topology): boolean {
  if (topology.kind === 'cells') return topology.types.some(isSolid)
  return topology.size.every((nodes) => nodes > 1)
}

/** The x, y and z of each row, in data units. Over two axes z is 0. Do not change the array. */
export function nodePositions(table: Table, topology: Topology): Float64Array {
  const columns = positionNames(topology).map((name) => table.column(name))
  return deriveAll(columns, 'node positions', () => {
    const [first] = columns
    if (first.size === 3 && first.values instanceof Float64Array) return first.values
    const positions = new Float64Array(3 * table.length)
    let axis = 0
    for (const { values, size, length } of columns) {
      for (let k = 0; k < size && axis < 3; k++, axis++) {
        for (let row = 0; row < length; row++) positions[3 * row + axis] = values[size * row + k]
      }
    }
    return positions
  })
}
