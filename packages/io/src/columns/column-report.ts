import { describe } from '#core'
import type { ReadContext } from '../read-context.js'

/** Reports a problem of one column. The message is the column's name followed by `found`. */
export type ColumnReport = (code: string, count: number, found: string) => void

export function columnReport(name: string, context: ReadContext): ColumnReport {
  return (code, count, found) =>
    context.report(code, count, `Column ${describe(name)} ${found}`, name)
}

/** Reports the cells that are not of their column's type. `first` describes one, with its place. */
export function reportInvalidCells(
  report: ColumnReport,
  cells: { type: string; count: number; first: string },
  remedy: string,
): void {
  const { type, count, first } = cells
  const others = count > 1 ? `, as are ${count - 1} more such cells` : ''
  const found = `holds ${type}s, but not ${first}, which is shown as missing${others}.`
  report('invalid-cell', count, `${found} Correct it, or ${remedy}.`)
}
