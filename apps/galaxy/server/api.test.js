import { mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { sqlSource } from 'glyphfield/io'
import { afterAll, expect, test } from 'vitest'
import { createApi } from './api.js'
import { openDatabase } from './database.js'
import { generate } from './generate.js'

const ROWS = 3000
const folder = mkdtempSync(path.join(tmpdir(), 'glyphfield-'))
const file = path.join(folder, 'stars.duckdb')
await generate(file, ROWS)
const query = await openDatabase(file)
const server = createServer(
  await createApi(sqlSource({ table: 'stars', dialect: 'duckdb', query })),
)
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
afterAll(() => {
  server.close()
  rmSync(folder, { recursive: true })
})

async function post(name, body, type = 'application/json') {
  const response = await fetch(`http://127.0.0.1:${server.address().port}/api/${name}`, {
    method: 'POST',
    headers: { 'content-type': type },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  })
  return { status: response.status, answer: await response.json() }
}

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0)
const bounds = { min: [0, 0, -500], max: [9000, 9000, 500] }

test('the cells of the whole hold every star', async () => {
  const { min, max } = (await post('extent', {})).answer
  const { answer } = await post('summarize', { bounds: { min, max }, bins: [4, 4, 2] })
  expect(Object.keys(answer)).toEqual(['position', 'count', 'spread', 'age', 'mass'])
  expect(sum(answer.count)).toBe(ROWS)
})

test('the rows of a box are those that its cell counts', async () => {
  const cell = (await post('summarize', { bounds, bins: [1, 1, 1] })).answer
  const rows = (await post('rows', { bounds, limit: ROWS })).answer
  expect(rows.mass).toHaveLength(cell.count[0])
  expect(sum(rows.mass) / cell.count[0]).toBeCloseTo(cell.mass[0], 10)
})

test.each([
  ['summarize', { bounds, bins: [1, 1, 1], sql: 'SELECT 1' }, 400, /"sql"/],
  ['summarize', { bounds, bins: [100, 100, 100] }, 400, /bins/],
  ['summarize', { bounds: { ...bounds, min: ['0', 0, 0] }, bins: [1, 1, 1] }, 400, /bounds/],
  ['summarize', { bounds: { min: [0, 0, 0], max: [1e308, 1, 1] }, bins: [9, 1, 1] }, 400, /wide/],
  ['rows', { bounds: { min: bounds.max, max: bounds.min }, limit: 1 }, 400, /bounds/],
  ['rows', { bounds, limit: 1e6 }, 400, /limit/],
  ['rows', 'SELECT 1', 400, /not JSON/],
  ['rows', ' '.repeat(2000), 413, /bytes/],
  ['query', {}, 404, /Ask for/],
])('refuses a bad request: %#', async (name, body, status, message) => {
  expect(await post(name, body)).toEqual({
    status,
    answer: { error: expect.stringMatching(message) },
  })
})

test('refuses what a form on another site could send', async () => {
  expect((await post('extent', {}, 'text/plain')).status).toBe(415)
})

test('a cancelled query stops in the database', async () => {
  const signal = AbortSignal.timeout(200)
  const endless = 'SELECT max(hash(i)) FROM range(1000000000000000) t(i)'
  await expect(query(endless, { signal })).rejects.toThrow(/interrupt|abort/i)
})
