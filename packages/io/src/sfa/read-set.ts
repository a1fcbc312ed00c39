import { Table, timeSeries, uniqueNames, type Column } from '#core'
import { numbersColumn, readNumbers, viewOf } from '../columns/binary-numbers.js'
import { unwrap } from '../compression/unwrap.js'
import { refuseNonData } from '../non-data.js'
import type { ReadContext } from '../read-context.js'
import { Companions } from '../source/companions.js'
import { loadBytes } from '../source/source.js'
import { utf8 } from '../text/decode.js'
import { toUtf8 } from '../text/encoding.js'
import { parseSet } from './parse-set.js'

interface Dimension {
  readonly column: Column
  readonly min: number
  readonly max: number
}

/** A `.dat` file starts with its count of values, its minimum and its maximum, of 4 bytes each. */
const HEADER_BYTES = 12

/** Reads a Stereoscopic Field Analyzer data set, with all of its time steps. */
export async function readSet(bytes: Uint8Array, context: ReadContext): Promise<Table> {
  const { length, dimensions, steps } = parseSet(utf8(await toUtf8(bytes, context)), context)
  context.checkTableSize(length, dimensions.length)
  const all = uniqueNames(dimensions.map(({ label }) => label))
  const names = context.options.columns ?? all
  context.checkNames('columns', names, all)
  const indices = names.map((name) => all.indexOf(name))

  const companions = new Companions(context)
  const known = new Map<string, Promise<Dimension>>()
  const load = (file: string) => {
    const loading = known.get(file) ?? readDat(file, length, companions)
    known.set(file, loading)
    return loading
  }
  const loaded: Dimension[][] = []
  for (const { files } of steps) {
    loaded.push(await Promise.all(indices.map((index) => load(files[index]))))
    await context.pause(loaded.length / steps.length)
  }

  const mappings = names.flatMap((from, i) => {
    const to = dimensions[indices[i]].channels
    // All steps share one domain, so that a value looks the same in each.
    const min = loaded.reduce((least, step) => Math.min(least, step[i].min), Infinity)
    const max = loaded.reduce((most, step) => Math.max(most, step[i].max), -Infinity)
    const domain = min < max && Number.isFinite(max - min) && { domain: [min, max] }
    return to.length > 0 ? [{ from, to, ...domain }] : []
  })
  const columns = loaded.map((step) => step.map(({ column }, i) => [names[i], column] as const))
  const tables = columns.map((step) => new Table(length, step))
  return new Table(length, columns[0], {
    series: timeSeries(tables, { times: steps.map(({ time }) => time) }),
    mappings: mappings.length > 0 ? mappings : undefined,
  })
}

async function readDat(file: string, length: number, companions: Companions): Promise<Dimension> {
  companions.parent.countUnpacked(4 * length)
  const { source, context } = await companions.open(file)
  const loaded = await loadBytes(source, context)
  // A little-endian count may happen to start as gzip does.
  const bytes = loaded.length === HEADER_BYTES + 4 * length ? loaded : await unwrap(loaded, context)
  if (bytes.length < HEADER_BYTES) throw context.truncated(`it has only ${bytes.length} bytes`)
  const view = viewOf(bytes)
  const orders = [false, true].filter((little) => view.getUint32(0, little) === length)
  if (orders.length === 0) {
    refuseNonData(bytes, context.name, context)
    const count = Math.min(view.getUint32(0), view.getUint32(0, true))
    const found = `it counts ${count} values, but the length of its data set is ${length}`
    throw context.error('length-mismatch', `${found}. Check that the files belong together.`)
  }
  const available = Math.floor((bytes.length - HEADER_BYTES) / 4)
  if (available < length) throw context.truncated(`it holds ${available} of its ${length} values`)

  const read = async (littleEndian: boolean) => {
    const layout = { type: Float32Array, count: length, littleEndian }
    const column = numbersColumn(await readNumbers(bytes.subarray(HEADER_BYTES), layout, context))
    return { column, min: view.getFloat32(4, littleEndian), max: view.getFloat32(8, littleEndian) }
  }
  const first = await read(orders[0])
  if (orders.length === 1) return first
  // A count such as 65,792 reads the same both ways, but only one way fits the stated range.
  const fitting = ({ column, min, max }: Dimension) =>
    column.values.filter((value) => value >= min && value <= max).length
  const second = await read(true)
  return fitting(second) > fitting(first) ? second : first
}
