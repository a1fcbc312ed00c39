import { viewOf } from '../columns/binary-numbers.js'
import type { ReadContext } from '../read-context.js'
import { latin1 } from '../text/decode.js'
import { FlatTable } from './flatbuffer-table.js'

/** A buffer of a batch that is compressed: its bytes, and how many they unpack to. */
export interface PackedBuffer {
  readonly bytes: Uint8Array
  readonly size: number
  readonly codec: number
}

// Numbers of fields and of kinds are those in Arrow's Message.fbs, Schema.fbs and File.fbs.
const [SCHEMA, DICTIONARY_BATCH] = [1, 2]
const UNION = 14
const MARK = 'ARROW1'

/**
 * Checks every size in the metadata, which flechette takes on trust, and lists the buffers that
 * need unpacking.
 */
export async function checkMessages(
  bytes: Uint8Array,
  context: ReadContext,
): Promise<PackedBuffer[]> {
  const view = viewOf(bytes)
  const packed: PackedBuffer[] = []
  const need = (end: number, start: number) => {
    if (end > bytes.length)
      throw context.truncated(`the message at offset ${start} runs past its end`)
  }

  /** Gives the end of the message, or nothing at the mark that ends a stream. */
  function checkMessage(start: number): number | undefined {
    need(start + 4, start)
    // Streams older than 0.15 have no −1 before the length.
    const head = start + (view.getInt32(start, true) === -1 ? 8 : 4)
    need(head, start)
    const body = head + view.getUint32(head - 4, true)
    if (body === head) return undefined
    need(body, start)
    try {
      const message = new FlatTable(viewOf(bytes.subarray(head, body)))
      const [kind, header, size] = [message.byte(1), message.table(2), message.long(3)]
      if (!header || size < 0) throw new Error('it has no header')
      need(body + size, start)
      message.tables(4)
      const batch = kind === DICTIONARY_BATCH ? header.table(1) : header
      if (kind === SCHEMA) checkSchema(header, context)
      else if (batch) checkBuffers(batch, bytes.subarray(body, body + size), packed, context)
      return body + size
    } catch (error) {
      throw context.wrapError(error, `the message at offset ${start} is invalid`)
    }
  }

  if (latin1(bytes.subarray(0, MARK.length)) !== MARK) {
    for (
      let at: number | undefined = 0;
      at !== undefined && at < bytes.length;
      await context.pause()
    ) {
      at = checkMessage(at)
    }
    return packed
  }
  const end = bytes.length - MARK.length - 4
  if (end < 8 || latin1(bytes.subarray(end + 4)) !== MARK) {
    throw context.truncated(`its Arrow footer is missing at offset ${bytes.length}`)
  }
  const start = end - view.getUint32(end, true)
  if (start < 8) throw context.corrupt('its footer claims more bytes than the file has')
  const footer = new FlatTable(viewOf(bytes.subarray(start, end)))
  const schema = footer.table(1)
  if (!schema) throw context.corrupt('its footer has no schema')
  checkSchema(schema, context)
  footer.tables(4)
  for (const block of [...footer.items(2, 24), ...footer.items(3, 24)]) {
    checkMessage(footer.longAt(block))
    await context.pause()
  }
  return packed
}

function checkSchema(schema: FlatTable, context: ReadContext): void {
  if (schema.byte(0) !== 0) throw context.unsupported('Big-endian Arrow', 'Write it as Parquet.')
  schema.tables(2)
  // Fields may share their children, so that a few bytes could stand for millions of them.
  let room = schema.view.byteLength
  const visit = (field: FlatTable, depth: number) => {
    context.checkLimit('depth', depth)
    room -= 4 + field.tables(6).length
    if (room < 0) throw new Error('its fields overlap')
    if (field.byte(2) === UNION) field.table(3)?.items(1, 4)
    for (const child of field.tables(5)) visit(child, depth + 1)
  }
  for (const field of schema.tables(1)) visit(field, 1)
}

function checkBuffers(
  batch: FlatTable,
  body: Uint8Array,
  packed: PackedBuffer[],
  context: ReadContext,
): void {
  context.checkLimit('rows', batch.long(0))
  for (const node of batch.items(1, 16)) context.checkLimit('cells', batch.longAt(node))
  const buffers = batch.items(2, 16)
  if (batch.items(4, 8).some((at) => batch.longAt(at) > buffers.length))
    throw new Error('it lacks buffers')
  const compression = batch.table(3)
  for (const at of buffers) {
    const [start, length] = [batch.longAt(at), batch.longAt(at + 8)]
    if (start < 0 || length < 0 || start + length > body.length)
      throw new Error('a buffer lies outside it')
    if (!compression || length === 0) continue
    const buffer = body.subarray(start, start + length)
    const size = Number(viewOf(buffer).getBigInt64(0, true))
    if (size !== -1) packed.push({ bytes: buffer.subarray(8), size, codec: compression.byte(0) })
  }
}
