import { Column, vectorColumn } from '#core'
import type { ReadContext } from '../read-context.js'

const AXES = /^(x,y(,z)?|w,x,y,z|X,Y(,Z)?|W,X,Y,Z)$/

/** The keys of a record such as `{x, y, z}` in the order of a vector, or undefined for any other. */
function axesOf(cell: unknown): string[] | undefined {
  if (typeof cell !== 'object' || cell === null || ArrayBuffer.isView(cell)) return undefined
  const keys = Object.keys(cell).sort()
  if (!AXES.test(keys.join())) return undefined
  return keys.length === 4 ? [...keys.slice(1), keys[0]] : keys
}

/** Makes vectors of a column whose cells are all numbers by axis. Gives any other column back. */
export async function recordsAsVectors(column: Column, context: ReadContext): Promise<Column> {
  if (column.type !== 'object') return column
  const { get, length } = column
  let first = 0
  while (first < length - 1 && get(first) === null) first++
  const axes = axesOf(get(first))
  if (!axes) return column

  const flat = new Float64Array(length * axes.length).fill(NaN)
  let allFit = true
  await context.inSlices(length, (start, end) => {
    for (let row = start; row < end && allFit; row++) {
      const record = get(row) as Record<string, unknown> | null
      if (record === null || record === undefined) continue
      allFit = Object.keys(record).length === axes.length
      for (const [k, axis] of axes.entries()) {
        const value = record[axis]
        if (typeof value === 'number') flat[row * axes.length + k] = value
        else if (typeof value === 'bigint' && Number.isSafeInteger(Number(value))) {
          flat[row * axes.length + k] = Number(value)
        } else allFit &&= Object.hasOwn(record, axis) && (value === null || value === undefined)
      }
    }
  })
  return allFit ? withNamedParts(vectorColumn(flat, axes.length), axes) : column
}

/** Lets an accessor read `row.position.x`, as the file has it, and `row.position[0]` too. */
function withNamedParts({ get, values, length, size }: Column, axes: readonly string[]): Column {
  const getNamed = (row: number) => {
    const vector = get(row) as (number | null)[] | null
    // Such properties are not enumerable, so the cell still equals a plain array.
    if (vector) axes.forEach((axis, k) => Object.defineProperty(vector, axis, { value: vector[k] }))
    return vector
  }
  return new Column({ type: 'vector', values, length, size, get: getNamed })
}
