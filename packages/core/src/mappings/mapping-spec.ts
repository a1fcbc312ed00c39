import type { ColorInput } from '../color/color.js'
import type { Scheme } from '../color/find-scheme.js'
import type { TransferOptions } from '../scales/transfer-options.js'
import type { AnyRow } from '../table/table.js'
import type { TensorMeasure } from '../tensors/measures.js'
import type { Channel } from './channels.js'

/** The name of a column: checked against the row type where the compiler knows its keys. */
export type ColumnName<Row = AnyRow> = Row extends readonly unknown[]
  ? string
  : [Extract<keyof Row, string>] extends [never]
    ? string
    : Extract<keyof Row, string>

/** Computes a value from a row. Declared as a method so that it may name a narrower row type. */
export type Accessor<Row = AnyRow> = { read(row: Row, index: number): unknown }['read']

/**
 * Where values come from: a column's name or index, an accessor, an array with a value per row,
 * or a tuple of column names that form a vector.
 */
export type Source<Row = AnyRow> =
  | ColumnName<Row>
  | number
  | Accessor<Row>
  | readonly ColumnName<Row>[]
  | (ArrayLike<unknown> & object)

/** A value in a channel's own terms: a number, a vector, or a colour in any form. */
export type ChannelValue = number | readonly number[] | ColorInput

/** Shows one variable, or a constant, on one or more channels. */
export interface MappingSpec<Row = AnyRow> extends TransferOptions {
  /**
   * A column's name or index, an accessor `(row, index) => value`, an array with a value per row,
   * or a tuple of column names that form a vector.
   */
  readonly from?: Source<Row>
  /** The channel or channels that show the variable. */
  readonly to: Channel | readonly Channel[]
  /** A constant in place of `from`, in the channel's own terms: a colour, an opacity, a vector. */
  readonly value?: ChannelValue
  /**
   * Names the mapping in legends, axes, tooltips and errors.
   * @default the column's name
   */
  readonly label?: string
  /**
   * Reduces a tensor column to one number.
   * @default the length, as for any vector
   */
  readonly measure?: TensorMeasure
  /**
   * What the scale's ends (or its categories) become: colours, fractions of `glyphSize`,
   * opacities, places in the shape family, or scene coordinates.
   * @default 0.2 to 1 for a size or an opacity; the whole of an axis, a scheme or a family
   */
  readonly range?: readonly ChannelValue[]
  /**
   * A colour scheme by name, or a function of 0…1.
   * @default viridis; rdbu on a diverging scale; observable10 for categories
   */
  readonly scheme?: Scheme
  /**
   * What a missing value shows as, in the channel's own terms, or `"hide"`.
   * @default "hide" for a position or a vector; otherwise a colour, size or shape that no value has
   */
  readonly missing?: ChannelValue
}

declare module '../table/table.js' {
  interface TableExtras {
    readonly mappings?: readonly MappingSpec[]
  }
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- It must repeat the class's parameter.
  interface Table<Row> {
    /** The mappings that the file asks for. A field with none of its own uses them. */
    readonly mappings?: readonly MappingSpec[]
  }
}
