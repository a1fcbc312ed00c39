import type { Numbers } from '../columns/binary-numbers.js'
import type { ReadContext } from '../read-context.js'

export interface Dimension {
  readonly name: string
  readonly size: number
}

export type Attributes = ReadonlyMap<string, string | readonly number[]>

/** An array of a NetCDF file, whichever way the file stores it. */
export interface Variable {
  readonly name: string
  /** The slowest first. The characters of a text count as one value, and have no dimension. */
  readonly dimensions: readonly Dimension[]
  readonly attributes: Attributes
  /** Whether the last dimension is known to run through the components of a vector. */
  readonly isVector?: boolean
  /**
   * Reads all values as they are stored, or only those at one index of the first dimension. Any at
   * the end that were never written may be left out.
   */
  read(context: ReadContext, index?: number): Promise<Numbers | readonly string[]>
}

export const countOf = (dimensions: readonly Dimension[]) =>
  dimensions.reduce((product, { size }) => product * size, 1)

export const sameDimension = (a: Dimension, b: Dimension) => a.name === b.name && a.size === b.size

/** An attribute that is text, or `""`. */
export function textOf({ attributes }: Variable, name: string): string {
  const value = attributes.get(name)
  return typeof value === 'string' ? value.trim() : ''
}

/** An attribute that is numbers, or none. Some programs write a number as text. */
export function numbersOf({ attributes }: Variable, name: string): readonly number[] {
  const value = attributes.get(name)
  if (typeof value === 'object') return value
  const number = value?.trim() ? Number(value) : NaN
  return Number.isNaN(number) ? [] : [number]
}
