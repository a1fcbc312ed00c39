import { expect, test } from 'vitest'
import { principalComponents } from './principal-components.js'

const near = (values) => values.map((value) => expect.closeTo(value, 7))
const valuesOf = (table, name) => [...table.column(name).values]

/** Four perpendicular unit vectors. */
const BASIS = [
  [0.8, 0.6, 0, 0],
  [0, 0, -0.28, 0.96],
  [-0.6, 0.8, 0, 0],
  [0, 0, 0.96, 0.28],
]
/** Every choice of signs for steps of 4, 3, 2 and 1 along them, whose variances are 16, 9, 4 and 1. */
const STEPS = Array.from({ length: 16 }, (_, bits) =>
  [4, 3, 2, 1].map((step, k) => ((bits >> k) & 1 ? step : -step)),
)
const POINTS = STEPS.map((steps) =>
  [0, 1, 2, 3].map((j) => steps.reduce((sum, step, k) => sum + step * BASIS[k][j], 6_400_000)),
)
const ROWS = POINTS.map(([a, b, c, d], i) => ({ name: `row ${i}`, a, b, c, d }))

test('finds the directions, variances and steps that made the data', () => {
  const { table, explained, loadings } = principalComponents(ROWS, { standardize: false })
  expect(explained).toEqual(near([16 / 30, 9 / 30, 4 / 30, 1 / 30]))
  expect(table.names).toEqual(['name', 'a', 'b', 'c', 'd', 'pc1', 'pc2', 'pc3'])
  expect(loadings.column('column').categories).toEqual(['a', 'b', 'c', 'd'])
  for (const [k, name] of ['pc1', 'pc2', 'pc3'].entries()) {
    expect(valuesOf(loadings, name)).toEqual(near(BASIS[k]))
    expect(valuesOf(table, name)).toEqual(near(STEPS.map((steps) => steps[k])))
  }
})

test('takes the components of a vector column as columns', () => {
  const { loadings } = principalComponents({ v: POINTS }, { standardize: false })
  expect(loadings.row(1)).toMatchObject({ column: 'v 2', pc1: expect.closeTo(0.6, 7) })
})

test('standardizes by default: two columns with the correlation r explain (1 ± r) / 2', () => {
  // The correlation is 0.6. A column that never varies adds nothing.
  const data = { x: [1, 2, 3, 4], y: [2000, 1000, 4000, 3000], same: [7, 7, 7, 7] }
  const { table, explained } = principalComponents(data)
  expect(explained).toEqual(near([0.8, 0.2, 0]))
  const step = 2 / Math.sqrt(2 * 1.25)
  expect(valuesOf(table, 'pc1')).toEqual(near([-step, -step, step, step]))
})

test('leaves out and reports a row that lacks a column, and keeps a column called pc1', () => {
  const data = { x: [1, 2, 900, 3], y: [2, 4, null, 6], pc1: ['a', 'b', 'c', 'd'] }
  const { table } = principalComponents(data, { columns: ['x', 'y'], standardize: false })
  expect(table.row(2)).toEqual({ x: 900, y: null, pc1_2: 'c', pc1: null, pc2: null, pc3: null })
  expect(table.row(3)).toMatchObject({ pc1: expect.closeTo(Math.sqrt(5), 9), pc3: 0 })
  expect(table.problems).toMatchObject([{ code: 'missing', count: 1 }])
})

test.each([
  [ROWS, { columns: ['a', 'name'] }, /"name" holds text/],
  [ROWS, { columns: ['a'] }, /two or more columns/],
  [ROWS, { columns: 'a' }, /array of column names/],
  [ROWS, { standardise: true }, /Did you mean "standardize"/],
  [ROWS.slice(0, 1), {}, /needs 2 rows/],
  [[ROWS[0], ROWS[0]], {}, /all rows are alike/],
  [{ x: [1e200, -1e200], y: [1, 2] }, {}, /"x" overflows/],
])('refuses what it cannot decompose, case %#', (data, options, message) => {
  expect(() => principalComponents(data, options)).toThrow(message)
})
