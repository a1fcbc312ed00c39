import { describe, Table, uniqueNames, type Column } from '#core'
import type { Reading } from '../reading.js'

export type NamedColumn = readonly [name: string, column: Column]

/** A table of columns as a file names them, which may be twice or not at all. */
export function namedTable(rows: number, columns: readonly NamedColumn[]): Table {
  const names = uniqueNames(columns.map(([name]) => name))
  return new Table(
    rows,
    columns.map(([, column], index) => [names[index], column]),
  )
}

export const columnsOf = (table: Table): NamedColumn[] =>
  table.names.map((name) => [name, table.column(name)])

/** The columns that the option `columns` keeps, with what the reading found wrong. */
export function finishTable(table: Table, reading: Reading): Table {
  const names = reading.options.columns ?? table.names
  reading.checkNames('columns', names, table.names)
  reading.checkShape(table.length, names.length)
  const kept = new Set(names)
  return new Table(
    table.length,
    names.map((name) => [name, table.column(name)]),
    {
      problems: [...reading.problems, ...table.problems],
      series: table.series,
      mappings: table.mappings?.filter(({ from }) => kept.has(String(from))),
    },
  )
}

export function reportOtherArrays(names: readonly string[], reading: Reading): void {
  if (names.length === 0) return
  const found = `The file also holds ${describe(names)}, which do not fit this table.`
  reading.report('unread-arrays', names.length, `${found} Choose one with the option array.`)
}
