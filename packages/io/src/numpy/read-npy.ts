import { vectorColumn, type Table } from '#core'
import { namedTable, type NamedColumn } from '../columns/named-table.js'
import type { ReadContext } from '../read-context.js'
import { npyColumn } from './npy-column.js'
import { parseNpy, product, type NpyArray } from './npy-header.js'

export interface NamedArray {
  /** The name is empty for the only array of a file. */
  readonly name: string
  readonly array: NpyArray
}

export async function readNpy(bytes: Uint8Array, context: ReadContext): Promise<Table> {
  const array = parseNpy(bytes, context)
  return arraysTable([{ name: '', array }], context)
}

/** The leading axes, whose elements are the rows: one for a list, and three for a volume. */
export function rowAxes({ shape, fields }: NpyArray): readonly number[] {
  if (fields[0].name !== '') return shape
  const tensors = shape.length === 3 && shape[1] === 3 && shape[2] === 3
  return shape.slice(0, shape.length < 3 || tensors ? 1 : 3)
}

/**
 * Joins arrays that have the same rows. A matrix with no name gives a column for each of its own.
 */
export async function arraysTable(
  arrays: readonly NamedArray[],
  context: ReadContext,
): Promise<Table> {
  const axes = rowAxes(arrays[0].array)
  const rows = product(axes)
  const columns: NamedColumn[] = []
  for (const { name, array } of arrays) {
    const { fields, shape, itemSize } = array
    const size = product(shape.slice(axes.length))
    context.checkTableSize(rows, columns.length + fields.length * size)
    if (size === 0)
      throw context.error(
        'invalid-data',
        `its shape, ${shape.join(' × ')}, has no values. Save a filled array.`,
      )
    const data = array.fortran && shape.length > 1 ? await inRowOrder(array, context) : array.data
    const [first] = fields
    const parts =
      name === '' && first.name === '' && shape.length === 2
        ? Array.from({ length: size }, (_, k) => ({ ...first, offset: k * itemSize }))
        : fields.map((field) => ({ ...field, size: field.size * size }))
    for (const field of parts) {
      const title = arrays.length > 1 && field.name ? `${name}.${field.name}` : field.name || name
      columns.push([title, await npyColumn(data, field, rows, size * itemSize, context)])
    }
  }
  if (axes.length > 1) columns.push(['position', await indexColumn(axes, context)])
  return namedTable(rows, columns)
}

async function indexColumn(axes: readonly number[], context: ReadContext) {
  const rows = product(axes)
  context.checkTableSize(rows, axes.length)
  const indices = new Uint32Array(rows * axes.length)
  await context.inSlices(rows, (start, end) => {
    for (let row = start; row < end; row++) {
      for (let axis = axes.length - 1, rest = row; axis >= 0; axis--) {
        indices[row * axes.length + axis] = rest % axes[axis]
        rest = Math.floor(rest / axes[axis])
      }
    }
  })
  return vectorColumn(indices, axes.length)
}

/** Reorders the bytes of an array in Fortran order, so that the last axis varies fastest. */
async function inRowOrder({ data, shape, itemSize }: NpyArray, context: ReadContext) {
  context.checkLimit('depth', shape.length)
  const ordered = new Uint8Array(data.length)
  await context.inSlices(product(shape), (start, end) => {
    for (let element = start; element < end; element++) {
      let from = 0
      for (let axis = shape.length - 1, rest = element; axis >= 0; axis--) {
        from = from * shape[axis] + (rest % shape[axis])
        rest = Math.floor(rest / shape[axis])
      }
      for (let k = 0; k < itemSize; k++) ordered[element * itemSize + k] = data[from * itemSize + k]
    }
  })
  return ordered
}
