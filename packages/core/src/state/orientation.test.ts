import fc from 'fast-check'
import { expect, test } from 'vitest'
import { tensorFamily } from '../shapes/tensor.js'
import { fieldOf, glyphsOf, problemsOf, rounded, show, turn } from './field.test-helper.js'

const tip = (glyph) => turn(glyph.quaternion, [0, 1, 0])
const unit = (v) => v.map((part) => part / Math.hypot(...v))
const whole = fc.integer({ min: -50, max: 50 })

test('vectors along and against each axis are right, at any magnitude', () => {
  const axes = [
    [1, 0, 0],
    [-1, 0, 0],
    [0, 1, 0],
    [0, -1, 0],
    [0, 0, 1],
    [0, 0, -1],
    [1e-9, -1, 0],
  ]
  for (const scale of [1, 1e-200, 1e200]) {
    const vectors = axes.map((axis) => axis.map((part) => part * scale))
    expect(show(vectors, { to: 'direction' }, tip)).toEqual(rounded(axes))
  }
})

test('an arrow points at the row that its vector leads to, under any fit, up and reversal', () => {
  const vector = fc.tuple(whole, whole, whole).filter((v) => v.some(Boolean))
  const reversed = fc.tuple(fc.boolean(), fc.boolean(), fc.boolean())
  const fits = fc.constantFrom('stretch', 'contain', 'none')
  fc.assert(
    fc.property(vector, reversed, fits, fc.constantFrom('y', 'z'), (v, reverse, fit, up) => {
      const data = [[0, 0, 0], v, [900, -70, 3]].map(([x, y, z]) => ({ x, y, z, v }))
      const mappings = [...'xyz'].map((axis, k) => ({ from: axis, to: axis, reverse: reverse[k] }))
      const [a, b] = glyphsOf(
        fieldOf({ data, fit, up, mappings: [...mappings, { from: 'v', to: 'direction' }] }),
      )
      unit(b.position.map((at, k) => at - a.position[k])).forEach((part, k) =>
        expect(tip(a)[k]).toBeCloseTo(part, 3),
      )
    }),
  )
})

test('on a log axis an arrow follows the local stretch', () => {
  const data = {
    x: [1, 100],
    y: [0, 2],
    v: [
      [Math.LN10, 1],
      [100 * Math.LN10, 1],
    ],
  }
  const mappings = [
    { from: 'x', to: 'x', scale: 'log' },
    { from: 'y', to: 'y' },
    { from: 'v', to: 'direction' },
  ]
  expect(rounded(glyphsOf(fieldOf({ data, mappings })).map(tip), 3)).toEqual([
    [0.707, 0.707, 0],
    [0.707, 0.707, 0],
  ])
})

test('length is in proportion to magnitude, and zero or missing vectors are counted', () => {
  const v = [[0, 4, 0], [1, 0, 0], [0, 0, 0], null, [1, NaN, 0]]
  expect(show(v, { to: 'direction' }, (glyph) => glyph.scale[1])).toEqual([
    1,
    0.25,
    null,
    null,
    null,
  ])
  const state = fieldOf({ data: { v }, mappings: [{ from: 'v', to: 'direction' }] })
  expect([state.report.drawn, ...problemsOf(state)]).toEqual([2, 'no-vector 3'])
})

test('neither an outlier nor a shared position collapses the arrows', () => {
  const data = Array.from({ length: 100 }, (_, i) => ({
    p: [i % 10, Math.floor(i / 10)],
    v: [1, 0],
  }))
  data.push({ p: [0, 0], v: [1e6, 0] })
  const state = fieldOf({
    data,
    fit: 'none',
    mappings: [
      { from: 'p', to: 'position' },
      { from: 'v', to: 'direction' },
    ],
  })
  expect(glyphsOf(state)[5].scale[1]).toBeGreaterThan(0.7)
  expect(problemsOf(state)).toEqual(['clamped 1'])
})

test('where a tenth of the vectors are much longer, the others still show', () => {
  const data = Array.from({ length: 1600 }, (_, i) => ({
    p: [i % 40, Math.floor(i / 40)],
    v: [i < 160 ? 6 : 1, 0],
  }))
  const mappings = [
    { from: 'p', to: 'position' },
    { from: 'v', to: 'direction' },
  ]
  expect(glyphsOf(fieldOf({ data, fit: 'none', mappings }))[999].scale[1]).toBeGreaterThan(0.7)
})

test('a tensor glyph’s axes and parameters rebuild its tensor', () => {
  const tensor = fc.array(whole, { minLength: 6, maxLength: 6 }).filter((t) => t.some(Boolean))
  fc.assert(
    fc.property(tensor, fc.constantFrom('y', 'z'), (t, up) => {
      const mappings = [{ from: 't', to: 'tensor', domain: [0, 1000] }]
      const [glyph] = glyphsOf(
        fieldOf({ data: { t: [t] }, up, glyphSize: 1000, shape: tensorFamily(), mappings }),
      )
      const axes = [
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ]
        .map((axis) => turn(glyph.quaternion, axis))
        .map(([x, y, z]) => (up === 'z' ? [x, -z, y] : [x, y, z]))
      ;[
        [0, 0],
        [1, 1],
        [2, 2],
        [0, 1],
        [1, 2],
        [0, 2],
      ].forEach(([i, j], at) => {
        const sum = axes.reduce((total, e, k) => total + glyph.parameters[k] * e[i] * e[j], 0)
        expect(sum * glyph.scale[0]).toBeCloseTo(t[at], 2)
      })
    }),
  )
})

test('a tensor stretches any other family along its eigenvectors', () => {
  expect(show([[4, 2, 1, 0, 0, 0]], { to: 'tensor' }, (glyph) => glyph.scale)).toEqual([
    [1, 0.5, 0.25],
  ])
})

test('tensors that are asymmetric, zero or missing are reported', () => {
  const t = [[1, 2, 0, 0, 1, 0, 0, 0, 1], Array(9).fill(0), null]
  expect(problemsOf(fieldOf({ data: { t }, mappings: [{ from: 't', to: 'tensor' }] }))).toEqual([
    'no-tensor 2',
    'asymmetric 1',
  ])
})

test.each([
  ['trace', 2],
  ['major', 3],
  ['medium', 1],
  ['minor', -2],
  ['vonMises', Math.sqrt(19)],
])('%s maps to any channel', (measure, expected) => {
  const mapping = { to: 'x', scale: 'identity', measure }
  expect(show([[1, 3, -2, 0, 0, 0]], mapping, (glyph) => glyph.position[0])).toEqual([
    rounded(expected),
  ])
})

test.each([
  [{ scale: 'sqrt', domain: [0, 16] }, 4, 8],
  [{ scale: 'sqrt', domain: [0, 16], reverse: true }, 4, -8],
  [{ scale: 'symlog', domain: [0, Math.E - 1] }, 1, 1],
  [{ scale: 'log', domain: [1, 10, 1000] }, 100, 200 * Math.LN10],
])('under %j an arrow at %d is stretched by the derivative', (mapping, x, run) => {
  // A step of `run` in x is as long in the scene as one of 1 in y.
  const mappings = [
    { from: 'x', to: 'x', ...mapping },
    { from: 'y', to: 'y', domain: [-1, 1] },
    { from: 'v', to: 'direction' },
  ]
  const [glyph] = glyphsOf(fieldOf({ data: { x: [x], y: [0], v: [[run, 1]] }, mappings }))
  expect(rounded(tip(glyph), 3)).toEqual([0.707, 0.707, 0])
})
