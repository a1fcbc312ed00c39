import { parquetHeader } from 'hyparquet/src/column.js'
import { convert } from 'hyparquet/src/convert.js'
import { readDataPage } from 'hyparquet/src/datapage.js'
import { getMaxDefinitionLevel, getMaxRepetitionLevel } from 'hyparquet/src/schema.js'
import { readVarInt, readZigZagBigInt } from 'hyparquet/src/thrift.js'
import type { ColumnDecoder, DecodedArray, Encoding, PageHeader } from 'hyparquet/src/types.js'
import { int64Column, isBigIntArray } from '#core'
import { viewOf } from '../columns/binary-numbers.js'
import { crc32 } from '../compression/checksums.js'
import type { ReadContext } from '../read-context.js'
import { unpackPage } from './codecs.js'
import { readRuns } from './runs.js'

/** A page of one column. Its values are `values[indices[i]]` if it has indices. */
export interface Page {
  /** The number of values, including nulls. */
  readonly count: number
  readonly definitions?: Int32Array
  readonly repetitions?: Int32Array
  readonly values: ArrayLike<unknown>
  readonly indices?: Int32Array
}

const bitsOf = (level: number) => 32 - Math.clz32(level)

/** Decodes a column's chunk page by page, so that the work can pause and every size is checked. */
export async function* readPages(
  chunk: Uint8Array,
  total: number,
  decoder: ColumnDecoder,
  context: ReadContext,
): AsyncGenerator<Page> {
  const reader = { view: viewOf(chunk), offset: 0 }
  let dictionary: ArrayLike<unknown> = []
  for (let left = total; left > 0;) {
    const header = parquetHeader(reader)
    const size = header.compressed_page_size
    const compressed = chunk.subarray(reader.offset, (reader.offset += size))
    if (compressed.length !== size) throw new Error('a page runs past the end of its column')
    if (header.crc !== undefined && header.crc >>> 0 !== crc32(compressed))
      throw new Error('the checksum of a page is wrong')
    if (header.type === 'DICTIONARY_PAGE') {
      const bytes = await unpackPage(
        compressed,
        header.uncompressed_page_size,
        decoder.codec,
        context,
      )
      dictionary = decodeValues(
        bytes,
        header.dictionary_page_header?.num_values ?? NaN,
        'PLAIN',
        decoder,
      )
    } else if (header.type !== 'INDEX_PAGE') {
      const page = await readPage(header, compressed, left, dictionary, decoder, context)
      left -= page.count
      yield page
    }
    await context.pause()
  }
}

async function readPage(
  header: PageHeader,
  compressed: Uint8Array,
  maxValues: number,
  dictionary: ArrayLike<unknown>,
  decoder: ColumnDecoder,
  context: ReadContext,
): Promise<Page> {
  const headerV2 = header.data_page_header_v2
  const { num_values: count = NaN, encoding = 'PLAIN' } = headerV2 ?? header.data_page_header ?? {}
  if (!(count >= 0 && count <= maxValues)) throw new Error(`a page claims ${count} values`)
  const size = header.uncompressed_page_size
  // In a version 2 page the levels are not compressed, and their lengths are in the header.
  let bytes = headerV2 ? compressed : await unpackPage(compressed, size, decoder.codec, context)
  const takeRuns = (width: number, length: number, byteLength?: number) => {
    const start = byteLength === undefined ? 4 : 0
    const end = start + (byteLength ?? viewOf(bytes).getUint32(0, true))
    const values = readRuns(bytes.subarray(start, end), width, length)
    bytes = bytes.subarray(end)
    return values
  }
  const takeLevels = (maxLevel: number, byteLength?: number) => {
    if (maxLevel === 0) return void (bytes = bytes.subarray(byteLength ?? 0))
    const values = takeRuns(bitsOf(maxLevel), count, byteLength)
    for (let i = 0; i < count; i++)
      if (values[i] > maxLevel) throw new Error('a level is out of range')
    return values
  }
  const maxDefinitionLevel = getMaxDefinitionLevel(decoder.schemaPath)
  if (
    maxDefinitionLevel > 0 &&
    header.data_page_header?.definition_level_encoding === 'BIT_PACKED'
  ) {
    throw context.unsupported('The encoding BIT_PACKED', 'Write the file again with a newer tool.')
  }
  const repetitions = takeLevels(
    getMaxRepetitionLevel(decoder.schemaPath),
    headerV2?.repetition_levels_byte_length,
  )
  const definitions = takeLevels(maxDefinitionLevel, headerV2?.definition_levels_byte_length)
  if (headerV2) {
    const codec = headerV2.is_compressed === false ? 'UNCOMPRESSED' : decoder.codec
    bytes = await unpackPage(bytes, size - (compressed.length - bytes.length), codec, context)
  }
  let present = count
  if (definitions)
    for (let i = 0; i < count; i++) if (definitions[i] !== maxDefinitionLevel) present--

  const page = { count, definitions, repetitions }
  if (present === 0) return { ...page, values: [] }
  if (encoding === 'RLE')
    return { ...page, values: [false, true], indices: checkIndices(takeRuns(1, present), 2) }
  if (!encoding.endsWith('_DICTIONARY'))
    return { ...page, values: decodeValues(bytes, present, encoding, decoder) }
  const indices = checkIndices(readRuns(bytes.subarray(1), bytes[0], present), dictionary.length)
  return { ...page, values: dictionary, indices }
}

function checkIndices(indices: Int32Array, size: number): Int32Array {
  for (let i = 0; i < indices.length; i++) {
    if (indices[i] < 0 || indices[i] >= size) throw new Error('an index is outside its dictionary')
  }
  return indices
}

function decodeValues(
  bytes: Uint8Array,
  count: number,
  encoding: Encoding,
  decoder: ColumnDecoder,
): ArrayLike<unknown> {
  if (encoding === 'PLAIN' && !(count >= 0 && count <= bytes.length * 8))
    throw new Error(`a page claims ${count} values`)
  // With an empty path, hyparquet looks for no levels before the values.
  const header = { num_values: count, encoding } as Parameters<typeof readDataPage>[1]
  const { dataPage } = readDataPage(bytes, header, { ...decoder, schemaPath: [] })
  if (encoding === 'DELTA_BINARY_PACKED' && dataPage instanceof Int32Array) {
    correctFirstValue(dataPage, bytes)
  }
  const values: DecodedArray = convert(dataPage, decoder)
  if (!isBigIntArray(values)) return values
  const column = int64Column(values)
  return column.type === 'number' ? column.values : values
}

/**
 * DuckDB writes the first of a page of unsigned deltas with 33 bits, of which hyparquet keeps 32.
 * Each later value is a sum from the first, so all are off by the same amount.
 */
function correctFirstValue(values: Int32Array, page: Uint8Array): void {
  const reader = { view: viewOf(page), offset: 0 }
  // The size of a block, its number of parts and the number of values come first.
  for (let field = 0; field < 3; field++) readVarInt(reader)
  const error = Number(BigInt.asIntN(32, readZigZagBigInt(reader))) - values[0]
  if (error !== 0) for (let i = 0; i < values.length; i++) values[i] += error
}
