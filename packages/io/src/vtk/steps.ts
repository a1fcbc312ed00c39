import type { Table } from '#core'
import { readSeries, type FileSteps } from '../columns/series-table.js'
import type { ReadContext } from '../read-context.js'

/** Reads the first step now, and gives it with a series that reads each other when first shown. */
export function readSteps(
  times: readonly number[],
  read: FileSteps['read'],
  context: ReadContext,
): Promise<Table> {
  return readSeries({ times, read, numbers: Infinity }, context)
}
