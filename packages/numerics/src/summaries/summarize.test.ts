import { describe, expect, test } from 'vitest'
import { toTable, vectorColumn } from '#core'
import { sourceRows, summaryRows } from './source-rows.js'
import { summarize } from './summarize.js'

const rowsOf = (table) => Array.from({ length: table.length }, (_, i) => table.row(i))
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length
const near = (values, digits = 9) => values.map((value) => expect.closeTo(value, digits))
const failure = (code, text) =>
  expect.objectContaining({ code, message: expect.stringMatching(text) })

/** Rows that fill several blocks, with gaps in every column. */
function scattered(length) {
  let seed = 7
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647
  const sometimes = (value) => (random() < 0.05 ? null : value)
  return Array.from({ length }, () => ({
    x: sometimes(random() * 10),
    y: random() ** 2 - 3,
    z: random() * 100,
    heat: sometimes(random() * 40),
    wind: sometimes([random(), -random(), 2]),
    kind: sometimes(['fir', 'oak', 'ash'][Math.floor(3 * random())]),
  }))
}

/** The rows of each cell, found one cell at a time. */
function rowsByCell(rows, bins) {
  const placed = [...rows.keys()].filter((i) => rows[i].x !== null)
  const [inX, inY, inZ] = ['x', 'y', 'z'].map((name, k) => {
    const values = placed.map((i) => rows[i][name])
    const [min, max] = [Math.min(...values), Math.max(...values)]
    const edge = (n) => (n === bins[k] ? Infinity : min + ((max - min) * n) / bins[k])
    return (n) => (i) => rows[i][name] >= edge(n) && rows[i][name] < edge(n + 1)
  })
  const cells = []
  for (let k = 0; k < bins[2]; k++)
    for (let j = 0; j < bins[1]; j++)
      for (let i = 0; i < bins[0]; i++)
        cells.push(placed.filter(inX(i)).filter(inY(j)).filter(inZ(k)))
  return cells.filter((cell) => cell.length > 0)
}

