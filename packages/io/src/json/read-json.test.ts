import { expect, test } from 'vitest'
import { cellsOf, expectProblem, expectRefusal, read, readRows } from '../read.test-helper.js'

const ROWS = [
  { a: 1, b: 'x]' },
  { a: null, b: '"y' },
]
const json = JSON.stringify

test.each(
  Object.entries({
    rows: json(ROWS, null, 2),
    'rows that lack keys': '[{"a":1,"b":"x]"},{"b":"\\"y"}]',
    columns: json({ a: [1, null], b: ['x]', '"y'] }),
    lines: `${ROWS.map((row) => json(row)).join('\r\n')}\n\n`,
    'rows in a reply': json({ status: 'ok', tags: ['t'], results: ROWS }),
    'arrays under a header': json([['a', 'b'], ...ROWS.map(Object.values)]),
    "pandas' columns": json({ a: { 0: 1, 1: null }, b: { 0: 'x]', 1: '"y' } }),
    "pandas' split": json({ columns: ['a', 'b'], index: [0, 1], data: ROWS.map(Object.values) }),
    "Python's NaN": json(ROWS).replace('null', 'NaN'),
    'UTF-16': Buffer.from(`\ufeff${json(ROWS)}`, 'utf16le'),
    'a fence, a comment and trailing commas': `\`\`\`json\n// rows\n${json(ROWS).replace('"}]', '",},]')}\n\`\`\``,
  }),
)('reads %s', async (kind, content) => {
  expect(await readRows(content, kind.includes('fence') ? { name: 'a.json' } : {})).toEqual(ROWS)
})

test('one array is rows, whatever the name', async () => {
  expect(await readRows(json(ROWS), { name: 'a.jsonl' })).toEqual(ROWS)
})

test('GeoJSON gives coordinates and properties', async () => {
  const feature = (type, coordinates, mag) => ({
    type: 'Feature',
    geometry: { type, coordinates },
    properties: { mag },
  })
  const features = [
    feature('Point', [10, 20, 3], 5),
    feature(
      'MultiPoint',
      [
        [1, 2],
        [3, 4],
      ],
      6,
    ),
    feature(
      'LineString',
      [
        [0, 0],
        [1, 1],
      ],
      7,
    ),
  ]
  const table = await read(json({ type: 'FeatureCollection', bbox: [0, 0, 1, 1], features }))
  expect(table.row(0)).toEqual({ longitude: 10, latitude: 20, altitude: 3, mag: 5 })
  expect(cellsOf(table, 'latitude')).toEqual([20, 2, 4, null])
  expect(cellsOf(table, 'mag')).toEqual([5, 6, 6, 7])
  expectProblem(table, 'not-a-point', /1 of the features/)
})

test('keeps long integers, vectors, dates and __proto__', async () => {
  const table = await read(
    '[{"id":9007199254740993,"v":[1,2],"t":"2020-03-14","code":"12","__proto__":3}]',
  )
  expect(Object.entries(table.row(0))).toEqual([
    ['id', 9007199254740993n],
    ['v', [1, 2]],
    ['t', new Date('2020-03-14')],
    ['code', '12'],
    ['__proto__', 3],
  ])
})

test('dates keep their spelling if a later cell shows that they are text', async () => {
  const t = ['2020-03-14', null, '2020-03-14 15:30:00.50Z', 'soon']
  expect(cellsOf(await read(json({ t })), 't')).toEqual(t)
  expect(cellsOf(await read(json({ t: t.slice(0, 3) })), 't')).toEqual([
    new Date('2020-03-14'),
    null,
    new Date('2020-03-14T15:30:00.5Z'),
  ])
  expect(cellsOf(await read(json({ t: [t[0]] }), { types: { t: 'text' } }), 't')).toEqual([t[0]])
})

test('options settle what strings are', async () => {
  const text = json({ t: ['03/04/2020'], n: ['1.5'] })
  expectProblem(await read(text), 'ambiguous-date', /dateOrder/)
  expect(await readRows(text, { dateOrder: 'dmy', types: { n: 'number' } })).toEqual([
    { t: new Date('2020-04-03'), n: 1.5 },
  ])
})

test('of several arrays it reads the largest or the one named', async () => {
  const text = json({ links: [{ to: 1 }], nodes: ROWS })
  expectProblem(await read(text), 'unread-arrays', /"links".*option array/)
  expect(await readRows(text, { array: 'links' })).toEqual([{ to: 1 }])
})

test('cells keep their rows across long gaps', async () => {
  const cells = Array.from({ length: 200_000 }, (_, i) => (i % 70_001 < 3 ? [i, 1] : null))
  expect(cellsOf(await read(json(cells.map((v) => ({ v })))), 'v')).toEqual(cells)
})

test('reads across batches, and reports a stray', async () => {
  const rows = Array.from({ length: 30_000 }, (_, i) => ({ i: i === 29_000 ? 'oops' : i }))
  const table = await read(json(rows))
  expect([table.length, table.row(29_999)]).toEqual([30_000, { i: 29_999 }])
  expectProblem(table, 'invalid-cell', /"oops" at index 29000/)
})

test.each([
  ['[{"a":1},\n{"a":', 'truncated-file', /line/],
  ['{"a":1}\n{"a":2}\n{"a" 3}\n', 'corrupt-file', /line 3/],
  ['[{"a":1}\n{"a":2}]', 'corrupt-file', /line 2/],
  ['{"a":[1,2],"b":[1]}', 'length-mismatch', /"b" has 1/],
  ['['.repeat(100_000), 'too-large', /nesting/],
])('refuses %#', async (text, code, message) => {
  await expectRefusal(read(text), code, message)
})
