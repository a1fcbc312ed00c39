import { recordBatch } from './batches.js'
import { numberColumn } from './column.js'
import type { RowOf, TableData } from './data.js'
import { joinColumns } from './join-columns.js'
import { Table } from './table.js'
import { toTable } from './to-table.js'

/**
 * A table with more rows, for a live feed. Both arguments stay as they were. Append to the result
 * again, and a field packs and uploads only the new rows, as long as its domains hold. A column
 * that one side lacks is missing there. New categories take the next colours and shapes, so that
 * the others keep theirs.
 */
export function appendRows<Data extends TableData>(
  data: Data | null | undefined,
  rows: TableData,
): Table<RowOf<Data>> {
  const [before, added] = [toTable(data) as Table, toTable(rows) as Table]
  const columnIn = (table: Table, name: string) =>
    table.has(name) ? table.column(name) : numberColumn(new Float32Array(table.length).fill(NaN))
  const names = [...new Set([...before.names, ...added.names])]
  const columns = names.map(
    (name) => [name, joinColumns(columnIn(before, name), columnIn(added, name))] as const,
  )
  const length = before.length + added.length
  const problems = [...before.problems, ...added.problems]
  // A grid or a mesh holds only for the rows that it came with.
  const { topology } = [before, added].find((part) => part.length === length)?.extras ?? {}
  const extras = { ...before.extras, series: undefined, problems, topology }
  const longer = new Table(length, columns, extras)
  recordBatch(before, longer)
  return longer as Table<RowOf<Data>>
}
