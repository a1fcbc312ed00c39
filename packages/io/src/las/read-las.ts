import { vectorColumn, type Column, type Table } from '#core'
import { numbersColumn, readNumbers, viewOf } from '../columns/binary-numbers.js'
import { namedTable, type NamedColumn } from '../columns/named-table.js'
import type { ReadContext } from '../read-context.js'
import { parseLasHeader, type LasHeader } from './las-header.js'
import { isLaz } from './magic.js'
import { pointFields, type PointField } from './point-fields.js'

export async function readPlainLas(bytes: Uint8Array, context: ReadContext): Promise<Table> {
  if (isLaz(bytes)) {
    throw context.error(
      'unknown-format',
      'it is LAZ, which needs a further decoder. Install laz-perf, ' +
        `import { laz } from 'glyphfield/io/laz', and pass the option formats: [laz].`,
    )
  }
  const header = parseLasHeader(bytes, context)
  return readPoints(header, context, async () => {
    const points = bytes.subarray(header.dataStart)
    const available = Math.floor(points.length / header.pointLength)
    if (available >= header.count) return points
    throw context.truncated(`it holds ${available} of its ${header.count} points`)
  })
}

/** Makes the table of a LAS or LAZ file. `load` gives its points as LAS stores them. */
export async function readPoints(
  header: LasHeader,
  context: ReadContext,
  load: () => Promise<Uint8Array>,
): Promise<Table> {
  const all = pointFields(header, context)
  const fields = all.filter(({ name }) => context.keepsColumn(name))
  const names = ['position', ...all.map(({ name }) => name)]
  context.checkNames('columns', context.options.columns ?? [], names)
  context.checkTableSize(header.count, fields.length + Number(context.keepsColumn('position')))
  const points = await load()

  const columns: NamedColumn[] = [['position', await positionColumn(points, header, context)]]
  for (const field of fields) {
    columns.push([field.name, await fieldColumn(points, field, header, context)])
  }
  return namedTable(header.count, columns)
}

async function positionColumn(points: Uint8Array, header: LasHeader, context: ReadContext) {
  const { count, pointLength, axes } = header
  const view = viewOf(points)
  const position = new Float64Array(3 * count)
  let outside = 0
  await context.inSlices(count, (start, end) => {
    for (let point = start; point < end; point++) {
      let isOutside = false
      for (let axis = 0; axis < 3; axis++) {
        const { scale, offset, min, max } = axes[axis]
        const value = view.getInt32(point * pointLength + 4 * axis, true) * scale + offset
        position[3 * point + axis] = value
        // Bounds are often taken before the coordinates are rounded, and sometimes left at zero.
        const slack = Math.abs(scale)
        isOutside ||= min < max && (value < min - slack || value > max + slack)
      }
      if (isOutside) outside++
    }
  })
  // LAS and LAZ have no checksum, so this is the only sign of damaged points.
  if (outside > 0) {
    const message = `${outside} points lie outside the bounds that the file states. It may be damaged.`
    context.report('outside-bounds', outside, message, 'position')
  }
  return vectorColumn(position, 3)
}

async function fieldColumn(
  points: Uint8Array,
  { type, start, size, bits, coding }: PointField,
  { count, pointLength }: LasHeader,
  context: ReadContext,
): Promise<Column> {
  const layout = { type, count, size, stride: pointLength, littleEndian: true }
  const stored = await readNumbers(points.subarray(start), layout, context)
  if (!bits && !coding) return numbersColumn(stored, size)

  const values = new (coding ? Float64Array : Uint8Array)(stored.length)
  await context.inSlices(values.length, (from, to) => {
    for (let i = from; i < to; i++) {
      const number = Number(stored[i])
      if (bits) values[i] = (number >> bits.shift) & ((1 << bits.count) - 1)
      if (!coding) continue
      const { scale, offset, missing } = coding[i % size]
      values[i] = number === missing ? NaN : number * scale + offset
    }
  })
  return numbersColumn(values, size)
}
