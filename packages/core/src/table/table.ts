import { describe } from '../errors/describe.js'
import { GlyphError } from '../errors/glyph-error.js'
import type { Problem } from '../errors/problem.js'
import { suggest } from '../errors/suggest.js'
import type { Column } from './column.js'

/** A row whose columns are not known to the compiler. */
export type AnyRow = Record<string, unknown>

/** Parallel tables with the same columns, one for each moment. Make one with `timeSeries`. */
export interface TimeSeries<Row = AnyRow> {
  /** The moment of each step, with dates as milliseconds. */
  readonly times: readonly number[]
  /** Whether the moments were given as dates. */
  readonly dated: boolean
  /** The number of steps. */
  readonly length: number
  /** The table of a step, or `undefined` while it has not been loaded. */
  step(index: number): Table<Row> | undefined
  /** Loads a step, once. A load that failed is tried again by the next call. */
  load(index: number): Promise<Table<Row>>
}

/**
 * What a file says about its table, beyond the cells. A table carries these as properties and never
 * reads them, so a later folder declares those whose types are its own, as `mappings/` does.
 */
export interface TableExtras {
  /** Flaws that were found while the table was read. */
  readonly problems?: readonly Problem[]
  /** All time steps, of which this table is the first. A field given the table plays them. */
  readonly series?: TimeSeries
}

/** Named columns of equal length. Make one with `toTable` or `readData`. */
export class Table<Row = AnyRow> implements TableExtras {
  /** The number of rows. */
  readonly length: number
  /** The names of the columns, in order. */
  readonly names: readonly string[]
  /** Flaws that were found while the table was read. */
  readonly problems: readonly Problem[]
  /** All time steps, where the file has several. A field given this table plays them. */
  readonly series?: TimeSeries
  /** @internal */
  readonly extras: TableExtras
  /** @internal The user's own row objects, which accessors and events receive. */
  readonly objects?: readonly Row[]
  readonly #columns: Map<string, Column | (() => Column)>
  #blank?: AnyRow

  /** @internal A column given as a function is made when it is first asked for. */
  constructor(
    length: number,
    columns: Iterable<readonly [string, Column | (() => Column)]>,
    { objects, ...extras }: TableExtras & { objects?: readonly Row[] } = {},
  ) {
    this.#columns = new Map(columns)
    this.length = length
    this.names = [...this.#columns.keys()]
    Object.assign(this, extras)
    this.extras = extras
    this.problems = extras.problems ?? []
    this.objects = objects
  }

  /** Whether there is a column of this name or index. */
  has(nameOrIndex: string | number): boolean {
    return this.#columns.has(this.#nameOf(nameOrIndex))
  }

  /** The column of this name or index. Throws `unknown-column` if there is none. */
  column(nameOrIndex: string | number): Column {
    const name = this.#nameOf(nameOrIndex)
    const entry = this.#columns.get(name)
    if (entry === undefined) {
      const message = `The data has no column ${describe(nameOrIndex)}. ${suggest(nameOrIndex, this.names)}`
      throw new GlyphError('unknown-column', message)
    }
    if (typeof entry !== 'function') return entry
    const column = entry()
    this.#columns.set(name, column)
    return column
  }

  /** A row as a plain object: missing is `null`, a date is a `Date`, a vector is an array. */
  row(index: number): Row {
    if (!Number.isInteger(index) || index < 0 || index >= this.length) {
      const message = `There is no row ${describe(index)} in a table of ${this.length} rows.`
      throw new GlyphError('out-of-range', message)
    }
    // A copy has all its keys defined, so a column named __proto__ is just a column.
    const row = { ...(this.#blank ??= Object.fromEntries(this.names.map((name) => [name, null]))) }
    for (const name of this.names) row[name] = this.column(name).get(index)
    return row as Row
  }

  #nameOf(nameOrIndex: string | number): string {
    return typeof nameOrIndex === 'number' ? this.names[nameOrIndex] : nameOrIndex
  }
}

/** Makes a table of ready columns, in the order given. Their lengths must agree. */
export function tableOf<Row = AnyRow>(
  columns: readonly (readonly [string, Column])[],
  extras?: TableExtras,
): Table<Row> {
  const length = columns[0]?.[1].length ?? 0
  const uneven = columns.find(([, column]) => column.length !== length)
  if (uneven) {
    throw new GlyphError(
      'length-mismatch',
      `Column ${describe(uneven[0])} has ${uneven[1].length} values, but ` +
        `${describe(columns[0][0])} has ${length}. Give every column one value per row.`,
    )
  }
  return new Table(length, columns, extras)
}

/** The row as the user knows it: their own object if they passed objects. */
export function userRow<Row>(table: Table<Row>, index: number): Row {
  return table.objects ? table.objects[index] : table.row(index)
}
