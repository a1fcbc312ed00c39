import { viewOf } from '../columns/binary-numbers.js'
import type { ReadContext } from '../read-context.js'
import type { Block } from './messages.js'

/** The bytes of the mark that a file starts with, and its padding. */
const MAGIC_BYTES = 8

const alignedSize = ({ start, end }: Block) => Math.ceil((end - start) / 8) * 8

/**
 * Copies a file so that its dictionaries come before its batches. The format allows any order, and
 * polars writes them last, but flechette applies only those that precede a batch.
 */
export function withDictionariesFirst(
  bytes: Uint8Array,
  dictionaries: readonly Block[],
  batches: readonly Block[],
  context: ReadContext,
): Uint8Array {
  const shift = dictionaries.reduce((sum, block) => sum + alignedSize(block), 0)
  if (shift > bytes.length) throw context.corrupt('its dictionaries overlap')
  const copy = new Uint8Array(bytes.length + shift)
  copy.set(bytes.subarray(0, MAGIC_BYTES))
  copy.set(bytes.subarray(MAGIC_BYTES), MAGIC_BYTES + shift)
  const pointTo = ({ entry }: Block, offset: number) =>
    viewOf(copy).setBigInt64(entry + shift, BigInt(offset), true)
  let at = MAGIC_BYTES
  for (const block of dictionaries) {
    copy.set(bytes.subarray(block.start, block.end), at)
    pointTo(block, at)
    at += alignedSize(block)
  }
  for (const block of batches) pointTo(block, block.start + shift)
  return copy
}
