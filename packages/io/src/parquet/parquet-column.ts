import { assembleLists, assembleNested } from 'hyparquet/src/assemble.js'
import { DEFAULT_PARSERS } from 'hyparquet/src/convert.js'
import { getMaxDefinitionLevel, getTreePath } from 'hyparquet/src/schema.js'
import type {
  ColumnMetaData,
  ParquetParsers,
  SchemaElement,
  SchemaTree,
} from 'hyparquet/src/types.js'
import { dateColumn, type Column } from '#core'
import { CellCollector } from '../columns/cell-collector.js'
import { fromNanoseconds, inDateRange } from '../columns/times.js'
import type { ReadContext } from '../read-context.js'
import { utf8 } from '../text/decode.js'
import { readPages, type Page } from './pages.js'

/** The bytes of one leaf of a column in one row group. */
export interface Chunk {
  readonly meta: ColumnMetaData
  readonly bytes: Uint8Array
}

/** These parse times to milliseconds, since millions of `Date` objects would be slow. */
const TIME_PARSERS: Partial<ParquetParsers> = {
  dateFromDays: (days) => inDateRange(days * 864e5),
  timestampFromMilliseconds: (ticks) => inDateRange(Number(ticks)),
  timestampFromMicroseconds: (ticks) => inDateRange(Number(ticks) / 1000),
  timestampFromNanoseconds: fromNanoseconds,
}

const isTime = ({
  type,
  converted_type: converted = 'UTF8',
  logical_type: logical,
}: SchemaElement) =>
  type === 'INT96' || /^(DATE|TIMESTAMP)/.test(converted) || logical?.type === 'TIMESTAMP'

/**
 * hyparquet reads only the older `converted_type`, which a writer may leave out, so this fills it
 * in. It also removes the two types on which hyparquet throws.
 */
function withConvertedType(element: SchemaElement): SchemaElement {
  const { logical_type: logical, converted_type: converted } = element
  if (logical?.type === 'DECIMAL')
    return { ...element, converted_type: 'DECIMAL', scale: logical.scale }
  if (logical?.type === 'DATE') return { ...element, converted_type: 'DATE' }
  if (converted === 'INTERVAL' || converted === 'BSON')
    return { ...element, converted_type: undefined }
  return element
}

/** Old writers do not mark text as such, so bytes are text wherever they can be. */
function textOrBytes(bytes: Uint8Array | undefined): unknown {
  const text = bytes && utf8(bytes)
  return text?.includes('\ufffd') ? bytes : text
}

/** Gathers one column from its chunks, row group after row group. */
export class ParquetColumn {
  readonly #cells: CellCollector
  readonly #flat: boolean
  #row = 0

  /** With `isOrdered`, the categories keep the order of the file's dictionary. */
  constructor(
    readonly root: SchemaTree,
    readonly field: SchemaTree,
    rows: number,
    readonly isOrdered: boolean,
    readonly context: ReadContext,
  ) {
    this.#cells = new CellCollector(rows)
    this.#flat = field.children.length === 0 && field.element.repetition_type !== 'REPEATED'
  }

  async add(chunks: readonly Chunk[], rows: number): Promise<void> {
    const end = this.#row + rows
    if (this.#flat) {
      if (chunks.length !== 1 || Number(chunks[0].meta.num_values) !== rows)
        throw new Error('its rows are miscounted')
      for await (const page of this.#pages(chunks[0])) await this.#addFlat(page)
    } else await this.#addNested(chunks)
    if (this.#row !== end) throw new Error('its rows are miscounted')
  }

  finish(): Column {
    const column = this.#cells.finish(this.#row)
    return this.#flat && isTime(withConvertedType(this.field.element))
      ? dateColumn(column.values)
      : column
  }

  #pages({ meta, bytes }: Chunk) {
    const schemaPath = getTreePath(this.root, meta.path_in_schema)
    const element = withConvertedType(schemaPath[schemaPath.length - 1].element)
    const marked = element.converted_type ?? element.logical_type
    const stringFromBytes = marked ? utf8 : textOrBytes
    const parsers = { ...DEFAULT_PARSERS, ...(this.#flat && TIME_PARSERS), stringFromBytes }
    const { type, codec, path_in_schema: pathInSchema } = meta
    if (type !== element.type) throw new Error('its type differs from that in the schema')
    const total = Number(meta.num_values)
    this.context.checkLimit('cells', total)
    return readPages(
      bytes,
      total,
      { pathInSchema, type, element, schemaPath, codec, parsers },
      this.context,
    )
  }

  async #addFlat({ count, definitions, values, indices }: Page): Promise<void> {
    const cells = this.#cells
    const first = this.#row
    let next = 0
    if (this.isOrdered && indices) cells.declareCategories(values)
    await this.context.inSlices(count, (start, end) => {
      for (let i = start; i < end; i++) {
        if (definitions?.[i] !== 0) cells.set(first + i, values[indices ? indices[next++] : next++])
      }
    })
    this.#row += count
  }

  async #addNested(chunks: readonly Chunk[]): Promise<void> {
    const leaves = new Map<string, unknown[]>()
    for (const chunk of chunks) {
      const path = getTreePath(this.root, chunk.meta.path_in_schema)
      const cells: unknown[] = []
      for await (const { values, indices, definitions = [], repetitions = [] } of this.#pages(
        chunk,
      )) {
        const plain = indices ? Array.from(indices, (index) => values[index]) : Array.from(values)
        if (getMaxDefinitionLevel(path) === 0) for (const cell of plain) cells.push(cell)
        else if (definitions.length > 0)
          assembleLists(cells, definitions as number[], repetitions as number[], plain, path)
      }
      leaves.set(chunk.meta.path_in_schema.join('.'), cells)
    }
    assembleNested(leaves, this.field, DEFAULT_PARSERS)
    const cells = leaves.get(this.field.element.name) ?? []
    await this.context.inSlices(cells.length, (start, end) => {
      for (let i = start; i < end; i++) this.#cells.set(this.#row++, cells[i])
    })
  }
}
