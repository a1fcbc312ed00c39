import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { tensorFamily } from '../shapes/tensor.js'
import { appendRows } from '../table/append.js'
import { fieldOf, glyphsOf, problemsOf, rounded } from './field.test-helper.js'

const number = fc.integer({ min: -9, max: 9 })
const row = fc.record({
  a: fc.integer({ min: 1, max: 99 }),
  u: fc.option(number),
  v: number,
  kind: fc.constantFrom('p', 'q', 'r'),
  wind: fc.tuple(number, number, number),
  stress: fc.tuple(number, number, number, number, number, number),
})

const X = { from: 'a', to: 'x', domain: [1, 99] }
const LOOKS = {
  'a vector column': { mappings: [X, { from: 'wind', to: 'direction' }] },
  'a tuple on a log axis': {
    mappings: [
      { ...X, scale: 'log' },
      { from: ['u', 'v'], to: 'direction' },
    ],
  },
  'tensors and a measure': {
    shape: tensorFamily(),
    mappings: [X, { from: 'stress', to: 'tensor' }, { from: 'stress', to: 'y', measure: 'trace' }],
  },
  'tensors on a solid': { mappings: [X, { from: 'stress', to: 'tensor' }] },
  accessors: {
    mappings: [
      { from: ({ a, v }) => a * v, to: 'x' },
      { from: ({ u, v }) => [u, v, 1], to: 'direction' },
    ],
  },
  filters: {
    mappings: [X],
    filters: [
      { from: 'kind', except: ['q'] },
      { from: 'wind', range: [3, 12] },
      { test: ({ a }, index) => (a + index) % 5 > 0 },
    ],
  },
}

const describeField = (state) => [
  glyphsOf(state).map((glyph) => glyph && Object.values(glyph).flat()),
  problemsOf(state),
  state.report.drawn,
]

/** The two fields round to float32 from different pivots. */
function nearly(value) {
  if (Array.isArray(value)) return value.map(nearly)
  return typeof value === 'number' ? expect.closeTo(value, 4) : value
}

test.each(Object.keys(LOOKS))('a live field of %s equals one that is made at once', (name) => {
  const batches = fc.array(fc.array(row, { minLength: 1, maxLength: 6 }), { maxLength: 5 })
  fc.assert(
    fc.property(batches, (all) => {
      const options = { ...LOOKS[name], glyphSize: 1 }
      const state = fieldOf({ ...options, data: null })
      const tables = []
      const check = (data, k) => {
        state.update({ ...options, data }, false)
        const whole = fieldOf({ ...options, data: all.slice(0, k + 1).flat() })
        expect(describeField(state)).toEqual(nearly(describeField(whole)))
      }
      all.forEach((rows, k) => check((tables[k] = appendRows(tables[k - 1], rows)), k))
      // The earlier tables are still whole.
      tables.forEach(check)
    }),
    { seed: 7, numRuns: 25 },
  )
})

const rowsFrom = (first, count) =>
  fc.sample(row, { seed: first, numRuns: count }).map((each) => ({ ...each, u: 1 }))

test.each(Object.keys(LOOKS))('after an append, %s keep what was packed', (name) => {
  const state = fieldOf({ data: null })
  let data = null
  const append = (count) => {
    data = appendRows(data, rowsFrom(data?.length ?? 0, count))
    state.update({ ...LOOKS[name], data }, false)
    const { buffers, flags, ranges } = state.display.to
    const { rotation, parameters, sizeY, x, y } = buffers
    const lanes = [rotation, sizeY, x, y, ...parameters, ...ranges]
    return [flags, ...lanes.map((lane) => lane?.values)].filter(Boolean)
  }
  append(200)
  const before = append(1)
  // An old row that is worked out again would lose this mark.
  for (const array of before) array[0] = 77
  const after = append(1)
  expect(after.length).toBeGreaterThan(1)
  expect(after.map((array) => array[0])).toEqual(before.map(() => 77))
})

test('an accessor and a test of the same identity see each row once', () => {
  const [from, keep] = [vi.fn(({ a }) => a), vi.fn(({ a }) => a !== 2)]
  const options = { mappings: [{ from, to: 'x' }], filters: [{ test: keep }] }
  let data = appendRows(null, [{ a: 1 }, { a: 2 }])
  const state = fieldOf({ ...options, data })
  for (const a of [3, 4]) state.update({ ...options, data: (data = appendRows(data, [{ a }])) })
  for (const { mock } of [from, keep]) expect(mock.calls.map(([, i]) => i)).toEqual([0, 1, 2, 3])
  expect(state.report).toMatchObject({ drawn: 3, filtered: 1 })
})

test('they see all rows again once a new column changes what a row is', () => {
  const options = { filters: [{ test: (each) => 'b' in each }] }
  const first = appendRows(null, [{ a: 1 }])
  const state = fieldOf({ ...options, data: first })
  state.update({ ...options, data: appendRows(first, [{ a: 2, b: 1 }]) })
  expect(state.report.drawn).toBe(2)
})

test('two appends to one table give an accessor their own rows', () => {
  const options = { mappings: [{ from: ({ a }) => a, to: 'x' }], fit: 'none' }
  const first = appendRows(null, [{ a: 1 }])
  const state = fieldOf({ ...options, data: first })
  for (const a of [2, 3]) {
    state.update({ ...options, data: appendRows(first, [{ a }]) }, false)
    expect(rounded(glyphsOf(state).map(({ position }) => position[0]))).toEqual([1, a])
  }
})
