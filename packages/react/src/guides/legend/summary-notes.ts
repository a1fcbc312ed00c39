import { derive, rowCount, type Table } from '#core'

/** Whether a table's rows are cells or groups. */
export const isSummarised = ({ extras }: Table) => !!extras.summary && extras.summary.unit !== 'row'

/** Whether a table is the one cell with no rows that `useSummary` gives for an empty region. */
export const isEmptyCell = (table: Table) => isSummarised(table) && totalOf(table) === 0

function totalOf(table: Table): number {
  const counts = table.column('count')
  return derive(counts, 'total', () => [...counts.values].reduce((sum, count) => sum + count, 0))
}

/** What a glyph stands for, for each of some tables that is a summary. */
export function summaryNotes(tables: readonly Table[]): string[] {
  const distinct = [...new Set(tables)]
  return distinct.flatMap((table) => {
    const unit = table.extras.summary?.unit
    if (!unit) return []
    if (isEmptyCell(table)) return 'No rows are in view'
    const rows = rowCount(totalOf(table))
    const units = `${table.length.toLocaleString('en')} ${unit}${table.length === 1 ? '' : 's'}`
    const size = unit === 'row' ? rows : `${rows} in ${units}`
    // Beside other tables, only some of the glyphs are this one's.
    return distinct.length > 1 ? `Summary: ${size}` : [`Each glyph is a ${unit}`, size]
  })
}
