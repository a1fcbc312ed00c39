import { describe, type Table } from '#core'
import { namedTable, reportOtherArrays, type NamedColumn } from '../columns/named-table.js'
import type { ReadContext } from '../read-context.js'
import { toUtf8 } from '../text/encoding.js'
import { JsonCells } from './json-cells.js'
import { refineColumns } from './json-column.js'
import { JsonText, type Member, type Span } from './json-text.js'
import { holdsColumns, indexColumn, readKeyedColumns } from './keyed-object.js'
import { isJsonObject, RowCollector } from './row-collector.js'

const [ARRAY, END_OF_ARRAY, OBJECT] = [91, 93, 123]

/** Reads rows, an object of columns, GeoJSON, or any of their rows line by line. */
export async function readJson(source: Uint8Array, context: ReadContext): Promise<Table> {
  const json = new JsonText(await toUtf8(source, context), context)
  const { bytes } = json
  const start = json.skipBlanks(0)
  const end = await json.endOf(start)
  const rows = new RowCollector(context, bytes.length)
  const nested =
    bytes[start] === ARRAY && [ARRAY, OBJECT].includes(bytes[json.skipBlanks(start + 1)])
  const oneLine = !nested && /\.(ndjson|jsonl)(\.gz)?$/i.test(context.name)
  if (oneLine || json.skipBlanks(end) < bytes.length) {
    await json.lines(start, rows.add)
  } else if (bytes[start] === ARRAY) await json.items(start, rows.add)
  else {
    const table = await readObject(json, [start, end], rows)
    if (table) return table
  }
  const columns = rows.finish()
  return tableOfCells(rows.rows, columns, context)
}

/** Gives a table if the object is one of columns, and otherwise adds its rows. */
async function readObject(
  json: JsonText,
  span: Span,
  rows: RowCollector,
): Promise<Table | undefined> {
  const { bytes, context } = json
  const members = await json.members(span[0])
  const spanOf = (name: string) => members.findLast((member) => member[0] === name)?.[1]
  const small = (name: string) => {
    const value = spanOf(name)
    return value && value[1] - value[0] < 2 ** 20 ? json.parse(value) : undefined
  }
  const arrays = members.filter(([, [start]]) => bytes[start] === ARRAY)
  context.checkLimit('columns', arrays.length)
  const names = arrays.map(([name]) => name)
  const ofRows = arrays.filter(([, [start]]) => bytes[json.skipBlanks(start + 1)] === OBJECT)
  const type = small('type')
  if (type === 'Topology') throw context.unsupported('TopoJSON', 'Convert it to GeoJSON points.')

  let chosen = context.options.array
  // pandas writes the names apart from rows that are arrays.
  const header = names.includes('data') && small('columns')
  const data = (chosen ?? 'data') === 'data' && spanOf('data')
  if (Array.isArray(header) && !header.some(isJsonObject) && data && holdsArrays(json, data)) {
    rows.name(header)
    return readSplit(json, data, names.includes('index') ? spanOf('index') : undefined, rows)
  }
  if (type === 'FeatureCollection' && names.includes('features')) chosen ??= 'features'
  if (chosen === undefined && ofRows.length > 0) {
    const size = ([, [start, end]]: Member) => end - start
    const plain = arrays.length === members.length && ofRows.length < arrays.length
    const table = plain && (await readColumns(json, arrays, false))
    if (table) return table
    chosen = ofRows.reduce((a, b) => (size(b) > size(a) ? b : a))[0]
    const others = ofRows.map(([name]) => name).filter((name) => name !== chosen)
    reportOtherArrays(others, context)
  }
  if (chosen !== undefined) {
    context.checkNames('array', [chosen], names)
    await json.items(arrays[names.indexOf(chosen)][1][0], rows.add)
  } else if (type === 'Point' || type === 'MultiPoint') {
    rows.add({ type: 'Feature', geometry: json.parse(span) })
  } else if (arrays.length > 0 && type !== 'Feature') {
    const others = members.filter(([, [start]]) => bytes[start] !== ARRAY).map(([name]) => name)
    const message = `${describe(others)} hold no value per row, and were left out.`
    if (others.length > 0) context.report('unread-arrays', others.length, message)
    return readColumns(json, arrays, true)
  } else if (members.some(([, [start]]) => bytes[start] !== OBJECT)) {
    context.checkLimit('columns', members.length)
    rows.add(json.parse(span))
  } else if (members.length > 0 && (await holdsColumns(json, members))) {
    const keyed = await readKeyedColumns(json, members)
    return tableOfCells(keyed.rows, keyed.columns, context)
  } else await json.entries(span[0], rows.addKeyed)
  return undefined
}

/** Whether an array starts with an array, or is empty. */
const holdsArrays = (json: JsonText, [start]: Span) =>
  [ARRAY, END_OF_ARRAY].includes(json.bytes[json.skipBlanks(start + 1)])

/** pandas' `split`: rows that are arrays, and their labels apart from them. */
async function readSplit(json: JsonText, data: Span, index: Span | undefined, rows: RowCollector) {
  const { context } = json
  const labels: unknown[] = []
  if (index) await json.items(index[0], (label) => context.checkLimit('rows', labels.push(label)))
  await json.items(data[0], rows.add)
  if (index && labels.length !== rows.rows) {
    const found = `"index" has ${labels.length} values, but "data" has ${rows.rows}`
    throw context.error('length-mismatch', `${found}. Give it one value per row.`)
  }
  return tableOfCells(rows.rows, [...(await indexColumn(labels, json)), ...rows.finish()], context)
}

async function readColumns(json: JsonText, arrays: readonly Member[], strict: boolean) {
  const { context } = json
  const columns: [string, JsonCells][] = []
  let rows: number | undefined
  for (const [name, [start]] of arrays) {
    const cells = new JsonCells(!context.forcedTypeOf(name), rows)
    let length = 0
    await json.items(start, (cell) => {
      context.checkTableSize(length + 1, arrays.length)
      cells.set(length++, cell)
    })
    if (length !== (rows ??= length)) {
      if (!strict) return undefined
      const found = `${describe(name)} has ${length} values, but ${describe(arrays[0][0])} has ${rows}`
      const remedy = 'Give every column one value per row, or choose one with the option array.'
      throw context.error('length-mismatch', `${found}. ${remedy}`)
    }
    columns.push([name, cells])
  }
  return tableOfCells(rows ?? 0, columns, context)
}

async function tableOfCells(
  rows: number,
  cells: readonly [string, JsonCells][],
  context: ReadContext,
) {
  const names = cells.map(([name]) => name)
  context.checkNames('types', Object.keys(context.options.types ?? {}), names)
  const columns: NamedColumn[] = []
  for (const [name, collector] of cells) {
    columns.push([name, collector.finish(rows)])
    await context.pause()
  }
  return namedTable(rows, await refineColumns(columns, context))
}
