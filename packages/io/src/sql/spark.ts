import { kindByPattern, type Dialect } from './dialect.js'

const NUMBER = String.raw`tinyint|smallint|int|float|double|decimal\(\d+, ?\d+\)`

const KINDS = {
  number: new RegExp(`^(${NUMBER})$`),
  bigint: /^bigint$/,
  vector: new RegExp(`^array<(${NUMBER}|bigint)>$`),
  date: /^(date|timestamp(_ntz)?)$/,
  boolean: /^boolean$/,
  category: /^(string|(var)?char\(\d+\))( collate \S+)?$/,
}

const unicodeEscape = (character: string) =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`

/**
 * Spark replaces `${name}` with a variable's value before it parses a statement, even in backticks,
 * where nothing can be escaped. So a name that holds `${` is given as a string, with escapes.
 */
function quote(...parts: string[]): string {
  const quoted = parts.map((part) => `\`${part.replaceAll('`', '``')}\``).join('.')
  if (!quoted.includes('${')) return quoted
  return `IDENTIFIER('${quoted.replace(/[^\w \x80-\uffff]/g, unicodeEscape)}')`
}

function milliseconds(value: string, type: string): string {
  // A cast to a timestamp would go through the session's time zone.
  if (type === 'date') return `(CAST(unix_date(${value}) AS DOUBLE) * 864e5)`
  const microseconds =
    type === 'timestamp'
      ? `unix_micros(${value})`
      : `timestampdiff(MICROSECOND, TIMESTAMP_NTZ '1970-01-01 00:00:00', ${value})`
  return `(CAST(${microseconds} AS DOUBLE) / 1e3)`
}

export const spark: Dialect = {
  quote,
  // Unlike that of the table, this description has no further rows about partitions.
  describe: (table) => ({
    sql: `DESCRIBE QUERY SELECT * FROM ${table}`,
    name: 'col_name',
    type: 'data_type',
  }),
  kindOf: (type) => kindByPattern(type, KINDS),
  double: (value) => `CAST(${value} AS DOUBLE)`,
  integer: (value) => `CAST(${value} AS BIGINT)`,
  milliseconds,
  text: (value, type) =>
    type.includes(' collate ') ? `collate(${value}, 'UTF8_BINARY')` : `CAST(${value} AS STRING)`,
  matches: (text, pattern) => `(${text} RLIKE r'${pattern}')`,
  length: (list) => `array_size(${list})`,
  item: (list, place) => `try_element_at(${list}, ${place})`,
  covariance: 'covar_pop',
}