describe('by cells', () => {
  const rows = scattered(10_000)
  const cells = rowsByCell(rows, [4, 3, 2])
  const summary = summarize(rows, { by: ['x', 'y', 'z'], bins: [4, 3, 2] })

  test('agrees with a search of every cell', () => {
    expect(summary.names).toEqual(['position', 'count', 'spread', 'heat', 'wind', 'kind'])
    const expected = cells.map((cell) => {
      const values = (name) => cell.map((i) => rows[i][name]).filter((value) => value !== null)
      const position = ['x', 'y', 'z'].map((name) => mean(values(name)))
      const centred = ['x', 'y', 'z'].map((name, k) => values(name).map((v) => v - position[k]))
      const covariance = (a, b) => mean(centred[a].map((value, i) => value * centred[b][i]))
      const votes = (kind) => values('kind').filter((other) => other === kind).length
      return {
        position: near(position),
        count: cell.length,
        spread: near(['00', '11', '22', '01', '12', '02'].map(([a, b]) => covariance(a, b))),
        heat: expect.closeTo(mean(values('heat')), 9),
        wind: near([0, 1, 2].map((k) => mean(values('wind').map((wind) => wind[k])))),
        kind: ['ash', 'fir', 'oak'].sort((a, b) => votes(b) - votes(a))[0],
      }
    })
    expect(rowsOf(summary)).toEqual(expected)
  })

  test('reports the rows with no position', () => {
    const count = rows.filter(({ x }) => x === null).length
    expect(summary.problems).toMatchObject([{ code: 'missing', count, hidden: true }])
  })

  test('leads from cells to their rows and back', () => {
    expect(sourceRows(summary, 5)).toEqual(cells[5])
    expect(sourceRows(summary, [9, 2])).toEqual([...cells[2], ...cells[9]].sort((a, b) => a - b))
    const unplaced = rows.findIndex(({ x }) => x === null)
    expect(summaryRows(summary, [cells[20].at(-1), unplaced, cells[3][0]])).toEqual([3, 20])
    expect(() => sourceRows(summary, 24)).toThrow(failure('out-of-range', /0 to 23/))
    expect(() => sourceRows(toTable(rows), 0)).toThrow(failure('invalid-argument', /in memory/))
  })

  test('gives the same for a vector column as for its components', () => {
    const columns = Object.fromEntries(
      ['x', 'y', 'z'].map((name) => [name, Float32Array.from(rows, (row) => row[name] ?? NaN)]),
    )
    const flat = Float32Array.from(rows.flatMap(({ x, y, z }) => [x ?? NaN, y, z]))
    expect(rowsOf(summarize({ at: vectorColumn(flat, 3) }, { by: 'at', bins: 3 }))).toEqual(
      rowsOf(summarize(columns, { by: ['x', 'y', 'z'], bins: 3 })),
    )
  })

  test('puts a value on an edge in the upper cell, and the greatest in the last', () => {
    const x = Array.from({ length: 101 }, (_, i) => i)
    const line = summarize({ x, y: x.map(() => 5) }, { by: ['x', 'y'], bins: 100 })
    expect([...line.column('count').values]).toEqual([...Array(99).fill(1), 2])
    expect(line.row(99)).toEqual({
      position: [99.5, 5, 0],
      count: 2,
      spread: [0.25, 0, 0, 0, 0, 0],
    })
  })

  test('keeps centimetres at the radius of the Earth', () => {
    // 0.01, 0.03 and 0.05 have the mean 0.03 and the variance 0.0008 / 3.
    const x = Float64Array.from({ length: 300_000 }, (_, i) => 6_400_000.01 + 0.02 * (i % 3))
    const data = { x, y: x.map((value) => -value), height: x }
    const { position, spread, height } = summarize(data, { by: ['x', 'y'], bins: 1 }).row(0)
    expect([...position, height]).toEqual(near([6_400_000.03, -6_400_000.03, 0, 6_400_000.03], 8))
    expect(spread).toEqual(near([0.0008 / 3, 0.0008 / 3, 0, -0.0008 / 3, 0, 0], 10))
  })

  test('divides the bounds, in either form, and closes an open end at the extent', () => {
    const data = { x: [0, 2, 3, 5, 6, 10], y: [0, 0, 0, 0, 0, 0] }
    const countsIn = (bounds) => [
      ...summarize(data, { by: ['x', 'y'], bins: 2, bounds }).column('count').values,
    ]
    expect(countsIn({ min: [2, 0], max: [5, 0] })).toEqual([2, 1])
    expect(countsIn({ x: [2, null] })).toEqual([3, 2])
    expect(countsIn({ x: [20, null] })).toEqual([])
  })

  test('finds the same commonest values among a million million cells', () => {
    const data = { x: [0, 0, 0, 1, 1], y: [0, 0, 0, 1, 1], z: [0, 0, 0, 1, 1] }
    const codes = { ...data, kind: ['b', 'b', 'a', 'd', 'c'] }
    expect(rowsOf(summarize(codes, { by: ['x', 'y', 'z'], bins: 10_000 }))).toMatchObject([
      { count: 3, kind: 'b' },
      { count: 2, kind: 'c' },
    ])
  })

  test('counts thousands of categories in thousands of cells', () => {
    const x = Array.from({ length: 9000 }, (_, i) => Math.floor(i / 3))
    const name = x.map((cell, i) => (i % 3 ? `twice ${cell}` : `once ${cell}`))
    const found = summarize({ x, y: x, name }, { by: ['x', 'y'], bins: [3000, 1] })
    expect(rowsOf(found).map((row) => row.name)).toEqual([...new Set(x)].map((n) => `twice ${n}`))
  })
})

