import { describe, Table, uniqueNames, type Column, type Topology } from '#core'
import type { ReadContext } from '../read-context.js'

export type NamedColumn = readonly [name: string, column: Column]

/** Makes a table of columns whose names, as the file gives them, may be repeated or empty. */
export function namedTable(
  rows: number,
  columns: readonly NamedColumn[],
  topology?: Topology,
): Table {
  const names = uniqueNames(columns.map(([name]) => name))
  return new Table(
    rows,
    columns.map(([, column], index) => [names[index], column]),
    topology && { topology },
  )
}

export const columnsOf = (table: Table): NamedColumn[] =>
  table.names.map((name) => [name, table.column(name)])

/**
 * Keeps the columns that the option `columns` asks for, and attaches the problems that were found.
 */
export function finishTable(table: Table, context: ReadContext): Table {
  const names = context.options.columns ?? table.names
  context.checkNames('columns', names, table.names)
  context.checkTableSize(table.length, names.length)
  const kept = new Set(names)
  return new Table(
    table.length,
    names.map((name) => [name, table.column(name)]),
    {
      ...table.extras,
      problems: [...context.problems, ...table.problems],
      mappings: table.mappings?.filter(({ from }) => kept.has(String(from))),
    },
  )
}

export function reportOtherArrays(names: readonly string[], context: ReadContext): void {
  if (names.length === 0) return
  const found = `The file also holds ${describe(names)}, which do not fit this table.`
  context.report('unread-arrays', names.length, `${found} Choose one with the option array.`)
}
