import { describe, Table } from '#core'
import type { NamedColumn } from '../../columns/named-table.js'
import type { ReadProgress } from '../../options.js'
import type { ReadContext } from '../../read-context.js'
import { rangesOf, type Ranges } from '../../source/ranges.js'
import { contextFor, loadBytes, openRanges } from '../../source/source.js'
import { latin1 } from '../../text/decode.js'
import { PARQUET_START } from '../magic.js'
import { openParquet } from '../read-parquet.js'
import { chooseParts } from './choose-parts.js'
import { joinColumn, type Piece } from './join-columns.js'
import { listFiles, type ListedFile, type PartsSource } from './list-files.js'
import { partitionColumn, partitionOf, type Partition } from './partitions.js'

interface Part {
  readonly path: string
  readonly table: Table
  readonly partition: Partition
}

/** Reads a list or a folder of Parquet files as one table. The limits hold for all together. */
export async function readParquetParts(source: PartsSource, whole: ReadContext): Promise<Table> {
  const files = chooseParts(await listFiles(source, whole), whole)
  whole.beginPhase('parse')
  const reader = new PartReader(files, whole)
  const parts: Part[] = []
  const blank: string[] = []
  for (const [index, file] of files.entries()) {
    const path = file.path.join('/')
    const table = await reader.read(index)
    if (table) parts.push({ path, table, partition: partitionOf(file.folders) })
    else blank.push(path)
    await whole.pause((index + 1) / files.length)
  }
  if (parts.length === 0) {
    throw whole.error('load-failed', 'it holds no Parquet file. Check that the job wrote its rows.')
  }
  if (blank.length > 0) {
    const message = `The files ${describe(blank)} have no bytes, and were left out.`
    whole.report('unread-files', blank.length, `${message} Check that they were copied whole.`)
  }
  const offered = reader.offeredNames()
  whole.checkNames('columns', whole.options.columns ?? [], offered)
  const columns: NamedColumn[] = []
  for (const name of offered.filter((name) => whole.keepsColumn(name))) {
    const pieces = piecesOf(name, parts, whole)
    if (pieces.some(({ column }) => column)) {
      reportGaps(name, pieces, whole)
      columns.push([name, await joinColumn(name, pieces, whole)])
    }
  }
  return new Table(reader.rows, columns)
}

/** Reads the parts one by one, and keeps the totals that the limits apply to. */
class PartReader {
  rows = 0
  #bytes = 0
  readonly #stored = new Set<string>()
  readonly #keys: ReadonlySet<string>

  constructor(
    readonly files: readonly ListedFile[],
    readonly whole: ReadContext,
  ) {
    this.#keys = new Set(files.flatMap(({ folders }) => [...partitionOf(folders).keys()]))
  }

  /** The columns of the parts so far, and then the keys of the partition folders. */
  offeredNames(): string[] {
    return [...new Set([...this.#stored, ...this.#keys])]
  }

  /** Gives `undefined` for a file of no bytes, which some writers leave for a task with no rows. */
  async read(index: number): Promise<Table | undefined> {
    const { whole } = this
    const context = this.#contextOf(index)
    try {
      const file = await this.#open(this.files[index], context)
      if (!file) return undefined
      const { rows, names, read } = await openParquet(file, context)
      for (const name of names) this.#stored.add(name)
      this.rows += rows
      whole.checkTableSize(this.rows, (whole.options.columns ?? this.offeredNames()).length)
      const table = await read()
      for (const { code, count, message, label } of context.problems) {
        whole.report(code, count, `${context.name}: ${message}`, label)
      }
      return table
    } catch (error) {
      throw context.wrapError(error, 'it does not follow its format')
    }
  }

  #contextOf(index: number): ReadContext {
    const { whole, files } = this
    const { source, path } = files[index]
    const onProgress = ({ phase, fraction = 0 }: ReadProgress) => {
      const done = index + (phase === 'parse' ? fraction : 0)
      whole.options.onProgress?.({ phase: 'parse', fraction: done / files.length })
    }
    const name = [whole.name, ...path].filter(Boolean).join('/')
    const context = contextFor(source, { ...whole.options, name, onProgress })
    context.whole = whole
    return context
  }

  async #open({ source }: ListedFile, context: ReadContext): Promise<Ranges | undefined> {
    const count = (bytes: number) => this.whole.checkLimit('bytes', (this.#bytes += bytes))
    const opened = await (context.options.columns ? openRanges : loadBytes)(source, context)
    if (!(opened instanceof Uint8Array)) {
      const read = async (start: number, end: number) => {
        count(end - start)
        return opened.read(start, end)
      }
      return { size: opened.size, read }
    }
    count(opened.length)
    if (opened.length === 0) return undefined
    if (PARQUET_START.test(latin1(opened.subarray(0, 8)))) return rangesOf(opened)
    const reason = 'it does not start as a Parquet file does, and only those can be parts.'
    throw context.error('unknown-format', `${reason} Pass a list without it, or read it alone.`)
  }
}

/** A column that a part stores goes before a folder of the same name, since it has an exact type. */
function piecesOf(name: string, parts: readonly Part[], whole: ReadContext): Piece[] {
  const partitions = parts.map(({ partition }) => partition)
  const isInFolder = ({ table, partition }: Part) => partition.has(name) && !table.has(name)
  const ofFolders = parts.some(isInFolder) ? partitionColumn(name, partitions, whole) : undefined
  return parts.map((part, index) => {
    const { path, table } = part
    const piece = { part: path, rows: table.length }
    if (isInFolder(part)) return { ...piece, column: ofFolders, cell: index }
    return table.has(name) ? { ...piece, column: table.column(name) } : piece
  })
}

function reportGaps(name: string, pieces: readonly Piece[], whole: ReadContext): void {
  const lacking = pieces.filter(({ column, rows }) => !column && rows > 0)
  if (lacking.length === 0) return
  const rows = lacking.reduce((sum, piece) => sum + piece.rows, 0)
  const found = `Some parts, such as ${JSON.stringify(lacking[0].part)}, have no column ${describe(name)}`
  whole.report('partial-array', rows, `${found}, so it is missing in their rows.`, name)
}
