import {
  describe,
  GlyphError,
  suggest,
  summarizedNames,
  type ColumnType,
  type SummaryOptions,
} from '#core'
import type { Dialect } from './dialect.js'
import type { Run } from './run-query.js'

/** A column of the engine's table, with the SQL that reads it. */
export interface SqlColumn {
  readonly name: string
  readonly kind: ColumnType
  /** Its type, as the engine spells it. */
  readonly type: string
  /** The column as doubles: one, or one for each component. Text and objects have none. */
  readonly numbers: readonly string[]
  /** The column as text. */
  readonly text: string
  /** How many of its lists are of another length than most, and so count as missing. */
  readonly invalid: number
}

/** The size of the vectors in a column that holds no list at all. */
const DEFAULT_VECTOR_SIZE = 3

/** The columns of a table in an engine. What it has learned from the engine, it keeps. */
export class Schema {
  readonly #types: ReadonlyMap<string, string>
  readonly #columns = new Map<string, SqlColumn>()
  readonly #aliasPrefix: string

  /** `table` is SQL. */
  static async load(dialect: Dialect, table: string, run: Run): Promise<Schema> {
    const { sql, name, type } = dialect.describe(table)
    const result = await run(sql, [name, type])
    result.expectRows()
    const types = result.texts(type)
    const entries = result.texts(name).map((text, k) => [text ?? '', types[k] ?? ''] as const)
    return new Schema(dialect, table, new Map(entries))
  }

  constructor(
    readonly dialect: Dialect,
    readonly table: string,
    types: ReadonlyMap<string, string>,
  ) {
    this.#types = types
    // In ClickHouse, an alias hides the column of the same name.
    const names = [...types.keys()].map((name) => name.toLowerCase())
    let prefix = 'g_'
    while (names.some((name) => name.startsWith(prefix))) prefix += '_'
    this.#aliasPrefix = prefix
  }

  /** A name for a value in a statement, which no column of the table has. */
  alias(label: string): string {
    return this.#aliasPrefix + label
  }

  /** The columns of `by`, which must be fit to place rows. */
  async positions(by: SummaryOptions['by'], run: Run): Promise<SqlColumn[]> {
    const columns = await this.#columnsOf([by].flat(), run)
    const sizes = typeof by === 'string' ? [2, 3] : [1]
    const unfit = columns.find(({ numbers }) => !sizes.includes(numbers.length))
    if (!unfit) return columns
    const found = `A summary cannot place rows by ${describe(unfit.name)}, of type ${unfit.type}.`
    const remedy = 'Name two or three columns of numbers or dates, or one of lists of that length.'
    throw new GlyphError('wrong-column-type', `${found} ${remedy}`)
  }

  /** The columns that a summary keeps besides those of `by`. */
  async others(options: SummaryOptions, run: Run): Promise<SqlColumn[]> {
    const names = [...this.#types.keys()]
    const columns = await this.#columnsOf(options.columns ?? names, run)
    const byName = (name: string) => columns.find((column) => column.name === name) as SqlColumn
    return summarizedNames(options, names, (name) => byName(name).kind).map(byName)
  }

  async #columnsOf(names: readonly string[], run: Run): Promise<SqlColumn[]> {
    const columns: SqlColumn[] = []
    for (const name of names) {
      const column = this.#columns.get(name) ?? (await this.#findColumn(name, run))
      this.#columns.set(name, column)
      columns.push(column)
    }
    return columns
  }

  async #findColumn(name: string, run: Run): Promise<SqlColumn> {
    const { dialect } = this
    const type = this.#types.get(name)
    if (type === undefined) {
      const remedy = suggest(name, [...this.#types.keys()])
      throw new GlyphError('unknown-column', `The table has no column ${describe(name)}. ${remedy}`)
    }
    const sql = dialect.quote(name)
    const kind = dialect.kindOf(type)
    const column = { name, kind, type, numbers: [], text: dialect.text(sql, type), invalid: 0 }
    if (kind === 'category' || kind === 'object') return column
    if (kind === 'date') return { ...column, numbers: [dialect.milliseconds(sql, type)] }
    if (kind !== 'vector') return { ...column, numbers: [dialect.double(sql)] }

    const { size, invalid } = await this.#measureLists(sql, run)
    if (size === 0) return { ...column, kind: 'object' }
    const numbers = Array.from({ length: size }, (_, k) => {
      const item = dialect.double(dialect.item(sql, k + 1))
      return `(CASE WHEN ${dialect.length(sql)} = ${size} THEN ${item} END)`
    })
    return { ...column, numbers, invalid }
  }

  /** As in a table, lists are vectors of the length that over half of them have. Else size is 0. */
  async #measureLists(list: string, run: Run): Promise<{ size: number; invalid: number }> {
    const { double, length } = this.dialect
    const [size, count] = [this.alias('size'), this.alias('count')]
    const result = await run(
      `SELECT ${double(length(list))} AS ${size}, ${double('count(*)')} AS ${count}\n` +
        `FROM ${this.table} WHERE ${list} IS NOT NULL GROUP BY ${size}`,
      [size, count],
    )
    if (result.length === 0) return { size: DEFAULT_VECTOR_SIZE, invalid: 0 }
    const counts = result.numbers(count)
    const total = counts.reduce((sum, lists) => sum + lists)
    const usual = counts.findIndex((lists) => lists > total / 2)
    if (usual < 0) return { size: 0, invalid: 0 }
    return { size: result.numbers(size)[usual], invalid: total - counts[usual] }
  }
}
