import { kindByPattern, type Dialect } from './dialect.js'

const NUMBER = String.raw`U?Int(8|16|32)|B?Float\d+|Decimal\(\d+, ?\d+\)`
const BIGINT = 'U?Int(64|128|256)'

const KINDS = {
  number: new RegExp(`^(${NUMBER})$`),
  bigint: new RegExp(`^(${BIGINT})$`),
  vector: new RegExp(String.raw`^Array\((Nullable\()?(${NUMBER}|${BIGINT})\)+$`),
  date: /^Date(32|Time(64)?(\(.*\))?)?$/,
  boolean: /^Bool$/,
  category: /^(String|FixedString\(\d+\)|UUID|IPv[46]|Enum(8|16)\(.*\))$/s,
}

/** A type without the wrappers that do not change its values. */
function bare(type: string): string {
  const inner = /^(?:Nullable|LowCardinality)\((.*)\)$/s.exec(type)?.[1]
  return inner ? bare(inner) : type
}

/** The ASCII characters other than letters, digits, `_` and the space. */
const PUNCTUATION = /[^\w \x80-\uffff]/g
const hexEscape = (character: string) =>
  `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`

export const clickhouse: Dialect = {
  // This escapes more than the engine needs, since clients fill in ?, %s and {name} even in quotes.
  quote: (...parts) => parts.map((part) => `\`${part.replace(PUNCTUATION, hexEscape)}\``).join('.'),
  // Unlike the table itself, the query leaves out columns that cannot be selected.
  describe: (table) => ({ sql: `DESCRIBE (SELECT * FROM ${table})`, name: 'name', type: 'type' }),
  kindOf: (type) => kindByPattern(bare(type), KINDS),
  double: (value) => `toFloat64(${value})`,
  integer: (value) => `toInt64(${value})`,
  milliseconds: (value) =>
    `(toFloat64(toUnixTimestamp64Micro(toDateTime64(${value}, 6, 'UTC'))) / 1e3)`,
  text: (value) => `toString(${value})`,
  matches: (text, pattern) => `match(${text}, '${pattern.replaceAll('\\', '\\\\')}')`,
  length: (list) => `length(${list})`,
  item: (list, place) => `${list}[${place}]`,
  covariance: 'covarPopStable',
}
