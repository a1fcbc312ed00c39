// Makes up a spiral galaxy. Stars come in clouds, and a young cloud holds a few tight clusters, so
// there is something to see at every scale. Lengths are parsecs, and ages millions of years.
import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs'
import path from 'node:path'
import { DuckDBInstance } from '@duckdb/node-api'

const CLOUDS = 40_000

/** Numbers that pass for random, but depend only on a key and a salt, so every run is alike. */
const MACROS = `
  CREATE TEMP MACRO uniform(key, salt) AS ((hash(key * 32 + salt) >> 11)::DOUBLE + 0.5) / 2 ^ 53;
  CREATE TEMP MACRO normal(key, salt) AS
    sqrt(-2 * ln(uniform(key, salt))) * cos(2 * pi() * uniform(key, salt + 16));
  CREATE TEMP MACRO bell(bits) AS
    (((bits & 1048575) + (bits >> 20 & 1048575) + (bits >> 40 & 1048575))::DOUBLE / 524288 - 3);`

/**
 * The clouds are numbered tile by tile. Stars that are near in space are then near in the table,
 * and DuckDB skips every block of rows whose least and greatest coordinates miss a query's box.
 */
const MAKE_CLOUDS = `
  CREATE TEMP TABLE clouds AS
  WITH kinds AS (
    SELECT k, CASE WHEN k % 20 < 4 THEN 'bar' WHEN k % 20 < 9 THEN 'disc' ELSE 'arm' END AS kind
    FROM range(${CLOUDS}) t(k)
  ), polar AS (
    SELECT *, 2500 + 12000 * uniform(k, 0) ^ 1.3 AS r,
      CASE kind WHEN 'disc' THEN 2 * pi() * uniform(k, 1)
        ELSE 2.6 * ln(r / 8000) + pi() * (k // 20 % 2) + 0.13 * normal(k, 1) END AS angle
    FROM kinds
  ), placed AS (
    SELECT kind,
      CASE kind WHEN 'bar' THEN 1300 * normal(k, 2) ELSE r * cos(angle) END AS x,
      CASE kind WHEN 'bar' THEN 600 * normal(k, 3) ELSE r * sin(angle) END AS y,
      CASE kind WHEN 'bar' THEN 220 WHEN 'disc' THEN 90 ELSE 50 END * normal(k, 4) AS z,
      CASE kind WHEN 'bar' THEN 120 WHEN 'disc' THEN 160 ELSE 45 END AS radius,
      CASE kind WHEN 'bar' THEN 10000 WHEN 'disc' THEN 5000 ELSE 10 * 60 ^ uniform(k, 5) END AS age
    FROM polar
  )
  SELECT row_number() OVER (ORDER BY floor(x / 2000), floor(y / 1000), x) - 1 AS cloud, *
  FROM placed`

/** Three in five of a young cloud's stars are in one of its three clusters. */
const makeStars = (rows) => `
  CREATE TABLE stars AS
  WITH members AS (
    SELECT clouds.*, i, kind = 'arm' AND i % 5 < 3 AS bound,
      CASE WHEN bound THEN -1 - (cloud * 5 + i % 5) ELSE i END AS home,
      CASE WHEN bound THEN 0.5 + 6 * uniform(i, 3) ^ 2 ELSE 0 END AS scatter
    FROM range(${rows}) t(i) JOIN clouds ON cloud = i * ${CLOUDS} // ${rows}
  )
  SELECT
    ${['x', 'y', 'z']
      .map((axis, k) => {
        const offset = `radius * bell(hash(home * 32 + ${k})) + scatter * bell(hash(i * 32 + ${k + 4}))`
        return `round(${axis} + ${offset}, 3) AS ${axis}`
      })
      .join(', ')},
    round(age * (0.7 + 0.6 * uniform(home, 7)))::SMALLINT AS age,
    (0.2 / sqrt(uniform(i, 8) + 1e-4))::DECIMAL(4, 2) AS mass
  FROM members`

/** Writes a database of so many stars, unless the file is there already. */
export async function generate(file, rows) {
  if (existsSync(file)) return
  console.log(`Writing ${rows.toLocaleString('en')} stars to ${file}. This is done once.`)
  mkdirSync(path.dirname(file), { recursive: true })
  // A run that is interrupted must not leave what looks like a whole table.
  const draft = `${file}.draft`
  for (const leftover of [draft, `${draft}.wal`]) rmSync(leftover, { force: true })
  const instance = await DuckDBInstance.create(draft, { memory_limit: '2GB' })
  const connection = await instance.connect()
  for (const sql of [MACROS, MAKE_CLOUDS, makeStars(rows), 'CHECKPOINT']) await connection.run(sql)
  connection.closeSync()
  instance.closeSync()
  renameSync(draft, file)
}
