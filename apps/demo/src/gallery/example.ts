import type { Table } from 'glyphfield/core'
import type { ReadOptions } from 'glyphfield/io'
import type { Look } from '../view/view.js'

type Loader = (options: Pick<ReadOptions, 'signal' | 'onProgress'>) => Table | Promise<Table>

/** An entry of the gallery. Saved views name it and its columns, so neither may change. */
export interface Example {
  readonly id: string
  readonly title: string
  readonly summary: string
  /** Where the data comes from, and on what terms. */
  readonly credit: string
  readonly look: Look
  load: Loader
  /** Further tables, for layers and links, whose `data` is then `{ example: id, table: name }`. */
  readonly tables?: Readonly<Record<string, Loader>>
}

/** The columns of a table by name, to be joined with others in a new table. */
export const columnsNamed = (table: Table, names: readonly string[]) =>
  Object.fromEntries(names.map((name) => [name, table.column(name)]))
