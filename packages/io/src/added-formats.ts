import { toTable, type Table } from '#core'
import type { FileFormat } from './file-format.js'
import { HEAD_BYTES } from './non-data.js'
import type { ReadContext } from './read-context.js'

/** Reads a file with the first of the option `formats` that matches it, if any does. */
export async function readAddedFormat(
  bytes: Uint8Array,
  name: string,
  context: ReadContext,
): Promise<Table | undefined> {
  const matches = (format: FileFormat) => {
    try {
      const answer: unknown = format.matches(bytes.subarray(0, HEAD_BYTES), name)
      // A promise would count as true, and so claim every file.
      if (answer instanceof Promise) throw new Error('it must answer at once, with no promise')
      return answer
    } catch (error) {
      throw context.callerFailed('callback-failed', `matches of the format ${format.name}`, error)
    }
  }
  const format = context.options.formats?.find(matches)
  if (!format) return undefined
  context.beginPhase('parse')
  let data
  try {
    data = await format.read(bytes, context)
  } catch (error) {
    throw context.wrapError(error, `it is not valid ${format.name}`)
  }
  // toTable would make an empty table of this, and so hide a forgotten `return`.
  if (data === undefined || data === null) {
    throw context.callerFailed('callback-failed', `read of the format ${format.name}`, 'no data')
  }
  return toTable(data) as Table
}
