// The public API infers a column's type from its cells and cannot say how rows are joined, so it
// cannot make an exact copy of a table. A saved page carries the code that reads it, so this use of
// the library's constructors never meets another version of them.
// eslint-disable-next-line glyphfield/import-direction
import { booleanColumn, categoryColumn, Column, dateColumn, numberColumn, Table } from '#core'
import { timeSeries, vectorColumn } from 'glyphfield/core'

/** A column as data that `serialize` takes. */
interface PackedColumn extends Pick<Column, 'type' | 'size' | 'categories' | 'invalid' | 'values'> {
  /** By row, the cells that `values` does not give back: bigints, objects, and words among numbers. */
  readonly exactCells: Map<number, unknown>
}

/** Some columns of a table, or of one step of a series. */
export interface PackedStep {
  readonly length: number
  readonly columns: readonly (readonly [name: string, column: PackedColumn])[]
  readonly extras: Pick<Table['extras'], 'problems' | 'topology' | 'summary'>
}

export interface PackedTable {
  /** A table that is no series has one. */
  readonly steps: readonly PackedStep[]
  readonly times?: readonly (number | Date)[]
}

/** What to take of a table. */
export interface TablePart {
  readonly table: Table
  readonly columns: readonly string[]
  /** Whether to take the grid or the cells that join its rows. */
  readonly withTopology: boolean
}

/** Keeps nothing that tells of the other columns. A step of a series may lack some of `columns`. */
function packStep({ table, columns, withTopology }: TablePart): PackedStep {
  const kept = table.names.filter((name) => columns.includes(name))
  const { topology, summary } = table.extras
  return {
    length: table.length,
    columns: kept.map((name) => [name, packColumn(table.column(name))]),
    extras: {
      // Any other message may quote a column or a line of the file that is not given away.
      problems: table.problems.filter(({ label }) => label !== undefined && kept.includes(label)),
      topology: withTopology ? topology : undefined,
      summary: summary && { unit: summary.unit, axes: summary.axes },
    },
  }
}

/** Packs a table with all of its steps, loading those that are not in memory yet. */
export async function packTable(
  part: TablePart,
  onStep?: (step: PackedStep) => void | Promise<void>,
): Promise<PackedTable> {
  const { series } = part.table
  const steps: PackedStep[] = []
  for (let index = 0; index < (series?.length ?? 1); index++) {
    steps.push(packStep(series ? { ...part, table: await series.load(index) } : part))
    await onStep?.(steps[index])
  }
  return { steps, times: series?.times.map((time) => (series.dated ? new Date(time) : time)) }
}

export function unpackTable({ steps, times }: PackedTable): Table {
  const tables = steps.map(({ length, columns, extras }) => {
    const unpacked = columns.map(([name, column]) => [name, unpackColumn(column)] as const)
    return new Table(length, unpacked, extras)
  })
  const [first] = tables
  if (!times) return first
  const columns = first.names.map((name) => [name, first.column(name)] as const)
  return new Table(first.length, columns, {
    ...first.extras,
    series: timeSeries(tables, { times }),
  })
}

function packColumn(column: Column): PackedColumn {
  const { type, size, categories, invalid, values } = column
  const packed = { type, size, categories, invalid, values, exactCells: new Map<number, unknown>() }
  const implied = impliedCells(packed)
  for (let row = 0; row < column.length; row++) {
    const cell = column.get(row)
    if (!sameCell(cell, implied(row))) packed.exactCells.set(row, cell)
  }
  return packed
}

function unpackColumn(packed: PackedColumn): Column {
  const { exactCells, ...parts } = packed
  const implied = impliedCells(packed)
  const get = (row: number) => (exactCells.has(row) ? exactCells.get(row) : implied(row))
  return new Column({ ...parts, length: parts.values.length / parts.size, get })
}

/** Reads a row's cell from the column's numbers alone. */
function impliedCells({ type, values, size, categories }: PackedColumn): Column['get'] {
  if (type === 'category') return categoryColumn(values, categories).get
  if (type === 'vector') return vectorColumn(values, size).get
  if (type === 'date') return dateColumn(values).get
  return type === 'boolean' ? booleanColumn(values).get : numberColumn(values).get
}

function sameCell(a: unknown, b: unknown): boolean {
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime()
  if (!Array.isArray(a) || !Array.isArray(b)) return Object.is(a, b)
  return a.length === b.length && a.every((component, k) => Object.is(component, b[k]))
}
