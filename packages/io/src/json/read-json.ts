import { describe, type Table } from '#core'
import { namedTable, reportOtherArrays, type NamedColumn } from '../columns/named-table.js'
import { recordsAsVectors } from '../columns/record-vectors.js'
import type { ReadContext, SourceReader } from '../read-context.js'
import * as Ascii from '../text/ascii.js'
import { toUtf8 } from '../text/encoding.js'
import { findDescribedRows } from './described-rows.js'
import { readSeries, SERIES_KEY } from './file-series.js'
import { JsonCells } from './json-cells.js'
import { refineColumns } from './json-column.js'
import { JsonText, type Member, type Span } from './json-text.js'
import { holdsColumns, indexColumn, readKeyedColumns } from './keyed-object.js'
import { isJsonObject, RowCollector } from './row-collector.js'

/** Only a value below this size is parsed just to see what kind of file this is. */
const SMALL_VALUE_BYTES = 2 ** 20

/** Reads rows, an object of columns, GeoJSON, or any of their rows line by line. */
export async function readJson(
  source: Uint8Array,
  context: ReadContext,
  readSource: SourceReader,
): Promise<Table> {
  const json = new JsonText(await toUtf8(source, context), context)
  const { bytes } = json
  const start = json.skipBlanks(0)
  const end = await json.endOf(start)
  const rows = new RowCollector(context, bytes.length)
  const nested =
    bytes[start] === Ascii.OPEN_BRACKET &&
    [Ascii.OPEN_BRACKET, Ascii.OPEN_BRACE].includes(bytes[json.skipBlanks(start + 1)])
  const isJsonLines = !nested && /\.(ndjson|jsonl)(\.gz)?$/i.test(context.name)
  if (isJsonLines || json.skipBlanks(end) < bytes.length) {
    await json.lines(start, rows.add)
  } else if (bytes[start] === Ascii.OPEN_BRACKET) await json.items(start, rows.add)
  else {
    const table = await readObject(json, { start, end }, rows, readSource)
    if (table) return table
  }
  const columns = rows.finish()
  return tableOfCells(rows.rows, columns, context)
}

/**
 * Reads a top-level object. If it holds columns, this gives their table. Otherwise it adds to
 * `rows` and gives undefined.
 */
async function readObject(
  json: JsonText,
  span: Span,
  rows: RowCollector,
  readSource: SourceReader,
): Promise<Table | undefined> {
  const { bytes, context } = json
  const members = await json.members(span.start)
  const spanOf = (name: string) => members.findLast((member) => member.name === name)
  const parseIfSmall = (name: string) => {
    const value = spanOf(name)
    return value && value.end - value.start < SMALL_VALUE_BYTES ? json.parse(value) : undefined
  }
  const arrays = members.filter(({ start }) => bytes[start] === Ascii.OPEN_BRACKET)
  context.checkLimit('columns', arrays.length)
  const names = arrays.map(({ name }) => name)
  const arraysOfObjects = arrays.filter(
    ({ start }) => bytes[json.skipBlanks(start + 1)] === Ascii.OPEN_BRACE,
  )
  const type = parseIfSmall('type')
  if (type === 'Topology') throw context.unsupported('TopoJSON', 'Convert it to GeoJSON points.')

  let chosen = context.options.array
  if (chosen === undefined && spanOf(SERIES_KEY)) {
    const files = spanOf('files')
    return readSeries(files && json.parse(files), context, readSource)
  }
  // pandas writes the names apart from rows that are arrays.
  const header = names.includes('data') && parseIfSmall('columns')
  const data = (chosen ?? 'data') === 'data' && spanOf('data')
  if (Array.isArray(header) && !header.some(isJsonObject) && data && holdsArrays(json, data)) {
    rows.name(header)
    return readSplit(json, data, names.includes('index') ? spanOf('index') : undefined, rows)
  }
  if (type === 'FeatureCollection' && names.includes('features')) chosen ??= 'features'
  const described = type === 'FeatureCollection' ? undefined : await findDescribedRows(json, arrays)
  if (described) {
    if (described.names) rows.name(described.names)
    const others = members.filter((member) => member !== described.list)
    if (chosen === undefined) reportLeftOut(json, others, described.rows)
    chosen = described.rows.name
  }
  if (chosen === undefined && arraysOfObjects.length > 0) {
    const mayBeColumns = arrays.length === members.length && arraysOfObjects.length < arrays.length
    const table = mayBeColumns && (await readColumns(json, arrays, false))
    if (table) return table
    const largest = arraysOfObjects.reduce((a, b) => (sizeOf(b) > sizeOf(a) ? b : a))
    reportLeftOut(json, members, largest)
    chosen = largest.name
  }
  if (chosen !== undefined) {
    context.checkNames('array', [chosen], names)
    await json.items(arrays[names.indexOf(chosen)].start, rows.add)
  } else if (type === 'Point' || type === 'MultiPoint') {
    rows.add({ type: 'Feature', geometry: json.parse(span) })
  } else if (arrays.length > 0 && type !== 'Feature') {
    const others = members
      .filter(({ start }) => bytes[start] !== Ascii.OPEN_BRACKET)
      .map(({ name }) => name)
    const message = `${describe(others)} hold no value per row, and were left out.`
    if (others.length > 0) context.report('unread-arrays', others.length, message)
    return readColumns(json, arrays, true)
  } else if (members.some(({ start }) => bytes[start] !== Ascii.OPEN_BRACE)) {
    context.checkLimit('columns', members.length)
    rows.add(json.parse(span))
  } else if (members.length > 0 && (await holdsColumns(json, members))) {
    const keyed = await readKeyedColumns(json, members)
    return tableOfCells(keyed.rows, keyed.columns, context)
  } else await json.entries(span.start, rows.addKeyed)
  return undefined
}

