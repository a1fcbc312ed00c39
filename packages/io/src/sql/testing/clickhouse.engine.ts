// Run by `npm run test:engines`, which installs chdb: ClickHouse as a library.
import { createRequire } from 'node:module'
import { afterAll, expect, test } from 'vitest'
import { sqlSource } from '../../index.js'
import { rowsOf } from '../../read.test-helper.js'
import { checkEngine } from './check-engine.js'
import { scratchFolder } from './folder.js'

const { Session } = createRequire(`${process.env.CHDB_FOLDER}/`)('chdb')
const { save } = scratchFolder()
const session = new Session()
afterAll(() => session.close())
// The default database takes a name with ? or { for a pattern of files.
session.query('CREATE DATABASE checks')
session.query('USE checks')
session.query(`SET session_timezone = 'Pacific/Chatham'`)
console.log(`ClickHouse ${session.query('SELECT version()', 'TSV').trim()}`)

const bytesAs = (format) => async (sql) => (await session.queryAsync(sql, { format })).bytes()
const query = async (sql) => (await session.queryAsync(sql, { format: 'JSON' })).json().data

checkEngine({
  dialect: 'clickhouse',
  queries: {
    rows: query,
    'Arrow bytes': bytesAs('ArrowStream'),
    'Parquet bytes': bytesAs('Parquet'),
  },
  load: async (table, bytes) => {
    const name = table.replace(/[\\"]/g, '\\$&')
    const file = `file('${save(bytes)}', Parquet)`
    session.query(`CREATE TABLE "${name}" ENGINE = MergeTree ORDER BY () AS SELECT * FROM ${file}`)
  },
})

test("reads ClickHouse's own types", async () => {
  session.query(`
    CREATE TABLE own (place Array(Float32), huge UInt128, size Enum8('small' = 1, 'big' = 2),
      word LowCardinality(Nullable(String)), day Date, time DateTime('Asia/Tokyo'), map Map(String, Int8))
    ENGINE = Memory`)
  const rest = `'w', '2020-01-02', '2020-01-02 12:04:05', {}`
  const huge = 2n ** 101n
  session.query(
    `INSERT INTO own VALUES ([1, 2], ${huge}, 'small', ${rest}), ([1, 2], ${huge}, 'big', ${rest})`,
  )
  const source = sqlSource({ table: ['checks', 'own'], dialect: 'clickhouse', query })
  const figures = { position: [1, 2, 0], count: 2, spread: [0, 0, 0, 0, 0, 0] }
  const [day, time] = [new Date('2020-01-02'), new Date('2020-01-02T03:04:05Z')]
  expect(rowsOf(await source.summarize({ by: 'place' }))).toEqual([
    { ...figures, huge: 2 ** 101, size: 'big', word: 'w', day, time },
  ])
  expect((await source.rows({ by: 'place', limit: 1 })).row(0).huge).toBe(huge)
})
