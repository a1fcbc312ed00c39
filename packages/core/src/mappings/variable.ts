import type { Column } from '../table/column.js'
import type { Table } from '../table/table.js'
import type { Assignment } from './check-spec.js'

/** What a mapping shows: a named column in each time step. */
export interface Variable extends Assignment {
  readonly columnOf: (table: Table) => Column
  /** The columns that a domain has to span: those of all time steps, and of all fields that share it. */
  readonly columns: () => readonly Column[]
  /** Whether other fields can change the domain. The rows are then packed without regard to it. */
  readonly shared?: boolean
}

/** A variable that is computed from another, column by column. */
export function mapColumns(variable: Variable, compute: (column: Column) => Column): Variable {
  return {
    ...variable,
    columnOf: (table) => compute(variable.columnOf(table)),
    columns: () => variable.columns().map(compute),
  }
}

/** How many numbers each row of a variable has. */
export const sizeOf = ({ columns }: Variable) =>
  columns().reduce((size, column) => Math.max(size, column.size), 1)