const sizeOf = ({ start, end }: Span) => end - start

/**
 * Reports the members that may hold rows, beside the one that was read: arrays of objects or of
 * arrays, and any array or object that is larger.
 */
function reportLeftOut(json: JsonText, members: readonly Member[], read: Member): void {
  const opensAt = (at: number) => [Ascii.OPEN_BRACKET, Ascii.OPEN_BRACE].includes(json.bytes[at])
  const mayHoldRows = (member: Member) =>
    opensAt(member.start) &&
    (opensAt(json.skipBlanks(member.start + 1)) || sizeOf(member) > sizeOf(read))
  const others = members.filter((member) => member !== read && mayHoldRows(member))
  reportOtherArrays(
    others.map(({ name }) => name),
    json.context,
  )
}

/** Whether an array starts with an array, or is empty. */
const holdsArrays = (json: JsonText, { start }: Span) =>
  [Ascii.OPEN_BRACKET, Ascii.CLOSE_BRACKET].includes(json.bytes[json.skipBlanks(start + 1)])

/** Reads pandas' `split` layout, whose rows are arrays, with their labels in a separate array. */
async function readSplit(json: JsonText, data: Span, index: Span | undefined, rows: RowCollector) {
  const { context } = json
  const labels: unknown[] = []
  if (index)
    await json.items(index.start, (label) => context.checkLimit('rows', labels.push(label)))
  await json.items(data.start, rows.add)
  if (index && labels.length !== rows.rows) {
    const found = `"index" has ${labels.length} values, but "data" has ${rows.rows}`
    throw context.error('length-mismatch', `${found}. Give it one value per row.`)
  }
  return tableOfCells(rows.rows, [...(await indexColumn(labels, json)), ...rows.finish()], context)
}

/**
 * Reads arrays as columns. If their lengths differ, it throws when `strict`, and else gives
 * undefined.
 */
async function readColumns(json: JsonText, arrays: readonly Member[], strict: boolean) {
  const { context } = json
  const columns: [string, JsonCells][] = []
  let rows: number | undefined
  for (const { name, start } of arrays) {
    const cells = new JsonCells(!context.forcedTypeOf(name), rows)
    let length = 0
    await json.items(start, (cell) => {
      context.checkTableSize(length + 1, arrays.length)
      cells.set(length++, cell)
    })
    if (length !== (rows ??= length)) {
      if (!strict) return undefined
      const found = `${describe(name)} has ${length} values, but ${describe(arrays[0].name)} has ${rows}`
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
    columns.push([name, await recordsAsVectors(collector.finish(rows), context)])
    await context.pause()
  }
  return namedTable(rows, await refineColumns(columns, context))
}
