import { expect, test } from 'vitest'
import { sameValue } from '../cache/equality.js'
import { axisMarks } from '../guides/axis-marks.js'
import { appendRows } from '../table/append.js'
import { fieldOf, glyphsOf, problemsOf, rounded, show, turn } from './field.test-helper.js'

test('a tuple of one name keeps its sign', () => {
  const mapping = { from: ['v'], to: 'x' }
  expect(show([-5, 0, 5], mapping, (glyph) => glyph.position[0])).toEqual([-1, 0, 1])
})

test.each([
  ['bytes', (cells) => Uint8Array.from(cells)],
  ['whole numbers', (cells) => cells],
  ['fractions', (cells) => cells.map((cell) => cell / 255)],
])('columns of red, green and blue as %s are colours, also after an append', (_, as) => {
  const data = { r: as([255, 1]), g: as([128, 0]), b: as([0, 1]) }
  const mappings = [{ from: [...'rgb'], to: 'color', scale: 'identity' }]
  const colors = glyphsOf(fieldOf({ data: appendRows(data, data), mappings })).map((g) => g.color)
  expect(colors).toEqual(['#ff8000', '#010001', '#ff8000', '#010001'])
})

test('one stray value among fractions is invalid, and does not make bytes of the rest', () => {
  const state = fieldOf({
    data: {
      v: [
        [1, 0.5, 0],
        [200, 0, 0],
      ],
    },
    mappings: [{ from: 'v', to: 'color', scale: 'identity' }],
  })
  expect([glyphsOf(state)[0].color, problemsOf(state)]).toEqual(['#ff8000', ['invalid 1']])
})

test.each([
  [['1', '2', '10'], {}, ['numeric-text 3']],
  [['2020-01-01', '2021-06-01'], {}, ['numeric-text 2']],
  [['1', '2', '10'], { scale: 'ordinal' }, []],
  [['01', '02', '10'], {}, []],
  [['1', '2', 'x'], {}, []],
])('text %j with %j has the problems %j', (v, options, problems) => {
  const state = fieldOf({ data: { v }, mappings: [{ from: 'v', to: ['x', 'size'], ...options }] })
  expect(problemsOf(state)).toEqual(problems)
})

const VECTORS = [
  [3, 4, 0],
  [0, 0, 10],
  [0, 0, 0],
]

test('a vector on shape gives its length, if the field has no shape of the user’s', () => {
  expect(show(VECTORS, { to: 'shape' }, (glyph) => glyph.shape)).toEqual([0.5, 1, 0])
})

test('a range of numbers sizes arrows that share their mapping with colour', () => {
  const mapping = { to: ['direction', 'color'], range: [0.5, 1] }
  expect(show(VECTORS, mapping, (glyph) => glyph.scale[1])).toEqual([0.75, 1, null])
})

test('an arrow is mirrored on an axis whose map decreases', () => {
  const state = fieldOf({
    data: {
      x: [0, 1],
      v: [
        [1, 0, 0],
        [1, 0, 0],
      ],
    },
    mappings: [
      { from: 'x', to: 'x', map: (x) => 1 - x },
      { from: 'v', to: 'direction' },
    ],
  })
  expect(rounded(turn(glyphsOf(state)[0].quaternion, [0, 1, 0]))).toEqual([-1, 0, 0])
})

test('a measure names the colour, and not the tensor that shares its mapping', () => {
  const { model } = fieldOf({
    data: { stress: [[1, 2, 3, 0, 0, 0]] },
    mappings: [{ from: 'stress', to: ['tensor', 'color'], measure: 'trace' }],
  })
  expect([model.tensor.label, model.scales.color.label]).toEqual(['stress', 'stress (trace)'])
})

test('an axis of categories has no more ticks than were asked for', () => {
  const { model } = fieldOf({
    data: { v: [...'abcdefghijkl'] },
    mappings: [{ from: 'v', to: 'x' }],
  })
  const texts = (options) =>
    axisMarks(model.layout, 0, options)[0]
      .ticks.map(({ text }) => text)
      .join('')
  expect([texts({ ticks: 4 }), texts({})]).toEqual(['adgj', 'abcdefghijkl'])
})

test('a selection of rows that the data lacks dims nothing', () => {
  expect(show([1, 2], { to: 'x' }, (glyph) => glyph.opacity, { selected: [7] })).toEqual([1, 1])
})

test('rows that refer to each other in a circle can be compared', () => {
  const node = () => {
    const row = { links: [] }
    row.links.push(row, row)
    return row
  }
  expect(sameValue(node(), node())).toBe(false)
})
