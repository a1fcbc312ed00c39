import { gridTopology, vectorColumn, type NumberArray, type Table } from '#core'
import { withoutBigInts } from '../columns/binary-numbers.js'
import { namedTable } from '../columns/named-table.js'
import type { ReadContext } from '../read-context.js'
import { gatherGrid } from '../columns/gather-grid.js'
import { ascends, seriesTable } from '../columns/series-table.js'
import { axesOf, type Axes } from './nrrd-axes.js'
import { NrrdHeader } from './nrrd-header.js'
import { readSamples } from './nrrd-samples.js'
import { valueColumns } from './nrrd-values.js'

/** Reads a row for each sample in space. An axis of time becomes a series. */
export async function readNrrd(bytes: Uint8Array, context: ReadContext): Promise<Table> {
  const header = new NrrdHeader(bytes, context)
  const axes = axesOf(header)
  const { space, components, time } = axes
  const rows = space.reduce((product, { size }) => product * size, 1)
  const count = header.sizes().reduce((product, size) => product * size)
  context.checkTableSize(rows, 2)
  context.checkLimit('cells', rows * (components?.size ?? 1))
  const samples: NumberArray = withoutBigInts(await readSamples(bytes, header, count, context))
  const position = await positionColumn(axes, rows, context)
  const topology = gridTopology(
    space.map(({ size }) => size),
    'position',
  )

  const read = async (step: number, own: ReadContext) => {
    const slowestFirst = [...space.toReversed(), ...(components ? [components] : [])]
    const values = await gatherGrid(samples.subarray(step * (time?.stride ?? 0)), slowestFirst, own)
    const columns = await valueColumns(values, components, header, own)
    return namedTable(rows, [['position', position], ...columns], topology)
  }
  if (!time) return read(0, context)
  context.checkLimit('rows', time.size)
  const steps = Array.from({ length: time.size }, (_, step) => step)
  const stated = steps.map((step) => time.first + step * time.spacing)
  return seriesTable({ times: ascends(stated) ? stated : steps, numbers: count, read }, context)
}

async function positionColumn({ space, origin }: Axes, rows: number, context: ReadContext) {
  const position = new Float64Array(3 * rows)
  await context.inSlices(rows, (start, end) => {
    for (let row = start; row < end; row++) {
      for (let k = 0; k < 3; k++) position[3 * row + k] = origin[k]
      let rest = row
      for (const { size, step } of space) {
        for (let k = 0; k < 3; k++) position[3 * row + k] += (rest % size) * step[k]
        rest = Math.floor(rest / size)
      }
    }
  })
  return vectorColumn(position, 3)
}
