import { expect, test } from 'vitest'
import { cellsOf, expectRefusal, read, readRows, rowsOf } from '../read.test-helper.js'
import { exported } from './duckdb.test-helper.js'

const QUERY = `SELECT i, CASE WHEN i % 3 > 0 THEN i / 4 END AS gappy, 'é' || (i % 5) AS __proto__, i % 2 = 0 AS even,
  DATE '2020-01-01' + i::INT AS day, TIMESTAMP '1969-12-31 23:00:00' + to_seconds(i) AS moment,
  (i - 50)::DECIMAL(30, 2) * 0.01 AS price, 9007199254740993 + i AS id, [i, 0.5, 2]::DOUBLE[] AS v,
  CASE WHEN i % 4 > 0 THEN repeat(['a'], i % 3) END AS tags, {'k': i::INT} AS record FROM range(5000) AS t(i)`
const rowAt = (i) => ({
  i,
  gappy: i % 3 ? i / 4 : null,
  ['__proto__']: `é${i % 5}`,
  even: i % 2 === 0,
  day: new Date(Date.UTC(2020, 0, 1 + i)),
  moment: new Date((i - 3600) * 1000),
  price: (i - 50) / 100,
  id: 9007199254740993n + BigInt(i),
  v: [i, 0.5, 2],
  tags: i % 4 ? new Array(i % 3).fill('a') : null,
  record: { k: i },
})

test.each([
  ...['uncompressed', 'snappy', 'gzip', 'zstd', 'lz4_raw', 'brotli'].map(
    (codec) => `COMPRESSION '${codec}'`,
  ),
  'PARQUET_VERSION v2',
])('reads what DuckDB writes with %s', async (setting) => {
  const table = await read(await exported(QUERY, `FORMAT parquet, ROW_GROUP_SIZE 2048, ${setting}`))
  expect(table.length).toBe(5000)
  for (let i = 0; i < 5000; i += 49) expect(table.row(i)).toEqual(rowAt(i))
  expect(table.column('v').type).toBe('vector')
})

test('an engine reduces millions of rows to cells, in any of its formats', async () => {
  const query =
    'SELECT i % 4 AS x, count(*) AS n, avg(i) AS mean FROM range(4000000) AS t(i) GROUP BY ALL ORDER BY x'
  const expected = [0, 1, 2, 3].map((x) => ({ x, n: 1_000_000, mean: 1_999_998 + x }))
  for (const format of ['parquet', 'csv', 'json', 'csv, COMPRESSION gzip']) {
    expect(await readRows(await exported(query, `FORMAT ${format}`))).toEqual(expected)
  }
})

test('an empty result keeps its names, and bytes stay bytes', async () => {
  expect(await read(await exported('SELECT 1 AS a WHERE false'))).toMatchObject({
    length: 0,
    names: ['a'],
  })
  expect(cellsOf(await read(await exported("SELECT '\\xFF\\x00'::BLOB AS b")), 'b')).toEqual([
    Uint8Array.of(255, 0),
  ])
})

test('reads chosen columns, and refuses what is wrong', async () => {
  const file = await exported(QUERY)
  const table = await read(file, { columns: ['price', 'i'] })
  expect(rowsOf(table)[51]).toEqual({ price: 0.01, i: 51 })
  await expectRefusal(read(file, { columns: ['prize'] }), 'unknown-column', /Did you mean "price"/)
  await expectRefusal(read(file.subarray(0, -100)), 'truncated-file', /footer/)
  await expectRefusal(read(file, { limits: { rows: 4999 } }), 'too-large', /limits\.rows/)
  await expectRefusal(
    read(file.slice().fill(255, 4, 60)),
    'corrupt-file',
    /column "i".*row group 0/,
  )
})
