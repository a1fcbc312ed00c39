import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { fieldOf, glyphsOf, problemsOf, rounded } from '../state/field.test-helper.js'
import { appendRows } from './append.js'
import { toTable } from './to-table.js'

const rowsOf = (table) => Array.from({ length: table.length }, (_, i) => table.row(i))
const number = fc.integer({ min: -99, max: 99 })
const row = fc.record({
  n: fc.option(number),
  kind: fc.option(fc.constantFrom('a', 'b', 'c')),
  day: fc.option(number.map((ms) => new Date(1e12 + ms))),
  on: fc.option(fc.boolean()),
  big: fc.option(fc.bigInt()),
  v: fc.tuple(number, number, number),
})

test('batches give the rows and the glyphs of their concatenation, and earlier tables stay', () => {
  const mappings = [
    { from: 'v', to: ['position', 'sizeX'] },
    { from: 'n', to: ['opacity', 'size'], domain: [-50, 50] },
    { from: 'kind', to: 'color' },
    { from: 'day', to: 'shape' },
  ]
  const look = (state) =>
    glyphsOf(state).map((g) => [g.color, ...[...g.position, ...g.scale, g.opacity, g.shape]])
  fc.assert(
    fc.property(fc.array(fc.array(row, { maxLength: 5 }), { maxLength: 5 }), (batches) => {
      const state = fieldOf({})
      const tables = []
      for (const batch of batches) {
        tables.push(appendRows(tables.at(-1), batch))
        state.update({ data: tables.at(-1), mappings }, false)
      }
      // Each batch's new kinds take the next colours.
      const kinds = batches.flatMap((batch) => batch.flatMap(({ kind }) => kind ?? []).sort())
      const atOnce = mappings.with(2, { ...mappings[2], scale: 'ordinal', domain: kinds })
      const expected = look(fieldOf({ data: batches.flat(), mappings: atOnce }))
      expect(look(state)).toEqual(
        expected.map((g) => g.map((v, k) => (k ? expect.closeTo(v, 4) : v))),
      )
      tables.forEach((table, i) =>
        expect(rowsOf(table)).toEqual(rowsOf(toTable(batches.slice(0, i + 1).flat()))),
      )
    }),
  )
})

test('two appends to one table do not see each other', () => {
  const base = appendRows({ a: [1] }, { a: [2] })
  const [left, right] = [appendRows(base, { a: [3] }), appendRows(base, { a: [4], b: ['new'] })]
  expect([rowsOf(left).at(-1), ...rowsOf(right).slice(1)]).toEqual([
    { a: 3 },
    { a: 2, b: null },
    { a: 4, b: 'new' },
  ])
})

test('only the new rows are mapped while the domains hold', () => {
  const map = vi.fn((v) => v / 10)
  const mappings = [
    { from: 'a', to: 'opacity', map },
    { from: 'a', to: 'x', domain: [0, 10] },
  ]
  const first = appendRows(null, { a: [1, 2, 3] })
  const state = fieldOf({ data: first, mappings })
  const { buffer } = state.display.to.buffers.x.values
  state.update({ data: appendRows(first, { a: [5] }), mappings }, false)
  expect(map.mock.calls.flat()).toEqual([1, 2, 3, 5])
  expect(state.display.to.buffers.x.values.buffer).toBe(buffer)
  expect(rounded(glyphsOf(state).map((g) => g.opacity))).toEqual([0.1, 0.2, 0.3, 0.5])
})

test('a cell of another kind is missing and reported, as in a table made at once', () => {
  const data = appendRows(appendRows({ a: [1, 2] }, { a: ['n/a'] }), { a: [3] })
  const state = fieldOf({ data, mappings: [{ from: 'a', to: 'x' }] })
  expect(rounded(glyphsOf(state).map((g) => g && g.position[0]))).toEqual([-1, 0, null, 1])
  expect(problemsOf(state)).toEqual(['invalid 1'])
  expect(
    appendRows({ a: ['x', 'y'] }, { a: [7] })
      .column('a')
      .get(2),
  ).toBe('7')
})
