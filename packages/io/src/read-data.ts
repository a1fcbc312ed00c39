import type { Table } from '#core'
import { checkOptions } from './check-options.js'
import { finishTable } from './columns/named-table.js'
import { readBytes } from './formats.js'
import { READ_RULES, type DataSource, type ReadOptions } from './options.js'
import type { ReadContext } from './read-context.js'
import { loadBytes, openRanges, contextFor } from './source/source.js'

/**
 * Reads a file as a table. The format is found from the content, and gzip, Zstandard and
 * zip are unpacked. Flaws in the data are listed in the table's `problems`; a file that cannot be
 * read rejects with a `GlyphError`. Bytes are borrowed, so do not change them afterwards.
 */
export async function readData(source: DataSource, options: ReadOptions = {}): Promise<Table> {
  checkOptions('readData', options, READ_RULES)
  options.signal?.throwIfAborted()
  // A file input empties its list when it is reset, which may be before a later step is loaded.
  const { files } = options
  if (files && Symbol.iterator in files && !(files instanceof Map)) {
    options = { ...options, files: [...(files as Iterable<File>)] }
  }
  const context = contextFor(source, options)
  context.shared = { root: source }
  const table = await readSource(source, context)
  context.showProgress({ phase: 'parse', fraction: 1 })
  return table
}

/** Reads a source to the end. Whatever a library throws on the way becomes a `GlyphError`. */
async function readSource(source: DataSource, context: ReadContext): Promise<Table> {
  try {
    context.beginPhase('load')
    const opened = await (context.options.columns ? openRanges : loadBytes)(source, context)
    const table =
      opened instanceof Uint8Array
        ? await readBytes(opened, context, readSource)
        : await (await import('./parquet/read-parquet.js')).readParquetRanges(opened, context)
    context.options.signal?.throwIfAborted()
    return finishTable(table, context)
  } catch (error) {
    context.options.signal?.throwIfAborted()
    throw context.wrapError(error, 'it does not follow its format')
  }
}
