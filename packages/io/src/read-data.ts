import type { Table } from '#core'
import { checkOptions } from './check-options.js'
import { finishTable } from './columns/named-table.js'
import { readBytes } from './formats.js'
import { READ_RULES, type DataFiles, type DataSource, type ReadOptions } from './options.js'
import type { PartsSource } from './parquet/parts/list-files.js'
import { ReadContext } from './read-context.js'
import { isLocalFolder } from './source/local-file.js'
import { contextFor, isFolderHandle, isParts, loadBytes, openRanges } from './source/source.js'

/**
 * Reads a file as a table. The format is found from the content, and gzip, Zstandard and
 * zip are unpacked. Flaws in the data are listed in the table's `problems`; a file that cannot be
 * read rejects with a `GlyphError`. Bytes are borrowed, so do not change them afterwards.
 *
 * A list or a folder of Parquet parts, as Spark writes them, is read as one table.
 */
export async function readData(
  source: DataSource | DataFiles,
  options: ReadOptions = {},
): Promise<Table> {
  checkOptions('readData', options, READ_RULES)
  options.signal?.throwIfAborted()
  // A file input empties its list when it is reset, which may be before a later step is loaded.
  const { files } = options
  if (files && Symbol.iterator in files && !(files instanceof Map)) {
    options = { ...options, files: [...(files as Iterable<File>)] }
  }
  let context: ReadContext
  let table: Table
  if (isParts(source)) {
    const parts = isFolderHandle(source) ? source : [...source]
    context = new ReadContext(options.name ?? ('name' in parts ? parts.name : ''), options)
    context.unnamed = 'the list of parts'
    table = await readParts(parts, context)
  } else {
    context = contextFor(source, options)
    context.shared = { root: source }
    const { url } = context
    const isFolder = url?.protocol === 'file:' && (await isLocalFolder(url))
    table = await (isFolder ? readParts(url, context) : readSource(source, context))
  }
  context.showProgress({ phase: 'parse', fraction: 1 })
  return table
}

function readParts(parts: PartsSource, context: ReadContext): Promise<Table> {
  return runReader(context, async () =>
    (await import('./parquet/parts/read-parts.js')).readParquetParts(parts, context),
  )
}

function readSource(source: DataSource, context: ReadContext): Promise<Table> {
  return runReader(context, async () => {
    const opened = await (context.options.columns ? openRanges : loadBytes)(source, context)
    return opened instanceof Uint8Array
      ? readBytes(opened, context, readSource)
      : (await import('./parquet/read-parquet.js')).readParquetRanges(opened, context)
  })
}

/** Runs a reader to the end. Whatever a library throws on the way becomes a `GlyphError`. */
async function runReader(context: ReadContext, read: () => Promise<Table>): Promise<Table> {
  try {
    context.beginPhase('load')
    const table = await read()
    context.options.signal?.throwIfAborted()
    return finishTable(table, context)
  } catch (error) {
    context.options.signal?.throwIfAborted()
    throw context.wrapError(error, 'it does not follow its format')
  }
}
