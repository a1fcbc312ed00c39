import { readFileSync } from 'node:fs'
import { DuckDBInstance } from '@duckdb/node-api'
import { tableFromArrays, tableToIPC } from 'apache-arrow'
import { describe, expect, test } from 'vitest'
import { sqlSource } from '../index.js'
import { cellsOf, expectProblem, expectRefusal, rowsOf } from '../read.test-helper.js'
import { checkEngine } from './testing/check-engine.js'
import { scratchFolder } from './testing/folder.js'

const settings = { threads: '2', autoinstall_known_extensions: 'false' }
const connection = await (await DuckDBInstance.create(':memory:', settings)).connect()
await connection.run(`SET TimeZone = 'Pacific/Chatham'`)
const { save } = scratchFolder()

const query = async (sql) => (await connection.runAndReadAll(sql)).getRowObjects()
const asArrow = async (sql) =>
  tableFromArrays((await connection.runAndReadAll(sql)).getColumnsObject())

checkEngine({
  dialect: 'duckdb',
  queries: {
    rows: query,
    'an Arrow table': asArrow,
    'Arrow bytes': async (sql) => tableToIPC(await asArrow(sql)),
    'Parquet bytes': async (sql) => {
      const file = save('')
      await connection.run(`COPY (${sql}) TO '${file}'`)
      return readFileSync(file)
    },
  },
  load: (table, bytes) =>
    connection.run(`CREATE TABLE "${table.replaceAll('"', '""')}" AS FROM '${save(bytes)}'`),
})

const by = ['x', 'y']
let views = 0
async function sourceOver(select, ownQuery = query) {
  const table = `view${views++}`
  await connection.run(`CREATE TABLE ${table} AS ${select}`)
  return sqlSource({ table, dialect: 'duckdb', query: ownQuery })
}

test("reads DuckDB's own types", async () => {
  const source = await sourceOver(`
    SELECT [1, 2]::FLOAT[2] AS place, 2::HUGEINT << 100 AS huge, size::ENUM('small', 'big') AS size,
      word COLLATE NOCASE AS word, '2020-01-02 03:04:05'::TIMESTAMP_NS AS fine,
      '2020-01-02 03:04:05'::TIMESTAMP_S AS coarse, 'infinity'::DATE AS never, INTERVAL 1 DAY AS span
    FROM (VALUES ('small', 'a'), ('small', 'B'), ('big', 'A'), ('big', 'B')) t(size, word)`)
  const time = new Date('2020-01-02T03:04:05Z')
  const figures = { position: [1, 2, 0], count: 4, spread: [0, 0, 0, 0, 0, 0] }
  expect(rowsOf(await source.summarize({ by: 'place' }))).toEqual([
    { ...figures, huge: 2 ** 101, size: 'big', word: 'B', fine: time, coarse: time, never: null },
  ])
  expect((await source.rows({ by: 'place', limit: 1 })).row(0).huge).toBe(2n ** 101n)
})

test('takes a qualified name in parts, and a file by its path', async () => {
  await connection.run('CREATE SCHEMA "a.b"; CREATE TABLE "a.b".c AS SELECT 1 AS x, 2 AS y')
  const file = save('')
  await connection.run(`COPY "a.b".c TO '${file}'`)
  for (const table of [['a.b', 'c'], file]) {
    const { min } = await sqlSource({ table, dialect: 'duckdb', query }).extent({ by })
    expect(min).toEqual([1, 2])
  }
})

test('sees new rows, and reads the whole table only for open bounds', async () => {
  const asked = []
  const source = await sourceOver('SELECT 1 AS x, 1 AS y LIMIT 0', (sql) => {
    asked.push(sql)
    return query(sql)
  })
  expect(await source.extent({ by })).toMatchObject({ min: [0, 0], max: [0, 0] })
  await connection.run(`INSERT INTO view${views - 1} VALUES (1, 1), (5, 5), (NULL, 2)`)
  expect(cellsOf(await source.summarize({ by }), 'count')).toEqual([1, 1])
  asked.length = 0
  const cells = await source.summarize({ by, bounds: { min: [0, 0], max: [2, 2] } })
  expect([cells.length, asked.length]).toEqual([1, 1])
  expectProblem(cells, 'missing', /1 row with no position/)
})

describe('refuses', () => {
  const SELECT = `SELECT 1 AS x, 2 AS y, 'a' AS word, [1, 2, 3, 4] AS list, {'a': 1} AS record`

  test.each([
    [{ by: ['x', 'Y'] }, 'unknown-column', /"Y".*"y"/],
    [{ by, columns: ['x"; DROP TABLE mixed; --'] }, 'unknown-column', /DROP/],
    [{ by: ['x', 'word'] }, 'wrong-column-type', /"word", of type VARCHAR/],
    [{ by: 'list' }, 'wrong-column-type', /"list"/],
    [{ by, columns: ['record'] }, 'wrong-column-type', /"record"/],
    [{ by, bins: '1; SELECT 1' }, 'invalid-argument', /bins/],
    [{ by, bounds: { x: ['0 OR true', 1] } }, 'invalid-argument', /bounds/],
    [{ by, bounds: { x: [-1e308, 1e308] } }, 'out-of-range', /too wide/],
    [{ by, group: 'word' }, 'invalid-argument', /group/],
  ])('the request %j', async (request, code, message) => {
    await expectRefusal((await sourceOver(SELECT)).summarize(request), code, message)
  })

  test.each([[undefined], ['1 UNION SELECT 1'], [1.5]])('the limit %j', async (limit) => {
    await expectRefusal((await sourceOver(SELECT)).rows({ by, limit }), 'invalid-argument', /limit/)
  })

  test.each([
    [{ table: '' }, /table/],
    [{ table: 'a\0b' }, /table/],
    [{ dialect: 'postgres' }, /"duckdb" or "clickhouse" or "spark"/],
    [{ query: undefined }, /query is undefined/],
  ])('the options %j', (options, message) => {
    expect(() => sqlSource({ table: 't', dialect: 'duckdb', query, ...options })).toThrow(message)
  })

  test.each([
    ['nothing', async () => undefined, /gave undefined/],
    ['no rows', async () => [], /gave no rows/],
    ['arrays', async (sql) => (await connection.runAndReadAll(sql)).getRows(), /rows as objects/],
    ['a page', async () => new Blob(['<!doctype html><html>']), /its result.*page/],
  ])('a query that gives %s', async (_, ownQuery, message) => {
    await expectRefusal(
      (await sourceOver(SELECT, ownQuery)).extent({ by }),
      'query-failed',
      message,
    )
  })
})

test('a cancelled request rejects although the engine goes on, and spoils no other', async () => {
  const signals = []
  const controller = new AbortController()
  const source = await sourceOver('SELECT 1 AS x, 2 AS y', (sql, { signal }) => {
    if (signals.push(signal) > 1) return query(sql)
    return new Promise(() => setTimeout(() => controller.abort('the view moved')))
  })
  const request = { by, signal: controller.signal }
  await expectRefusal(source.summarize(request), 'query-cancelled', /cancelled: the view moved/)
  await expectRefusal(source.summarize(request), 'query-cancelled')
  expect(signals).toEqual([controller.signal])
  expect(await source.summarize({ by })).toHaveLength(1)
})
