// Run by `npm run test:engines`, which installs Spark.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import path from 'node:path'
import { createInterface } from 'node:readline'
import { afterAll, expect, test } from 'vitest'
import { readData, sqlSource } from '../../index.js'
import { expectProblem, rowsOf } from '../../read.test-helper.js'
import { checkEngine } from './check-engine.js'
import { scratchFolder } from './folder.js'

const { folder, save } = scratchFolder()
const python = spawn(
  process.env.PYSPARK_PYTHON,
  [path.join(import.meta.dirname, 'spark-session.py')],
  {
    cwd: folder,
    env: { ...process.env, SPARK_LOCAL_IP: '127.0.0.1' },
    stdio: ['pipe', 'pipe', 'inherit'],
  },
)
const exited = once(python, 'exit')
afterAll(async () => {
  python.stdin.end()
  await exited
})
const answers = createInterface({ input: python.stdout })[Symbol.asyncIterator]()

async function ask(...request) {
  python.stdin.write(`${JSON.stringify(request)}\n`)
  const line = await answers.next()
  if (line.done) throw new Error('Spark has stopped.')
  const { value, error } = JSON.parse(line.value)
  if (error) throw new Error(error)
  return value
}

const query = (sql) => ask('rows', sql)
console.log(`Spark ${(await query('SELECT version() AS v'))[0].v.split(' ')[0]}`)

checkEngine({
  dialect: 'spark',
  queries: {
    rows: query,
    'Arrow bytes': async (sql) => Buffer.from(await ask('arrow', sql), 'base64'),
  },
  load: (table, bytes) => ask('load', table, save(bytes)),
})

test('compares text by its bytes, whatever its collation', async () => {
  await query(`
    CREATE TEMPORARY VIEW words AS SELECT 1 AS x, 2 AS y, word COLLATE UTF8_LCASE AS word
    FROM VALUES ('a'), ('B'), ('A'), ('B') AS t(word)`)
  const source = sqlSource({ table: 'words', dialect: 'spark', query })
  expect((await source.summarize({ by: ['x', 'y'] })).row(0).word).toBe('B')
})

test('readData reads the folder that Spark writes', async () => {
  const out = path.join(folder, 'partitioned')
  const cities = ['a/b: 100%', 'x=y #1?', null]
  const keys = `array('a/b: 100%', 'x=y #1?', NULL)[id % 3] AS city, date_add('2020-02-28', int(id % 2)) AS day`
  const time = 'timestamp_millis(1600000000123 + id) AS time'
  const write = (select) => ask('write', select, out, ['city', 'day'])
  await write(`SELECT id, 'k' || id AS kind, ${time}, ${keys} FROM range(0, 40, 1, 3)`)
  await write(`SELECT ${time}, id / 4 AS share, id, ${keys} FROM range(40, 50, 1, 2)`)
  expect(readdirSync(out)).toEqual(expect.arrayContaining(['_SUCCESS', '._SUCCESS.crc']))

  const table = await readData(out)
  expect(rowsOf(table).sort((a, b) => a.id - b.id)).toEqual(
    Array.from({ length: 50 }, (_, id) => ({
      id,
      kind: id < 40 ? `k${id}` : null,
      share: id < 40 ? null : id / 4,
      time: new Date(1600000000123 + id),
      city: cities[id % 3],
      day: new Date(Date.UTC(2020, 1, 28 + (id % 2))),
    })),
  )
  expectProblem(table, 'partial-array', /"share"/)
})

test('readData reads a folder in which Spark left a part with no rows', async () => {
  const out = path.join(folder, 'filtered')
  await ask('write', 'SELECT id FROM range(0, 9, 1, 3) WHERE id > 6', out, [])
  expect(readdirSync(out).filter((name) => name.endsWith('.parquet'))).toHaveLength(2)
  expect(rowsOf(await readData(out))).toEqual([{ id: 7 }, { id: 8 }])
})
