export type ScaleType =
  | 'linear'
  | 'log'
  | 'symlog'
  | 'sqrt'
  | 'pow'
  | 'time'
  | 'diverging'
  | 'quantile'
  | 'ordinal'
  | 'identity'

/** A value as it stands in a domain. */
export type DomainValue = number | bigint | string | boolean | Date

/** A transfer function. Declared as a method so that it may name the type of its own column. */
export type TransferFunction = { map(value: unknown): number }['map'] | ((value: number) => number)

/** How a value becomes a number from 0 to 1. */
export interface TransferOptions {
  /**
   * The kind of scale.
   * @default `ordinal` for text and booleans, `time` for dates, `diverging` with a `pivot`, else `linear`
   */
  readonly scale?: ScaleType
  /**
   * The values at the ends of the scale, with any number of evenly spaced stops between them; or
   * the categories in order.
   * @default the extent of the data, or its sorted categories
   */
  readonly domain?: readonly DomainValue[]
  /**
   * The exponent of a `pow` scale.
   * @default 1
   */
  readonly exponent?: number
  /**
   * The value in the middle of a diverging scale. With a `log`, `symlog`, `sqrt`, `pow` or `time`
   * scale, it makes that scale diverge.
   * @default 0 for scale `diverging`
   */
  readonly pivot?: number | bigint | string | Date
  /**
   * Widens a diverging scale's domain to reach equally far on both sides of the pivot. If false,
   * each side fills its half of the range.
   * @default true, unless `domain` has the pivot as a third stop
   */
  readonly symmetric?: boolean
  /**
   * Runs the scale from its far end.
   * @default false
   */
  readonly reverse?: boolean
  /**
   * Holds values outside the domain at its ends.
   * @default true, except for positions and for scale `identity`
   */
  readonly clamp?: boolean
  /**
   * Quantizes into this many equal steps; 256 makes an 8-bit mapping.
   * @default no steps, or 5 for scale `quantile`
   */
  readonly levels?: number
  /**
   * Your own transfer function, in place of the scale. It returns 0…1, or with `levels` an integer
   * from 0 to `levels` − 1. It is not called for missing values.
   */
  readonly map?: TransferFunction
}
