import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { readData } from '../../index.js'
import { cellsOf, expectProblem, expectRefusal, rowsOf } from '../../read.test-helper.js'
import { exported } from '../duckdb.test-helper.js'

/** Writes files by path into a new folder. */
function folderOf(files) {
  const folder = mkdtempSync(path.join(tmpdir(), 'glyphfield-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
    writeFileSync(path.join(folder, name), content)
  }
  return folder
}

/** The files as a browser gives those of a chosen folder. */
const chosen = (files) =>
  Object.entries(files).map(([name, content]) =>
    Object.assign(new File([content], path.basename(name)), { webkitRelativePath: `out/${name}` }),
  )

const partsOf = async (...queries) => {
  const parts = []
  for (const query of queries) parts.push(await exported(query))
  return parts
}
const [ONE, TWO, THREE, NO_ROWS] = await partsOf(
  'SELECT 1 AS v',
  'SELECT 2 AS v',
  'SELECT 3 AS v',
  'SELECT 0 AS v LIMIT 0',
)

describe('a folder as Spark writes it', () => {
  const FILES = {
    'year=2021/city=a%2Fb%3A 100%25/part-10.snappy.parquet': THREE,
    'year=2021/city=a%2Fb%3A 100%25/part-2.snappy.parquet': TWO,
    'year=2021/city=a%2Fb%3A 100%25/.part-2.snappy.parquet.crc': 'crc',
    'year=2020/city=__HIVE_DEFAULT_PARTITION__/part-0.snappy.parquet': ONE,
    'year=2020/city=Nowhere/part-1.snappy.parquet': NO_ROWS,
    _SUCCESS: '',
    '._SUCCESS.crc': 'crc',
    _common_metadata: NO_ROWS,
  }
  const ROWS = [
    { v: 1, year: 2020, city: null },
    { v: 2, year: 2021, city: 'a/b: 100%' },
    { v: 3, year: 2021, city: 'a/b: 100%' },
  ]
  const sorted = Object.keys(FILES).reverse()

  test.each([
    ['its path', () => folderOf(FILES)],
    ['the files that a user chose', () => chosen(FILES)],
    ['a list of paths', (folder = folderOf(FILES)) => sorted.map((name) => `${folder}/${name}`)],
  ])('is read from %s', async (_, sourceOf) => {
    const table = await readData(sourceOf())
    expect(rowsOf(table)).toEqual(ROWS)
    expect(table.column('city').categories).toEqual(['a/b: 100%'])
    expect(table.problems).toEqual([])
  })

  test('is read from URLs, of which the hidden ones are never asked for', async () => {
    const asked = []
    const fetch = async (url) => {
      asked.push(decodeURIComponent(url.split('/.out/')[1]))
      return new Response(FILES[asked.at(-1)])
    }
    const urls = sorted.map((name) => `http://127.0.0.1/a=b/.out/${encodeURI(name)}`)
    expect(rowsOf(await readData(urls, { fetch }))).toEqual(ROWS)
    expect(asked).toHaveLength(4)
  })

  test('gives some columns, even if they are only those of its folders', async () => {
    const folder = folderOf(FILES)
    const table = await readData(folder, { columns: ['year'] })
    expect(rowsOf(table)).toEqual([{ year: 2020 }, { year: 2021 }, { year: 2021 }])
    await expectRefusal(readData(folder, { columns: ['yaer'] }), 'unknown-column', /"year"/)
  })

  test('reports files that hold no bytes, or may hold rows but are hidden', async () => {
    const files = { 'a.parquet': ONE, 'b.parquet': '', '_temporary/c.parquet': TWO, README: 'Hi' }
    const table = await readData(folderOf(files))
    expect(cellsOf(table, 'v')).toEqual([1])
    expectProblem(table, 'unread-files', /b\.parquet.*no bytes/)
    expectProblem(table, 'unread-files', /_temporary\/c\.parquet", "README/)
  })

  test('keeps its columns if no part has rows', async () => {
    const table = await readData([NO_ROWS, NO_ROWS])
    expect([table.length, table.names]).toEqual([0, ['v']])
  })

  test.each([
    [{ _SUCCESS: '' }, 'load-failed', /holds no Parquet file/],
    [{ 'a.parquet': ONE, 'b.csv': 'v\n2\n' }, 'unknown-format', /b\.csv/],
    [{ 'a.parquet': ONE, 'k=1/b.parquet': TWO.slice(0, -9) }, 'truncated-file', /k=1\/b\.parquet/],
    [{ 'a.parquet': ONE, '_delta_log/0.json': '{}' }, 'unsupported-format', /Delta Lake/],
  ])('is refused with the cause: %#', async (files, code, message) => {
    await expectRefusal(readData(folderOf(files)), code, message)
  })

  test('is refused if a link makes it endless', async () => {
    const folder = folderOf({ 'a.parquet': ONE })
    symlinkSync(folder, path.join(folder, 'again'))
    await expectRefusal(readData(folder, { limits: { depth: 5 } }), 'too-large', /nesting/)
  })
})

test.each([
  [['-1', '2.5', '1.0E10', 'NaN', 'NULL'], {}, [-1, 2.5, 1e10, null, null]],
  [['1', '9007199254740993'], {}, [1n, 9007199254740993n]],
  [['02134', '10001'], {}, ['02134', '10001']],
  [['01', '12'], { k: 'number' }, [1, 12]],
  [['1', '12'], { k: 'text' }, ['1', '12']],
  [['true', 'false'], {}, [true, false]],
  [['Z%C3%BCrich', 'NULL', 'a=b'], {}, ['Zürich', 'NULL', 'a=b']],
  [
    ['2020-02-29', '2020-03-01 10%3A30%3A00.5'],
    {},
    [new Date('2020-02-29'), new Date('2020-03-01T10:30:00.5Z')],
  ],
])('the folders %j with types %j give their values', async (values, types, cells) => {
  const files = values.map((value) => new File([ONE], `k=${value}/part.parquet`))
  expect(cellsOf(await readData(files, { types }), 'k')).toEqual(cells)
})

describe('parts that differ', () => {
  test('are matched by name, whatever their order and dictionaries', async () => {
    const table = await readData(
      await partsOf(
        `FROM (VALUES ('red', 1, NULL::DATE), ('blue', 2, NULL)) t(color, n, day)`,
        `FROM (VALUES (DATE '2020-01-02', 2.5, 'blue', true), (NULL, 3, 'green', false)) t(day, n, color, ok)`,
        'SELECT NULL::VARCHAR AS color, NULL::BOOLEAN AS ok, 4 AS n, NULL::DATE AS day',
      ),
    )
    expect(rowsOf(table)).toEqual([
      { color: 'red', n: 1, day: null, ok: null },
      { color: 'blue', n: 2, day: null, ok: null },
      { color: 'blue', n: 2.5, day: new Date('2020-01-02'), ok: true },
      { color: 'green', n: 3, day: null, ok: false },
      { color: null, n: 4, day: null, ok: null },
    ])
    expect(table.column('color').categories).toEqual(['red', 'blue', 'green'])
    expect(table.problems).toMatchObject([{ code: 'partial-array', label: 'ok', count: 2 }])
  })

  test('keep large integers, vectors and the names of their components', async () => {
    const table = await readData(
      await partsOf(
        'SELECT 1::BIGINT AS id, [1, 2] AS v, {x: 1, y: 2} AS p',
        'SELECT 9007199254740993 AS id, [3, 4] AS v, {x: 3, y: 4} AS p',
      ),
    )
    expect(cellsOf(table, 'id')).toEqual([1n, 9007199254740993n])
    expect([...table.column('v').values]).toEqual([1, 2, 3, 4])
    expect(cellsOf(table, 'p').map(({ y }) => y)).toEqual([2, 4])
  })

  test('are refused if a column changes its kind, unless it is left out', async () => {
    const parts = await partsOf('SELECT 1 AS a, 1 AS b', `SELECT 2 AS a, 'x' AS b`)
    const message = /"b" holds numbers in "part 1", but text in "part 2"/
    await expectRefusal(readData(parts), 'mismatched-parts', message)
    expect(cellsOf(await readData(parts, { columns: ['a'] }), 'a')).toEqual([1, 2])
  })
})

describe('the whole', () => {
  test.each([
    [{ rows: 2 }, /3 rows/],
    [{ cells: 2 }, /3 cells/],
    [{ bytes: 2.5 * ONE.length }, /bytes/],
  ])('is held to the limit %j, which each part keeps', async (limits, message) => {
    expect(await readData([ONE, TWO], { limits })).toHaveLength(2)
    await expectRefusal(readData([ONE, TWO, THREE], { limits }), 'too-large', message)
  })

  test('is held to the limits on columns and on unpacked bytes', async () => {
    const [other, packed] = await partsOf(
      'SELECT 1 AS w',
      `SELECT repeat('a', 10000) || i AS t FROM range(10) r(i)`,
    )
    await expectRefusal(readData([ONE, other], { limits: { columns: 1 } }), 'too-large')
    const limits = { bytes: 150_000 }
    expect(await readData([packed], { limits })).toHaveLength(10)
    await expectRefusal(readData([packed, packed], { limits }), 'too-large', /bytes/)
  })

  test('has one progress, and can be cancelled', async () => {
    const seen = []
    await readData([ONE, TWO], { onProgress: (progress) => seen.push(progress) })
    const fractions = seen.filter(({ phase }) => phase === 'parse').map(({ fraction }) => fraction)
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b))
    expect([...new Set(fractions)]).toEqual([0, 0.5, 1])

    const controller = new AbortController()
    const onProgress = ({ fraction }) => fraction > 0 && controller.abort('enough')
    const reading = readData([ONE, TWO], { signal: controller.signal, onProgress })
    await expect(reading).rejects.toBe('enough')
  })

  test('is refused if it is a list of anything but sources', async () => {
    await expectRefusal(readData([{ v: 1 }]), 'invalid-argument', /Pass a URL/)
    await expectRefusal(readData([]), 'load-failed', /list of parts.*no Parquet file/)
  })
})
