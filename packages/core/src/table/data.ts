import type { Column } from './column.js'
import type { ArrowTable } from './from-arrow.js'
import type { AnyRow, Table, TimeSeries } from './table.js'

/** An object that knows its own table, as the results of `glyphfield/numerics` do. */
export interface Tabular<Row = AnyRow> {
  toTable(): Table<Row>
}

/** Whatever `toTable` accepts: rows, an object of columns, a table or an Arrow table. */
export type TableData =
  | readonly unknown[]
  | Table<unknown>
  | Tabular<unknown>
  | ArrowTable
  // An interface of columns has no index signature, so only `object` admits it.
  | object

/** Whatever a field draws: one table, or a series of them. `null` and `undefined` draw nothing. */
export type GlyphData = TableData | TimeSeries<unknown> | null | undefined

/** The type of one row of some data, as far as the compiler can tell. */
export type RowOf<Data> = [NonNullable<Data>] extends [never]
  ? AnyRow
  : RowOfPresent<NonNullable<Data>>

type RowOfPresent<Data> = Data extends readonly (infer Row)[]
  ? [Row] extends [never]
    ? AnyRow
    : Row
  : Data extends Table<infer Row> | TimeSeries<infer Row> | Tabular<infer Row>
    ? Row
    : Data extends { [Name in keyof Data]: ArrayLike<unknown> | Column }
      ? { [Name in keyof Data]: Data[Name] extends ArrayLike<infer Cell> ? Cell : unknown }
      : AnyRow