describe('the other columns', () => {
  const oneCell = (columns, options = {}) => {
    const zeros = Object.values(columns)[0].map(() => 0)
    return summarize({ x: zeros, y: zeros, ...columns }, { by: ['x', 'y'], ...options })
  }

  test('keep their kind, and leave out what is missing', () => {
    const row = oneCell({
      when: [new Date('2020-01-01'), null, new Date('2020-01-03')],
      wet: [true, null, true],
      size: [1, Infinity, 3],
      none: [null, null, null],
      note: [' ', ' ', 'seen'],
      pair: [[1, null], [3, 4], null],
    }).row(0)
    const expected = { wet: true, size: 2, none: null, note: 'seen', pair: [2, 4] }
    expect(row).toMatchObject({ when: new Date('2020-01-02'), ...expected })
  })

  test('break a tie by code point', () => {
    const row = oneCell({ text: ['😀', '～'], word: ['ab', 'a'], flag: [true, false] }).row(0)
    expect(row).toMatchObject({ text: '～', word: 'a', flag: false })
  })

  test("give way to the summary's own names", () => {
    expect(oneCell({ count: [10, 20] }).row(0)).toMatchObject({ count: 2, count_2: 15 })
  })

  test('are those of columns, in that order, or else all but objects', () => {
    const columns = { a: [1], b: [2], nested: [{ c: 3 }] }
    expect(oneCell(columns).names.slice(3)).toEqual(['a', 'b'])
    expect(oneCell(columns, { columns: ['b', 'a'] }).names.slice(3)).toEqual(['b', 'a'])
    expect(() => oneCell(columns, { columns: ['nested'] })).toThrow(/"nested" holds objects/)
  })

  test('report a word among numbers', () => {
    const summary = oneCell({ size: [1, 2, 3, 'large'] })
    expect(summary.row(0).size).toBe(2)
    expect(summary.problems).toMatchObject([{ code: 'invalid', label: 'size', count: 1 }])
  })
})

test('groups come in the order of the table, and rows in none are reported', () => {
  const data = {
    team: ['red', 'blue', 'red', null, 'blue', ''],
    x: [0, 5, 2, 9, null, 9],
    y: [0, 5, 4, 9, 1, 9],
  }
  const summary = summarize(data, { by: ['x', 'y'], group: 'team' })
  expect(rowsOf(summary)).toEqual([
    { position: [1, 2, 0], count: 2, spread: [1, 4, 0, 2, 0, 0], team: 'red' },
    { position: [5, 5, 0], count: 1, spread: [0, 0, 0, 0, 0, 0], team: 'blue' },
  ])
  expect(summary.problems.map(({ label, count }) => [label, count])).toEqual([
    ['team', 2],
    ['x, y', 1],
  ])
  expect(sourceRows(summary, 0)).toEqual([0, 2])
  expect(summarize(data, { by: ['x', 'y'], group: 'team', bounds: { x: [3, 6] } }).length).toBe(1)
})

test('no rows give no cells', () => {
  expect(summarize([], { by: ['x', 'y'] }).length).toBe(0)
  expect(summarize({ x: [], y: [] }, { by: ['x', 'y'] }).length).toBe(0)
})

test.each([
  [undefined, 'invalid-argument', /options is undefined/],
  [{ by: ['x'] }, 'invalid-argument', /two or three columns/],
  [{ by: 'x' }, 'wrong-column-type', /"x", which holds number values/],
  [{ by: ['x', 'name'] }, 'wrong-column-type', /"name", which holds text/],
  [{ by: ['x', 'yy'] }, 'unknown-column', /Did you mean "y"/],
  [{ by: ['x', 'y'], bin: 3 }, 'invalid-argument', /Did you mean "bins"/],
  [{ by: ['x', 'y'], bins: 0 }, 'out-of-range', /bins is 0/],
  [{ by: ['x', 'y'], bins: [1, 2, 3] }, 'invalid-argument', /one number, or 2/],
  [{ by: ['x', 'y'], bins: 2, group: 'name' }, 'invalid-argument', /Remove one/],
  [{ by: ['x', 'y'], bounds: [0, 1] }, 'invalid-argument', /min, max/],
  [{ by: ['x', 'y'], bounds: { x: [2, 1] } }, 'invalid-argument', /lower end first/],
  [{ by: ['x', 'y'], bounds: { x: [NaN, 1] } }, 'invalid-argument', /an end is NaN/],
  [{ by: ['x', 'y'], bounds: { x: [-1e308, 1e308] } }, 'out-of-range', /too wide/],
])('refuses the options %j', (options, code, text) => {
  const data = { x: [1], y: [2], name: ['one'] }
  expect(() => summarize(data, options)).toThrow(failure(code, text))
})
