import type { ColumnType } from '#core'

/**
 * Where the SQL of engines differs. Only `quote` is given text from outside. Every other `string`
 * that is passed is already SQL.
 */
export interface Dialect {
  /**
   * Writes any name so that the engine reads it as that name, and nothing else. A name may have
   * several parts, such as a schema and a table.
   */
  quote(...parts: string[]): string
  /** The statement that lists a table's columns, and which columns of its result to read. */
  describe(table: string): { sql: string; name: string; type: string }
  /** The kind of column for a type that `describe` gives. Any list of numbers is a `vector`. */
  kindOf(type: string): ColumnType
  /** A number or a boolean as a double. */
  double(value: string): string
  /** A whole number as a 64-bit integer. */
  integer(value: string): string
  /** A date or timestamp of the given type, as a double of milliseconds since 1970 in UTC. */
  milliseconds(value: string, type: string): string
  /** A value as text that compares by its bytes. */
  text(value: string, type: string): string
  /** Whether a regular expression, which holds no quote, matches somewhere in a text. */
  matches(text: string, pattern: string): string
  length(list: string): string
  /** The item at a place in a list, counted from 1. A place past its end must not be an error. */
  item(list: string, place: number): string
  /** The aggregate for the covariance over n, by a method that does not subtract large sums. */
  readonly covariance: string
}

/** Tests a type against patterns, in order. A type that fits none holds objects. */
export function kindByPattern(
  type: string,
  patterns: Partial<Record<ColumnType, RegExp>>,
): ColumnType {
  const found = Object.entries(patterns).find(([, pattern]) => pattern.test(type))
  return (found?.[0] as ColumnType | undefined) ?? 'object'
}
