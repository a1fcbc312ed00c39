import { tableOf, type Table } from '../table/table.js'
import type { Work } from './blocks.js'
import { linksByRow } from './links.js'
import { readBounds } from './options.js'
import { byBox, findRows } from './partition.js'
import { positionsOf } from './positions.js'
import type { RowsRequest } from './source.js'
import { summarizedNames } from './summary-table.js'
import { takeRows } from './take-rows.js'

/** Answers a request for rows from a table in memory. They keep the table's order. */
export function* rowsWithin(table: Table<unknown>, request: RowsRequest): Work<Table> {
  const positions = positionsOf(table, request.by)
  const partition = byBox(positions, readBounds('rows', request.bounds, positions.axes))
  const rows = yield* findRows(partition, (key) => key >= 0, request.limit)
  const others = summarizedNames(request, table.names, (name) => table.column(name).type)
  return tableOf(
    [request.by, others].flat().map((name) => [name, takeRows(table.column(name), rows)]),
    { summary: { unit: 'row', links: linksByRow(rows, table.length) } },
  )
}
