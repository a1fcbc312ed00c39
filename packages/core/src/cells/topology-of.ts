import { describe } from '../errors/describe.js'
import { GlyphError } from '../errors/glyph-error.js'
import { quantitiesOf } from '../table/coerce.js'
import { deriveAll } from '../table/derive.js'
import type { Table } from '../table/table.js'
import { CELL, type Topology } from '../table/topology.js'

const positionNames = ({ position }: Topology) =>
  typeof position === 'string' ? [position] : position

const REMEDIES = {
  faces:
    'Join points over two axes with triangulate(data, { x, y }) from glyphfield/numerics, ' +
    'sample a grid with gridCoordinates or sampleFunction, or read the points of a mesh file.',
  volume:
    'Sample a grid of three axes with gridCoordinates or sampleFunction, ' +
    'or read the points of a file that holds a volume.',
}

/**
 * How a table's rows are joined. Throws `no-topology`, which names `who`, if they are not, or if
 * `needs` is a volume and they form a sheet.
 */
export function topologyOf(
  table: Table,
  who: string,
  needs: 'faces' | 'volume' = 'faces',
): Topology {
  const { topology } = table.extras
  const joined = needs === 'volume' ? 'a 3D grid or in solid cells' : 'a grid or in cells'
  const refusal = (found: string) =>
    new GlyphError('no-topology', `${who} needs rows that are joined in ${joined}, but ${found}`)
  if (!topology) throw refusal(`these are loose points. ${REMEDIES[needs]}`)
  if (needs === 'volume' && !hasVolume(topology)) {
    throw refusal('these form a sheet. For level lines on a sheet, use <Surface contours>.')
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

/** Whether any cell has a volume. Otherwise the rows form a surface, here called a sheet. */
export function hasVolume(topology: Topology): boolean {
  if (topology.kind === 'cells') return topology.types.some(isSolid)
  return topology.size.every((nodes) => nodes > 1)
}

/** The x, y and z of each row, in data units. Over two axes z is 0. Do not change the array. */
export function nodePositions(table: Table, topology: Topology): Float64Array {
  const columns = positionNames(topology).map((name) => quantitiesOf(table.column(name)))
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
