import { beforeAll, describe, expect, test } from 'vitest'
import { finish, summarizeTable } from '#core'
import { readData, sqlSource } from '../../index.js'
import { expectRefusal, rowsOf } from '../../read.test-helper.js'
import { expectSameTable } from './same-table.js'
import { CORNERS, MIXED, ODD, ODD_NAMES } from './samples.js'

interface Engine {
  dialect: 'duckdb' | 'clickhouse' | 'spark'
  /** A `query` for each form of result that the engine gives. The first is used most. */
  queries: Record<string, (sql: string) => unknown>
  /** Makes a table of a Parquet file. It quotes the name by its own means. */
  load(table: string, parquet: Uint8Array): Promise<unknown>
}

/** What `summarize` runs. This package may not import the one that exports it. */
const summarize = (table, options) => finish(summarizeTable(table, options))

const ODD_TABLE = 'odd "`\'\\ ? ${spark.app.name}'

/** The tests that every engine must pass. What `summarize` makes of the same file is expected. */
export function checkEngine({ dialect, queries, load }: Engine) {
  const [usualQuery] = Object.values(queries)
  const sourceOf = (table, query = usualQuery) => sqlSource({ table, dialect, query })
  const source = sourceOf('mixed')
  let mixed

  beforeAll(async () => {
    mixed = await readData(MIXED)
    await load('mixed', MIXED)
    await load('corners', CORNERS)
    await load(ODD_TABLE, ODD)
  })

  describe('gives the table of summarize', () => {
    test.each(Object.keys(queries))('for every kind of column, as %s', async (form) => {
      const options = { by: ['x', 'y', 'z'], bins: 5 }
      const cells = await sourceOf('mixed', queries[form]).summarize(options)
      expect(cells.length).toBeGreaterThan(100)
      expectSameTable(cells, summarize(mixed, options))
    })

    test.each([
      ['with rows on the edges of cells', { by: ['x', 'z'], bins: [100, 12] }],
      ['within bounds', { by: ['x', 'y'], bins: 7, bounds: { min: [0.3, -5], max: [7.3, 1e-7] } }],
      ['with an open end', { by: ['x', 'y'], bins: 3, bounds: { y: [null, 0] } }],
      ['in a flat box', { by: ['x', 'z'], bins: 4, bounds: { y: [3, 3] } }],
      ['far from zero', { by: ['east', 'north'], bins: 2 }],
      ['with the most cells', { by: ['x', 'y', 'z'], bins: 100_000 }],
      ['by dates', { by: ['day', 'moment', 'clock'], bins: 4 }],
      ['between dates', { by: ['day', 'x'], bounds: { x: ['1969-12-24', new Date(864e5)] } }],
      ['by decimals and large integers', { by: ['price', 'id'], bins: 6 }],
      ['by a vector', { by: 'velocity', bins: 3 }],
    ])('%s', async (_, given) => {
      const options = { ...given, columns: ['heat', 'flag'] }
      const cells = await source.summarize(options)
      expect(cells.length).toBeGreaterThan(1)
      expectSameTable(cells, summarize(mixed, options))
    })

    test.each(Object.keys(queries))('where there are no rows, as %s', async (form) => {
      const options = { by: ['x', 'y'], bounds: { x: [50, 60] }, columns: ['kind', 'day'] }
      const cells = await sourceOf('mixed', queries[form]).summarize(options)
      expect(cells.length).toBe(0)
      expectSameTable(cells, summarize(mixed, options))
    })

    test('whatever its names are', async () => {
      const [odd, by] = [await readData(ODD), ODD_NAMES.slice(2, 5)]
      const oddSource = sourceOf(ODD_TABLE)
      expectSameTable(await oddSource.summarize({ by, bins: 2 }), summarize(odd, { by, bins: 2 }))
      const rows = await oddSource.rows({ by, limit: 100 })
      expect(rowsOf(rows)).toEqual(expect.arrayContaining(rowsOf(odd)))
    })
  })

  test('keeps a spread of centimetres at 6,400,000', async () => {
    const bounds = { min: [-1e7, -1e7], max: [1e7, 1e7] }
    const cells = await sourceOf('corners').summarize({ by: ['x', 'y'], bins: 1, bounds })
    const { count, position, spread } = cells.row(0)
    expect(count).toBe(4)
    expect(position).toEqual([6400000.03, 6400000.03, 0].map((value) => expect.closeTo(value, 8)))
    expect(spread).toEqual([1e-4, 4e-4, 0, 0, 0, 0].map((value) => expect.closeTo(value, 10)))
  })

  test('gives the extent of the rows that have a position', async () => {
    expect(await source.extent({ by: ['x', 'day'] })).toEqual({
      min: [0, Date.UTC(1969, 11, 1)],
      max: [10, Date.UTC(1970, 1, 21)],
      dated: [false, true],
    })
  })

  test.each(Object.keys(queries))('gives the rows in a box exactly, as %s', async (form) => {
    const request = { by: ['x', 'z'], bounds: { x: [2, 4.1], y: [null, 6] }, limit: 1000 }
    const rows = rowsOf(await sourceOf('mixed', queries[form]).rows(request))
    const expected = rowsOf(mixed)
      .filter(({ x, z }) => x !== null && x >= 2 && x <= 4.1 && z <= 6)
      .map(({ record, velocity, price, ...row }) => ({
        ...row,
        // Engines and readers round a decimal to a double in their own ways.
        price: expect.closeTo(price, 10),
        velocity: velocity.length === 3 ? velocity : null,
      }))
    expect(expected.length).toBeGreaterThan(100)
    expect(rows.sort((a, b) => a.count - b.count)).toEqual(expected)
  })

  test('gives no more rows than the limit', async () => {
    const rows = await source.rows({ by: 'velocity', columns: ['kind'], limit: 7 })
    expect([rows.length, rows.names]).toEqual([7, ['velocity', 'kind']])
  })

  test("passes on the engine's error", async () => {
    const summary = sourceOf('nowhere').summarize({ by: ['x', 'y'] })
    await expectRefusal(summary, 'query-failed', /^The query of "nowhere" failed: .*nowhere/s)
  })
}
