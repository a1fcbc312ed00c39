import {
  CompressionType,
  getCompressionCodec,
  setCompressionCodec,
  tableFromIPC,
  Type,
} from '@uwdata/flechette'
import { describe, fromArrow, Table, type Column } from '#core'
import { collectTexts } from '../columns/collect-texts.js'
import type { NamedColumn } from '../columns/named-table.js'
import { rangeIndex } from '../columns/pandas-metadata.js'
import { recordsAsVectors } from '../columns/record-vectors.js'
import { LZ4_RATIO, lz4Frame } from '../compression/lz4.js'
import { unzstdInto, ZSTD_RATIO } from '../compression/zstd.js'
import type { ReadContext } from '../read-context.js'
import { checkBatch, type Batch } from './check-batch.js'
import { withDictionariesFirst } from './dictionary-order.js'
import { allowLongIntervals, type IntervalBatch } from './intervals.js'
import { checkMessages, type CompressedBuffer } from './messages.js'

/** The cells of these types are decoded one by one, so the work has to pause now and then. */
const TEXT_TYPES: readonly number[] = [Type.Utf8, Type.LargeUtf8, Type.Utf8View]

/** Reads Arrow IPC, as a file or a stream. Columns borrow the bytes where their layout allows. */
export async function readArrow(source: Uint8Array, context: ReadContext): Promise<Table> {
  // Typed arrays must start at a multiple of their width.
  let bytes = source.byteOffset % 8 === 0 ? source : source.slice()
  let messages = await checkMessages(bytes, context)
  const { dictionaries, batches: blocks } = messages
  if (dictionaries.some(({ start }) => start > blocks[0]?.start)) {
    bytes = withDictionariesFirst(bytes, dictionaries, blocks, context)
    messages = await checkMessages(bytes, context)
  }
  const arrow = decode(bytes, await unpackAll(messages.compressed, context))
  if (arrow.schema.version === undefined) throw context.corrupt('it has no Arrow schema')
  const table = fromArrow(arrow)
  context.checkLimit('rows', table.length)
  const columns: NamedColumn[] = rangeIndex(
    arrow.schema.metadata?.get('pandas'),
    table.length,
    table.names,
  )
  const wanted = context.options.columns ?? table.names
  context.checkNames('columns', wanted, [...columns.map(([name]) => name), ...table.names])
  context.checkTableSize(table.length, wanted.length)

  const names = wanted.filter((name) => table.has(name))
  for (const name of names) {
    const { data, type, length } = arrow.getChildAt(table.names.indexOf(name))
    const batches = data as unknown as readonly Batch[]
    try {
      if (length !== table.length) throw new Error(`it has ${length} of ${table.length} rows`)
      const seen = new Set<Batch>()
      for (const batch of batches) await checkBatch(batch, context, seen)
      for (const batch of data) allowLongIntervals(batch as unknown as IntervalBatch)
      columns.push([
        name,
        TEXT_TYPES.includes(type.typeId)
          ? await textColumn(batches, length, context)
          : await recordsAsVectors(table.column(name), context),
      ])
    } catch (error) {
      throw context.wrapError(error, `column ${describe(name)} is invalid`)
    }
    await context.pause(Math.min(columns.length / names.length, 1))
  }
  return new Table(table.length, columns)
}

/** Unpacks the buffers, and gives them by the offset where their compressed bytes start. */
async function unpackAll(buffers: readonly CompressedBuffer[], context: ReadContext) {
  const unpacked = new Map<number, Uint8Array>()
  for (const { bytes, size, codec } of buffers) {
    const lz4 = codec === CompressionType.LZ4_FRAME
    const damaged = () =>
      context.corrupt(`a buffer of ${bytes.length} bytes does not unpack to its ${size}`)
    if (size > bytes.length * (lz4 ? LZ4_RATIO : ZSTD_RATIO)) throw damaged()
    context.countUnpacked(size)
    const output = new Uint8Array(size)
    if (size > 0 && !(lz4 ? lz4Frame(bytes, output) : await unzstdInto(bytes, output, context)))
      throw damaged()
    unpacked.set(bytes.byteOffset, output)
    await context.pause()
  }
  return unpacked
}

/**
 * Decodes with a codec that looks up the buffers that are unpacked already. flechette's codecs are
 * global, so the user's own are put back before anything else runs.
 */
function decode(bytes: Uint8Array, unpacked: ReadonlyMap<number, Uint8Array>) {
  const codec = {
    decode: (compressed: Uint8Array) => unpacked.get(compressed.byteOffset) ?? new Uint8Array(0),
    encode: (plain: Uint8Array) => plain,
  }
  const before = Object.values(CompressionType).map(
    (type) => [type, getCompressionCodec(type)] as const,
  )
  try {
    for (const [type] of before) setCompressionCodec(type, codec)
    return tableFromIPC(bytes, { useBigInt: true })
  } finally {
    for (const [type, theirs] of before) setCompressionCodec(type, theirs as typeof codec)
  }
}

function textColumn(
  batches: readonly Batch[],
  rows: number,
  context: ReadContext,
): Promise<Column> {
  let [batch, first] = [0, 0]
  const textAt = (row: number) => {
    while (row - first >= batches[batch].length) first += batches[batch++].length
    return batches[batch].at(row - first)
  }
  return collectTexts(rows, 1, textAt, context)
}
