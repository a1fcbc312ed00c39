import { describe } from '../errors/describe.js'
import type { Channel } from './channels.js'
import type { Assignments } from './check-spec.js'
import { scalarOf } from './scalar-column.js'
import { tupleOf, type SourceCache } from './source.js'
import { isBlankText } from '../table/blanks.js'
import type { Column } from '../table/column.js'
import { componentOf } from '../table/derive.js'
import type { Table } from '../table/table.js'
import { mapColumns, type Variable } from './variable.js'

declare module '../table/table.js' {
  interface TableExtras {
    /** @internal Of a table that is part of a larger one: more values for a source's domain to span. */
    readonly spanned?: (from: unknown) => Column[]
  }
}

/** Finds the columns that a field's mappings stand for. */
export class Variables {
  readonly assignments: Assignments
  /** The time steps that have loaded and hold rows. Domains span them. */
  readonly tables: readonly Table[]
  readonly #sources: SourceCache

  constructor(assignments: Assignments, tables: readonly Table[], sources: SourceCache) {
    this.assignments = assignments
    this.tables = tables
    this.#sources = sources
  }

  /** A channel's column as it is, unless the channel has a constant or no mapping. */
  whole(channel: Channel): Variable | undefined {
    const assignment = this.assignments[channel]
    const from = assignment?.spec.from
    if (!assignment || from === undefined) return undefined
    const owner = `Mapping ${describe(assignment.label)}`
    const listsBlank = assignment.spec.domain?.some(isBlankText)
    const columnOf = (table: Table) => this.#sources.read(table, channel, from, owner, listsBlank)
    const columns = () =>
      this.tables.flatMap((table) => [columnOf(table), ...(table.extras.spanned?.(from) ?? [])])
    return { ...assignment, columnOf, columns }
  }

  /** A channel's column as one value for each row. */
  scalar(channel: Channel): Variable | undefined {
    const variable = this.whole(channel)
    return variable && scalarOf(variable)
  }

  /** One component of a vector, named as in its tuple or else with a suffix. */
  component(vector: Variable, index: number, suffix: string): Variable {
    const { spec, label } = vector
    const table = this.tables.at(0)
    const names = label === 'position' ? table?.extras.summary?.axes : undefined
    const name = table && (tupleOf(spec.from, table) ?? names)?.[index]
    const part = mapColumns(vector, (column) =>
      column.type === 'vector' ? componentOf(column, index) : column,
    )
    return { ...part, label: name ?? (label === 'position' ? suffix : `${label} ${suffix}`) }
  }
}
