import { expect, test, vi } from 'vitest'
import { Mapping } from '../mappings/mapping.js'
import { fieldOf, glyphsOf, problemsOf, show } from '../state/field.test-helper.js'
import { appendRows } from './append.js'
import { categoryColumn } from './column.js'
import { toTable } from './to-table.js'

const fieldFor = (v, mapping, options) =>
  fieldOf({ data: { v }, mappings: [{ from: 'v', ...mapping }], ...options })

test('a blank among colours is missing, and the others stay colours', () => {
  const colors = show(['red', 'blue', ''], { to: 'color', missing: 'lime' }, (g) => g.color)
  expect(colors).toEqual(['#ff0000', '#0000ff', '#00ff00'])
})

test.each([
  ['colours', ['red', 'blue'], { to: 'color' }],
  ['categories', ['b', 'a'], { to: ['x', 'color', 'shape'] }],
  ['listed categories', ['b', 'a'], { to: 'x', domain: ['b', 'a'] }],
  ['numbers', [1, 2], { to: 'x' }],
  ['numbers as text', ['1', '2'], { to: 'x' }],
  ['dates', [new Date(0), new Date(9)], { to: 'x' }],
  ['booleans', [true, false], { to: 'color' }],
  ['vectors', [[1, 2]], { to: 'position' }],
  ['nothing else', [], { to: 'position' }],
  ['times', [1, 1], { to: 'time' }],
  ['keys', ['a', 'b'], { to: 'key' }],
  ['computed values', ['a', 'b'], { from: (row) => row.v, to: 'x' }],
])(
  'among %s, blanks are drawn and reported as nulls are, at once or appended',
  (_, cells, mapping) => {
    const outcome = (field) => [glyphsOf(field), field.report]
    const blanks = ['', ' ', '\t\u00a0']
    const expected = outcome(fieldFor([...cells, null, null, null], mapping))
    expect(outcome(fieldFor([...cells, ...blanks], mapping))).toEqual(expected)
    const data = blanks.reduce((table, blank) => appendRows(table, { v: [blank] }), { v: cells })
    const live = fieldOf({ data, mappings: [{ from: 'v', ...mapping }] })
    expect(live.report).toEqual(expected[1])
    expect(glyphsOf(live).map((g) => g?.color)).toEqual(expected[0].map((g) => g?.color))
  },
)

test('a blank in a dictionary from a file, or in a vector, is missing too', () => {
  const coded = categoryColumn(Uint8Array.of(0, 1, 2), ['a', '', 'b'])
  expect(show(coded, { to: 'x' }, (g) => g.position[0])).toEqual([-1, null, 1])
  const vectors = [
    [1, ''],
    [1, 2],
  ]
  expect(problemsOf(fieldFor(vectors, { to: 'position' }))).toEqual(['missing 1'])
})

test('a table keeps the text, and a domain that lists a blank makes it a category', () => {
  expect(toTable({ v: ['a', ' '] }).row(1)).toEqual({ v: ' ' })
  expect(appendRows({ v: ['a'] }, { v: [''] }).row(1)).toEqual({ v: '' })
  const places = show(['a', '', null], { to: 'x', domain: ['', 'a'] }, (g) => g.position[0])
  expect(places).toEqual([1, -1, null])
})

test.each([[null], ['']])('a filter names blank rows as %j', (name) => {
  const filters = [{ from: 'v', except: [name] }]
  const { report } = fieldFor(['a', '', 'b'], { to: 'color' }, { filters })
  expect(report).toMatchObject({ drawn: 2, filtered: 1 })
})

test('a Mapping takes a blank for missing, and does not call map for it', () => {
  const ordinal = new Mapping({ data: ['a', '', 'b'], scale: 'ordinal' })
  expect(['a', '', 'b'].map((text) => ordinal.mapValue(text))).toEqual([0, NaN, 1])
  const map = vi.fn(() => 1)
  expect([new Mapping({ map }).mapValue(' '), map.mock.calls]).toEqual([NaN, []])
})
