import { expect, test } from 'vitest'
import { colorToCss, unpackColor } from '../color/color.js'
import { fieldOf, glyphsOf } from '../state/field.test-helper.js'
import { solidFamily } from '../shapes/solids.js'
import { tensorFamily } from '../shapes/tensor.js'
import { figureOf, groupsOf, plainFigure } from './legend-groups.js'
import { entriesOf } from './row-entries.js'
import { basisFrom, shapeImage } from './shape-image.js'

const FRONT = basisFrom([0, 0, 1])
const data = { a: [1, 3, 20, 100, null], b: [5, 4, 3, 2, 1], v: Array(5).fill([3, 4]) }
const grouped = (...mappings) =>
  groupsOf(fieldOf({ data, mappings }).model).map(({ label, channels }) => `${label}: ${channels}`)

test('channels share a guide if they show the same variable over the same values', () => {
  const color = { from: 'a', to: 'color' }
  expect(grouped(color, { from: 'a', to: 'size', scale: 'sqrt', label: 'A' })).toEqual([
    'A: color,size',
  ])
  expect(grouped(color, { from: 'b', to: 'size', label: 'a' })).toEqual(['a: color', 'a: size'])
  expect(grouped(color, { from: 'a', to: 'size', domain: [0, 500] })).toHaveLength(2)
  expect(grouped({ value: 'red', to: 'color' }, { from: 'v', to: 'size' })).toEqual(['|v|: size'])
})

test.each([
  {},
  { scale: 'log', reverse: true },
  { levels: 4 },
  { scale: 'quantile', levels: 3 },
  { scale: 'ordinal' },
  { map: (a) => 1 / a },
])('a sample is the glyph that its value gets, with %o', (options) => {
  const to = ['color', 'size', 'opacity', 'shape']
  const state = fieldOf({ data, glyphSize: 1, mappings: [{ from: 'a', to, ...options }] })
  const plain = plainFigure(state.model, state.display.to.buffers, FRONT)
  glyphsOf(state).forEach((glyph, row) => {
    const figure = figureOf(state.model, groupsOf(state.model)[0], plain, data.a[row])
    const color = unpackColor(figure.color)
    expect(colorToCss({ ...color, a: 1 })).toBe(glyph.color)
    expect(color.a).toBeCloseTo(glyph.opacity, 2)
    expect(figure.sides[0]).toBeCloseTo(glyph.scale[0], 3)
    expect(figure.shape).toBeCloseTo(glyph.shape, 3)
  })
})

test('a row lists each variable once, with its key first', () => {
  const mappings = [
    { from: 'a', to: ['x', 'color'] },
    { from: 'v', to: ['direction', 'opacity'] },
    { from: 'b', to: 'key' },
  ]
  const { model, table } = fieldOf({ data, mappings })
  const entries = entriesOf(model, table, 4).map(({ label, text }) => `${label} = ${text}`)
  expect(entries).toEqual(['b = 1', 'a = No value', '|v| = 5', 'v = (3, 4)'])
})

const imageOf = (family, shape) =>
  shapeImage({ family, shape, sides: [1, 1, 1], color: 0xff0000ff, basis: FRONT }, 40, 40, 1)
const covered = (image) =>
  image.reduce((sum, byte, i) => sum + (i % 4 === 3 ? byte / 255 : 0), 0) / 1600

test('a picture covers what its shape does', () => {
  expect(covered(imageOf(solidFamily('cube'), 0))).toBe(1)
  expect(covered(imageOf(solidFamily('sphere'), 0))).toBeCloseTo(Math.PI / 4, 1)
  expect(covered(imageOf(tensorFamily({ kind: 'box' }), [1, 0.5, 0.5]))).toBeCloseTo(0.5, 2)
})

test('a picture is lit from above, and dark where a tensor is negative', () => {
  const red = (image, y) => image[4 * (40 * y + 20)]
  const [positive, negative] = [1, -1].map((sign) => imageOf(tensorFamily(), [sign, sign, sign]))
  expect(red(positive, 8)).toBeGreaterThan(red(positive, 32) + 40)
  expect(red(negative, 20)).toBeLessThan(red(positive, 20) / 2)
})
