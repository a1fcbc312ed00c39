import {
  checkSummaryOptions,
  finish,
  summarizeTable,
  toTable,
  type SummarizeOptions,
  type SummaryRow,
  type Table,
  type TableData,
} from '#core'

/**
 * Reduces a table to a row for each cell that has rows, or for each value of `group`. Its columns
 * are `position`, `count` and `spread`, and then the mean or the commonest value of each other one.
 * Missing values are left out of each, and rows with no position are counted in `problems`.
 */
export function summarize(data: TableData, options: SummarizeOptions): Table<SummaryRow> {
  checkSummaryOptions('summarize', options, ['bins', 'group'])
  return finish(summarizeTable(toTable(data), options))
}
