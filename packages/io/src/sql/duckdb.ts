import { kindByPattern, type Dialect } from './dialect.js'

const NUMBER = String.raw`U?(TINYINT|SMALLINT|INTEGER)|FLOAT|DOUBLE|DECIMAL\(\d+, ?\d+\)`
const BIGINT = 'U?(BIGINT|HUGEINT)|BIGNUM|VARINT'

const KINDS = {
  number: new RegExp(`^(${NUMBER})$`),
  bigint: new RegExp(`^(${BIGINT})$`),
  vector: new RegExp(String.raw`^(${NUMBER}|${BIGINT})\[\d*\]$`),
  date: /^(DATE|TIMESTAMP(_S|_MS|_NS| WITH TIME ZONE)?)$/,
  boolean: /^BOOLEAN$/,
  category: /^(VARCHAR( COLLATE [\w.]+)?|UUID|ENUM\(.*\))$/s,
}

export const duckdb: Dialect = {
  quote: (...parts) => parts.map((part) => `"${part.replaceAll('"', '""')}"`).join('.'),
  describe: (table) => ({
    // As a SELECT, it can stand inside a COPY.
    sql: `SELECT column_name, column_type FROM (DESCRIBE SELECT * FROM ${table})`,
    name: 'column_name',
    type: 'column_type',
  }),
  kindOf: (type) => kindByPattern(type, KINDS),
  double: (value) => `CAST(${value} AS DOUBLE)`,
  integer: (value) => `CAST(${value} AS BIGINT)`,
  milliseconds: (value) => `(CAST(epoch_us(${value}) AS DOUBLE) / 1e3)`,
  text: (value) => `(CAST(${value} AS VARCHAR) COLLATE "binary")`,
  matches: (text, pattern) => `regexp_matches(${text}, '${pattern}')`,
  length: (list) => `len(${list})`,
  item: (list, place) => `${list}[${place}]`,
  covariance: 'covar_pop',
}
