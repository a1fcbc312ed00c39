import type { Column } from '#core'
import type { ReadContext } from '../read-context.js'
import { CellCollector } from './cell-collector.js'

/** How many strings are made between two pauses. They are slower to make than numbers. */
const BATCH_ROWS = 4096

/** A column of strings, or of lists if each row has several. `textAt` is called in order. */
export async function collectTexts(
  rows: number,
  size: number,
  textAt: (row: number, component: number) => unknown,
  context: ReadContext,
): Promise<Column> {
  const cells = new CellCollector(rows)
  const cellAt = (row: number) =>
    size === 1 ? textAt(row, 0) : Array.from({ length: size }, (_, k) => textAt(row, k))
  const collect = (start: number, end: number) => {
    for (let row = start; row < end; row++) cells.set(row, cellAt(row))
  }
  await context.inSlices(rows, collect, BATCH_ROWS)
  return cells.finish(rows)
}
