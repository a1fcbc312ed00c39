import { viewOf } from '../columns/binary-numbers.js'
import type { ReadContext } from '../read-context.js'
import { latin1 } from '../text/decode.js'
import { FlatBufferTable } from './flatbuffer-table.js'
import {
  ColumnField,
  CompressionField,
  DictionaryBatchField,
  FooterField,
  HeaderType,
  ItemBytes,
  LITTLE_ENDIAN,
  MessageField,
  RecordBatchField,
  SchemaField,
  UNION_TYPE,
  UnionField,
} from './metadata-layout.js'

/** A buffer of a batch that is compressed: its bytes, and how many they unpack to. */
export interface CompressedBuffer {
  readonly bytes: Uint8Array
  readonly size: number
  readonly codec: number
}

/** A message that a file's footer lists. `entry` is the offset of its entry in the footer. */
export interface Block {
  readonly entry: number
  readonly start: number
  readonly end: number
}

/** What the metadata says about the bytes. A stream has no footer, and so lists no blocks. */
export interface Messages {
  readonly compressed: readonly CompressedBuffer[]
  readonly dictionaries: readonly Block[]
  readonly batches: readonly Block[]
}

/** A buffer whose stated size is this is not compressed. */
const NOT_COMPRESSED = -1
const FILE_MAGIC = 'ARROW1'
const END_MARKER_BYTES = 8

/**
 * Checks every size in the metadata, which flechette takes on trust, and lists the compressed
 * buffers. Some vectors are read here and not used, because reading a vector checks its bounds.
 */
export async function checkMessages(bytes: Uint8Array, context: ReadContext): Promise<Messages> {
  const view = viewOf(bytes)
  const compressed: CompressedBuffer[] = []
  const checkWithinFile = (end: number, start: number) => {
    if (end > bytes.length)
      throw context.truncated(`the message at offset ${start} runs past its end`)
  }

  /** Gives the offset where the message ends, or undefined at the marker that ends a stream. */
  function checkMessage(start: number): number | undefined {
    checkWithinFile(start + 4, start)
    // Streams older than 0.15 have no −1 before the length.
    const head = start + (view.getInt32(start, true) === -1 ? 8 : 4)
    checkWithinFile(head, start)
    const body = head + view.getUint32(head - 4, true)
    if (body === head) return undefined
    checkWithinFile(body, start)
    try {
      const message = new FlatBufferTable(viewOf(bytes.subarray(head, body)))
      const kind = message.byte(MessageField.HEADER_TYPE)
      const header = message.table(MessageField.HEADER)
      const size = message.long(MessageField.BODY_LENGTH)
      if (!header || size < 0) throw new Error('it has no header')
      checkWithinFile(body + size, start)
      message.tables(MessageField.METADATA)
      const batch =
        kind === HeaderType.DICTIONARY_BATCH ? header.table(DictionaryBatchField.DATA) : header
      if (kind === HeaderType.SCHEMA) checkSchema(header, context)
      else if (batch) checkBuffers(batch, bytes.subarray(body, body + size), compressed, context)
      return body + size
    } catch (error) {
      throw context.wrapError(error, `the message at offset ${start} is invalid`)
    }
  }

  if (latin1(bytes.subarray(0, FILE_MAGIC.length)) !== FILE_MAGIC) {
    let at = 0
    while (at < bytes.length) {
      const next = checkMessage(at)
      if (next === undefined) break
      at = next
      await context.pause()
    }
    const rest = bytes.subarray(at + END_MARKER_BYTES)
    if (rest.some(Boolean)) {
      const found = `${rest.length} bytes after the end of the stream were not read.`
      context.report('unread-arrays', 1, `${found} Write all the batches to one stream.`)
    }
    return { compressed, dictionaries: [], batches: [] }
  }
  const end = bytes.length - FILE_MAGIC.length - 4
  if (end < 8 || latin1(bytes.subarray(end + 4)) !== FILE_MAGIC) {
    throw context.truncated(`its Arrow footer is missing at offset ${bytes.length}`)
  }
  const start = end - view.getUint32(end, true)
  if (start < 8) throw context.corrupt('its footer claims more bytes than the file has')
  const footer = new FlatBufferTable(viewOf(bytes.subarray(start, end)))
  const schema = footer.table(FooterField.SCHEMA)
  if (!schema) throw context.corrupt('its footer has no schema')
  checkSchema(schema, context)
  footer.tables(FooterField.METADATA)
  async function checkBlocks(field: number): Promise<Block[]> {
    const blocks: Block[] = []
    for (const item of footer.items(field, ItemBytes.BLOCK)) {
      const offset = footer.longAt(item)
      blocks.push({ entry: start + item, start: offset, end: checkMessage(offset) ?? offset })
      await context.pause()
    }
    return blocks
  }
  const dictionaries = await checkBlocks(FooterField.DICTIONARIES)
  return { compressed, dictionaries, batches: await checkBlocks(FooterField.RECORD_BATCHES) }
}

function checkSchema(schema: FlatBufferTable, context: ReadContext): void {
  if (schema.byte(SchemaField.ENDIANNESS) !== LITTLE_ENDIAN)
    throw context.unsupported('Big-endian Arrow', 'Write it as Parquet.')
  schema.tables(SchemaField.METADATA)
  // Fields may share their children, so that a few bytes could stand for millions of fields. Each
  // visit is therefore charged against the size of the schema.
  let bytesLeft = schema.view.byteLength
  const visit = (field: FlatBufferTable, depth: number) => {
    context.checkLimit('depth', depth)
    bytesLeft -= 4 + field.tables(ColumnField.METADATA).length
    if (bytesLeft < 0) throw new Error('its fields overlap')
    if (field.byte(ColumnField.TYPE_TYPE) === UNION_TYPE) {
      field.table(ColumnField.TYPE)?.items(UnionField.TYPE_IDS, ItemBytes.INT)
    }
    for (const child of field.tables(ColumnField.CHILDREN)) visit(child, depth + 1)
  }
  for (const field of schema.tables(SchemaField.FIELDS)) visit(field, 1)
}

function checkBuffers(
  batch: FlatBufferTable,
  body: Uint8Array,
  compressed: CompressedBuffer[],
  context: ReadContext,
): void {
  context.checkLimit('rows', batch.long(RecordBatchField.LENGTH))
  for (const node of batch.items(RecordBatchField.NODES, ItemBytes.FIELD_NODE))
    context.checkLimit('cells', batch.longAt(node))
  const buffers = batch.items(RecordBatchField.BUFFERS, ItemBytes.BUFFER)
  const variadicCounts = batch.items(RecordBatchField.VARIADIC_BUFFER_COUNTS, ItemBytes.LONG)
  if (variadicCounts.some((at) => batch.longAt(at) > buffers.length))
    throw new Error('it lacks buffers')
  const compression = batch.table(RecordBatchField.COMPRESSION)
  for (const at of buffers) {
    const [start, length] = [batch.longAt(at), batch.longAt(at + 8)]
    if (start < 0 || length < 0 || start + length > body.length)
      throw new Error('a buffer lies outside it')
    if (!compression || length === 0) continue
    const buffer = body.subarray(start, start + length)
    const size = Number(viewOf(buffer).getBigInt64(0, true))
    if (size !== NOT_COMPRESSED)
      compressed.push({
        bytes: buffer.subarray(8),
        size,
        codec: compression.byte(CompressionField.CODEC),
      })
  }
}
