import { exported } from '../../parquet/duckdb.test-helper.js'

/**
 * Rows with every kind of column, and every way to be missing. Many lie exactly on the edge of a
 * cell. `mod(i * a, b)` stands in for random numbers.
 */
export const MIXED = await exported(`
  SELECT
    CASE i % 97 WHEN 1 THEN NULL WHEN 2 THEN 'nan'::DOUBLE WHEN 3 THEN '-inf'::DOUBLE
      WHEN 4 THEN -(0::DOUBLE) ELSE mod(i * 37, 101) / 10 END AS x,
    CASE i % 89 WHEN 5 THEN 'inf'::FLOAT ELSE (mod(i * 53, 211) / 7 - 12)::FLOAT END AS y,
    mod(i * 29, 13)::INTEGER AS z,
    6400000.03::DOUBLE + mod(i * 71, 997) / 9970 AS east,
    -6400000.03::DOUBLE + mod(i * 31, 499) / 4990 + (i % 2) * 1e6 AS north,
    CASE i % 5 WHEN 0 THEN NULL WHEN 1 THEN 'nan'::DOUBLE WHEN 2 THEN 'inf'::DOUBLE
      ELSE sin(i) END AS heat,
    (mod(i * 7919, 100003) / 100 - 300)::DECIMAL(12, 2) AS price,
    9007199254740993 + i * 1000003 AS id,
    i AS count,
    DATE '1969-12-01' + (i % 83)::INTEGER AS day,
    CASE WHEN i % 7 > 0 THEN make_timestamptz(1600000000123000 + i * 3600500000) END AS moment,
    make_timestamp(1600000000000000 - i * 86400001000) AS clock,
    CASE WHEN i % 11 > 0 THEN mod(i * i, 7) > 1 END AS flag,
    ['b', 'a', 'B', '～', '😀', '', e' \\t' || chr(160) || chr(65279), NULL, 'it''s \\ ?'][1 + mod(i * i + i // 3, 9)] AS kind,
    CASE i % 23 WHEN 0 THEN [1, 2] WHEN 1 THEN [1, NULL, 'nan'::DOUBLE]
      ELSE [cos(i), mod(i, 17), i / 8] END AS velocity,
    {'note': i} AS record
  FROM range(1500) t(i)`)

/** Names that would end a quote, or that an engine or its client might fill in. */
export const ODD_NAMES = [
  'a"b`c\'d',
  'ends with \\',
  '\\` OR 1 -- /*',
  '? $1 :p %s {p:String}',
  '${spark.app.name}',
  'a.b; SELECT 1',
  'two\nlines é😀',
  'select',
  'g_index',
  'g__count',
  '__proto__',
]

const oddColumns = ODD_NAMES.map((name, k) => {
  const value = k === 5 ? `'t' || i % 3` : `mod(i * ${k + 2}, 23)::DOUBLE`
  return `${value} AS "${name.replaceAll('"', '""')}"`
})
export const ODD = await exported(`SELECT ${oddColumns.join()} FROM range(40) t(i)`)

/** The corners of a box of 0.02 by 0.04, far from zero. */
export const CORNERS = await exported(`
  SELECT x::DOUBLE AS x, y::DOUBLE AS y
  FROM (VALUES (6400000.02), (6400000.04)) a(x), (VALUES (6400000.01), (6400000.05)) b(y)`)
