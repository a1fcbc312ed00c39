import { parquetMetadata, parquetSchema } from 'hyparquet/src/metadata.js'
import type { ColumnMetaData, FileMetaData, RowGroup, SchemaTree } from 'hyparquet/src/types.js'
import { describe, Table, uniqueNames } from '#core'
import { viewOf } from '../columns/binary-numbers.js'
import type { NamedColumn } from '../columns/named-table.js'
import { rangeIndex } from '../columns/pandas-metadata.js'
import { recordsAsVectors } from '../columns/record-vectors.js'
import type { ReadContext } from '../read-context.js'
import { rangesOf, type Ranges } from '../source/ranges.js'
import { latin1 } from '../text/decode.js'
import { findGeometry, geometryColumns } from './geometry.js'
import { metadataValue, orderedColumns } from './ordered-columns.js'
import { ParquetColumn, type Chunk } from './parquet-column.js'

/** A file ends with the footer's length and the mark `PAR1`, of 4 bytes each. */
const TAIL_BYTES = 8

/** A file whose footer has been read. */
export interface ParquetFile {
  readonly rows: number
  /** All the columns that it offers. */
  readonly names: readonly string[]
  /** Loads and parses those of them that the option `columns` keeps. */
  read(): Promise<Table>
}

export function readParquet(bytes: Uint8Array, context: ReadContext): Promise<Table> {
  return readParquetRanges(rangesOf(bytes), context)
}

/** Loads the footer, and then only the columns that are wanted. */
export async function readParquetRanges(file: Ranges, context: ReadContext): Promise<Table> {
  const { names, read } = await openParquet(file, context)
  context.checkNames('columns', context.options.columns ?? [], names)
  return read()
}

export async function openParquet(file: Ranges, context: ReadContext): Promise<ParquetFile> {
  const metadata = await readFooter(file, context)
  context.beginPhase('parse')
  const root = parquetSchema(metadata)
  context.checkLimit('depth', depthOf(root))
  const given = root.children.map(({ element }) => element.name)
  if (new Set(given).size < given.length) {
    throw context.unsupported('Parquet with two columns of one name', 'Rename one of them.')
  }
  const all = uniqueNames(given)
  const groups = metadata.row_groups.filter((group) => group.num_rows !== 0n)
  for (const group of groups) context.checkLimit('rows', Number(group.num_rows))
  const rows = groups.reduce((sum, group) => sum + Number(group.num_rows), 0)
  if (rows !== Number(metadata.num_rows)) {
    throw context.corrupt(
      `its footer claims ${metadata.num_rows} rows, but its row groups hold ${rows}`,
    )
  }
  context.checkTableSize(rows, (context.options.columns ?? all).length)

  // Some columns are not stored as such: pandas' index, and the coordinates of points.
  const geometry = findGeometry(metadata, root.children, all)
  const axes = geometry?.axes ?? []
  const pandasIndex = rangeIndex(metadataValue(metadata, 'pandas'), rows, [...all, ...axes])
  const offered = [...pandasIndex.map(([name]) => name), ...all, ...axes]
  const needsShapes = axes.some((axis) => context.keepsColumn(axis))
  const names = all.filter(
    (name) => context.keepsColumn(name) || (needsShapes && name === geometry?.name),
  )

  const byName = new Map(all.map((name, index) => [name, root.children[index]]))
  const fields = names.flatMap((name) => byName.get(name) ?? [])
  const ordered = orderedColumns(metadata, given)
  const columns = fields.map(
    (field) => new ParquetColumn(root, field, rows, ordered.has(field.element.name), context),
  )
  const read = async () => {
    await fillColumns(file, groups, columns, names, context)
    const finished: NamedColumn[] = [...pandasIndex]
    for (const [i, name] of names.entries()) {
      const column = await recordsAsVectors(columns[i].finish(), context)
      if (name === geometry?.name)
        finished.push(...(await geometryColumns(geometry, column, context)))
      else finished.push([name, column])
    }
    return new Table(rows, finished)
  }
  return { rows, names: offered, read }
}

async function fillColumns(
  file: Ranges,
  groups: readonly RowGroup[],
  columns: readonly ParquetColumn[],
  names: readonly string[],
  context: ReadContext,
): Promise<void> {
  const fields = columns.map(({ field }) => field)
  const load = (group: RowGroup | undefined) => {
    const loading = group ? loadGroup(file, group, fields, context) : Promise.resolve([])
    // The next group loads while this one is parsed. If parsing throws, nothing awaits that load.
    loading.catch(() => undefined)
    return loading
  }
  let loading = load(groups[0])
  for (const [index, group] of groups.entries()) {
    const chunks = await loading
    loading = load(groups[index + 1])
    for (const [i, column] of columns.entries()) {
      try {
        await column.add(chunks[i], Number(group.num_rows))
      } catch (error) {
        const place = `column ${describe(names[i])} is invalid in row group ${index}`
        throw context.wrapError(error, place)
      }
      await context.pause((index + (i + 1) / columns.length) / groups.length)
    }
  }
}

const depthOf = ({ children }: SchemaTree): number =>
  children.reduce((deepest, child) => Math.max(deepest, 1 + depthOf(child)), 0)

async function readFooter({ size, read }: Ranges, context: ReadContext): Promise<FileMetaData> {
  const tail = await read(Math.max(size - TAIL_BYTES, 0), size)
  if (size < 12 || latin1(tail.subarray(4)) !== 'PAR1') {
    throw context.truncated(`its Parquet footer is missing at offset ${size}`)
  }
  const start = size - TAIL_BYTES - viewOf(tail).getUint32(0, true)
  if (start < 4) throw context.corrupt('its footer claims more bytes than the file has')
  return parquetMetadata((await read(start, size)).slice().buffer)
}

/** The chunks of each field in one row group. */
function loadGroup(
  file: Ranges,
  group: RowGroup,
  fields: readonly SchemaTree[],
  context: ReadContext,
): Promise<Chunk[][]> {
  const leaves = new Map(fields.map(({ element }) => [element.name, [] as ColumnMetaData[]]))
  for (const { meta_data: meta, file_path: path, crypto_metadata: encrypted } of group.columns) {
    if (path || encrypted) {
      throw context.unsupported(
        'Parquet that is encrypted or kept in other files',
        'Write one plain file.',
      )
    }
    if (meta) leaves.get(meta.path_in_schema[0])?.push(meta)
  }
  const load = async (meta: ColumnMetaData) => {
    // An offset of 0 stands for no dictionary.
    const start = Number(meta.dictionary_page_offset || meta.data_page_offset)
    const end = start + Number(meta.total_compressed_size)
    if (!(start >= 4 && start < end && end <= file.size)) {
      const name = describe(meta.path_in_schema[0])
      throw context.corrupt(`column ${name} claims the bytes from ${start} to ${end}`)
    }
    return { meta, bytes: await file.read(start, end) }
  }
  return Promise.all(
    fields.map(({ element }) => Promise.all(leaves.get(element.name)?.map(load) ?? [])),
  )
}
