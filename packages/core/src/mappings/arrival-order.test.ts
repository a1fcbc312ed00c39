import { schemeObservable10 } from 'd3-scale-chromatic'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { groupsOf } from '../guides/legend-groups.js'
import { fieldOf, glyphsOf, rounded, spaceOf } from '../state/field.test-helper.js'
import { appendRows } from '../table/append.js'

const colorsOf = (field) => glyphsOf(field).map(({ color }) => color)
const nth = (...places) => places.map((place) => schemeObservable10[place])
const shown = (data, options) =>
  fieldOf({ data, mappings: [{ from: 'v', to: 'color', ...options }] })
const FRUIT = appendRows({ v: ['plum', 'pear'] }, { v: ['fig', 'apple', 'pear'] })

test('appended categories take the next colours, while a table made at once is sorted', () => {
  expect(colorsOf(shown(FRUIT))).toEqual(nth(1, 0, 3, 2, 0))
  expect(colorsOf(shown({ v: ['plum', 'pear', 'fig', 'apple'] }))).toEqual(nth(3, 2, 1, 0))
})

test.each([
  ['an accessor', FRUIT, { from: (row) => row.v.toUpperCase() }, nth(1, 0, 3, 2, 0)],
  ['booleans', appendRows({ v: [true] }, { v: [false] }), {}, nth(0, 1)],
  ['numbers', appendRows({ v: [7] }, { v: [3] }), { scale: 'ordinal' }, nth(0, 1)],
  ['a number among text', appendRows({ v: ['b', 'c'] }, { v: [1] }), {}, nth(0, 1, 2)],
  ['a list of colours', FRUIT, { range: nth(4, 5, 6, 7) }, nth(5, 4, 7, 6, 4)],
])('so do those of %s', (_, data, options, colors) => {
  expect(colorsOf(shown(data, options))).toEqual(colors)
})

test('two appends to one table each have their own order', () => {
  const base = appendRows(null, { v: ['m'] })
  const left = appendRows(appendRows(base, { v: ['z'] }), { v: ['a'] })
  const right = appendRows(base, { v: ['z', 'a'] })
  expect([left, right].map((data) => colorsOf(shown(data)))).toEqual([nth(0, 1, 2), nth(0, 2, 1)])
})

test('a domain, a ramp and an axis keep their own order, and one guide serves colour and size', () => {
  const domain = ['apple', 'fig', 'pear', 'plum']
  expect(colorsOf(shown(FRUIT, { domain }))).toEqual(nth(3, 2, 1, 0, 2))
  expect(shown(FRUIT, { scheme: 'blues' }).model.scales.color.transfer.categories).toEqual(domain)
  const { model } = shown(FRUIT, { to: ['x', 'color', 'size'] })
  expect(model.scales.x.transfer.categories).toEqual(domain)
  expect(groupsOf(model).map(({ channels }) => channels)).toEqual([['color', 'size']])
})

test('as the fields of a space grow in any order, a category has one colour and shape for good', () => {
  const kinds = fc.array(fc.constantFrom(...'abcdef', ''), { maxLength: 3 })
  const mappings = [{ from: 'v', to: ['color', 'shape'] }]
  fc.assert(
    fc.property(kinds, fc.array(fc.tuple(fc.nat(1), kinds), { maxLength: 8 }), (first, batches) => {
      const tables = [{ v: first }, null]
      const cells = [[...first], []]
      const { fields, set } = spaceOf({}, ...tables.map((data) => ({ data, mappings })))
      const looks = new Map()
      for (const [k, v] of [[0, []], ...batches]) {
        tables[k] = appendRows(tables[k], { v })
        cells[k].push(...v)
        set(fields[k], { data: tables[k], mappings })
        fields.forEach((field, f) =>
          glyphsOf(field).forEach(({ color, shape }, row) => {
            const [kind, look] = [cells[f][row], `${color} ${rounded(shape, 2)}`]
            if (kind) expect(look).toBe(looks.get(kind) ?? looks.set(kind, look).get(kind))
          }),
        )
      }
      expect(new Set(looks.values()).size).toBe(looks.size)
    }),
    { seed: 12, numRuns: 100 },
  )
})
