import * as arrow from 'apache-arrow'
import { describe, expect, test } from 'vitest'
import { cellsOf, expectProblem, join, read, readRows } from '../read.test-helper.js'
import { exported } from './duckdb.test-helper.js'

const withMetadata = (query, key, value) => {
  const text = typeof value === 'string' ? value : JSON.stringify(value)
  return exported(query, `FORMAT parquet, KV_METADATA {'${key}': '${text}'}`)
}

test.each([
  ['UINTEGER', 3_000_000_000n, 1n],
  ['UINTEGER', 4_294_967_295n, -100_000_007n],
  ['UINTEGER', 5n, 100_000_007n],
  ['INTEGER', -2_147_483_648n, 100_000_007n],
  ['UBIGINT', 2n ** 64n - 1n, -(2n ** 58n) - 1n],
  ['UBIGINT', 2n ** 63n - 20n, 1n],
  ['BIGINT', -(2n ** 63n), 2n ** 58n + 1n],
])('version 2 keeps a %s from %s by %s', async (type, first, step) => {
  const query = `SELECT (${first}::HUGEINT + i::HUGEINT * ${step})::${type} AS v FROM range(40) t(i)`
  const table = await read(await exported(query, 'FORMAT parquet, PARQUET_VERSION V2'))
  const expected = Array.from({ length: 40 }, (_, i) => first + BigInt(i) * step)
  expect(cellsOf(table, 'v').map(BigInt)).toEqual(expected)
})

describe('ordered categories keep their order', () => {
  const QUERY = "SELECT unnest(['high', 'low', 'mid'])::ENUM('low', 'mid', 'high') AS size"
  const type = new arrow.Dictionary(new arrow.Utf8(), new arrow.Int8(), 0, true)
  const stream = arrow.tableToIPC(new arrow.Table({ size: arrow.vectorFromArray(['low'], type) }))

  test.each([
    ['pandas', { columns: [{ name: 'size', metadata: { ordered: true } }] }],
    ['ARROW:schema', Buffer.from(stream).toString('base64')],
  ])('by the metadata %s', async (key, value) => {
    const table = await read(await withMetadata(QUERY, key, value))
    expect(cellsOf(table, 'size')).toEqual(['high', 'low', 'mid'])
    expect(table.column('size').categories).toEqual(['low', 'mid', 'high'])
  })
})

test("pandas' named range is a column, if it still fits the rows", async () => {
  const file = (stop) =>
    withMetadata('SELECT unnest([7, 8]) AS v', 'pandas', {
      index_columns: [{ kind: 'range', name: 'year', start: 2001, stop, step: 1 }],
    })
  expect(await readRows(await file(2003))).toEqual([
    { year: 2001, v: 7 },
    { year: 2002, v: 8 },
  ])
  expect(await readRows(await file(2003), { columns: ['year'] })).toEqual([
    { year: 2001 },
    { year: 2002 },
  ])
  expect((await read(await file(2009))).names).toEqual(['v'])
})

test('records of x, y and z are vectors', async () => {
  expect(await readRows(await exported('SELECT {x: 1, y: 2.5, z: 3} AS p'))).toEqual([
    { p: [1, 2.5, 3] },
  ])
})

describe('GeoParquet', () => {
  const wkb = (type, ...parts) =>
    `from_hex('${Buffer.from(join(Uint8Array.of(1), Uint32Array.of(type), ...parts)).toString('hex')}')`
  const POINT = wkb(1, Float64Array.of(10.5, 60))
  const LINE = wkb(2, Uint32Array.of(2), Float64Array.of(0, 0, 1, 1))
  const file = (shapes, column = {}) =>
    withMetadata(`SELECT 1 AS id, unnest([${shapes}]) AS geom`, 'geo', {
      version: '1.0.0',
      primary_column: 'geom',
      columns: { geom: { encoding: 'WKB', geometry_types: [], ...column } },
    })

  test('points become longitude and latitude', async () => {
    const points = await file([POINT, 'NULL'])
    expect(await readRows(points)).toEqual([
      { id: 1, longitude: 10.5, latitude: 60 },
      { id: 1, longitude: null, latitude: null },
    ])
    expect((await read(points, { columns: ['latitude'] })).row(0)).toEqual({ latitude: 60 })
    expect((await read(points, { columns: ['geom'] })).row(0).geom.coordinates).toEqual([10.5, 60])
  })

  test('projected points become x, y and z', async () => {
    const points = await file([wkb(1001, Float64Array.of(1, 2, 3))], {
      crs: { type: 'ProjectedCRS' },
    })
    expect(await readRows(points)).toEqual([{ id: 1, x: 1, y: 2, z: 3 }])
  })

  test('other shapes are kept and reported', async () => {
    const table = await read(await file([POINT, LINE]))
    expect(table.row(1)).toMatchObject({ geom: { type: 'LineString' }, longitude: null })
    expectProblem(table, 'not-a-point', /1 of the shapes in "geom"/)
  })
})
