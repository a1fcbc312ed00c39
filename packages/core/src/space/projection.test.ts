import fc from 'fast-check'
import { expect, test } from 'vitest'
import { errorOf, fieldOf, glyphsOf, rounded } from '../state/field.test-helper.js'
import { axisLines, project, unproject } from './projection.js'

const layoutOf = (v, mapping = {}, options = {}) =>
  fieldOf({ data: { v }, mappings: [{ from: 'v', to: 'x', ...mapping }], ...options }).model.layout
const place = ([x, y, z]) => ({ x, y, z })

test('a row projects to where its glyph is, and back to its values', () => {
  const value = fc.integer({ min: 1, max: 1e5 })
  const mapping = fc.record({
    scale: fc.constantFrom('linear', 'log', 'sqrt', 'symlog'),
    reverse: fc.boolean(),
  })
  const space = fc.record({
    up: fc.constantFrom('y', 'z'),
    fit: fc.constantFrom('stretch', 'contain'),
  })
  const rows = fc.array(fc.tuple(value, value, value), { minLength: 1, maxLength: 5 })
  fc.assert(
    fc.property(rows, fc.tuple(mapping, mapping, mapping), space, (data, options, more) => {
      const mappings = options.map((each, k) => ({ from: k, to: 'xyz'[k], ...each }))
      const field = fieldOf({ data, mappings, ...more })
      glyphsOf(field).forEach(({ position }, row) => {
        const projected = project(field.model.layout, data[row])
        projected.forEach((at, k) => expect(at).toBeCloseTo(position[k], 4))
        unproject(field.model.layout, place(projected)).forEach((back, k) => {
          expect(back / data[row][k]).toBeCloseTo(1, 6)
        })
      })
    }),
  )
})

test.each([
  ['a log scale', [1, 100], { scale: 'log' }, 10, 0],
  ['a value past the domain', [0, 10], {}, 20, 3],
  ['a domain of two parts', [0], { domain: [0, 10, 100] }, 55, 0.5],
  ['a range of its own', [0, 10], { range: [0, 4] }, 5, 2],
  ['dates', [new Date(0), new Date(4000)], {}, new Date(3000), 0.5],
  ['a map function', [0, 1], { map: (v) => v * v }, 0.5, -0.5],
])('%s', (_, values, mapping, value, x) => {
  const layout = layoutOf(values, mapping)
  expect(rounded(project(layout, [value, undefined]))).toEqual([x, 0, 0])
  expect(rounded(unproject(layout, { x, y: 0, z: 0 }))).toEqual([value, 0, 0])
})

test('a category projects to its glyph, and a place gives the nearest one', () => {
  const field = fieldOf({ data: { v: [...'abc'] }, mappings: [{ from: 'v', to: 'x' }] })
  const { layout } = field.model
  const [x] = project(layout, ['c', 0])
  expect(x).toBeCloseTo(glyphsOf(field)[2].position[0])
  expect([x - 0.2, 0.1, -9].map((x) => unproject(layout, { x, y: 0, z: 0 })[0])).toEqual([...'cba'])
})

test.each([
  [[...'ab'], {}, 'z'],
  [[1, 10], { scale: 'log' }, -1],
  [[1, 10], {}, null],
])('%j under %j has no place for %j', (values, mapping, value) => {
  expect(project(layoutOf(values, mapping), [value, 0])[0]).toBeNaN()
})

test('what is not a point is refused', () => {
  const layout = layoutOf([0, 1])
  expect(errorOf(() => project(layout, { x: 1 }))).toMatch(/^invalid-argument: The point/)
  expect(errorOf(() => unproject(layout, [0, 0, 0]))).toMatch(/^invalid-argument: The place/)
})

test('a linear axis has a slope and an offset, which an unmapped axis borrows', () => {
  const [x, y] = axisLines(layoutOf([10, 30], { reverse: true }))
  expect(rounded([x.slope, x.offset, y.slope, y.offset])).toEqual([-0.1, 2, 0.1, 0])
})

test.each([
  [[1, 10], { scale: 'log' }, 'the scale "log"'],
  [[...'ab'], {}, 'the scale "ordinal"'],
  [[1, 10], { levels: 3 }, 'levels'],
  [[1, 10], { domain: [0, 1, 10] }, 'several parts'],
])('%j under %j cannot be drawn in data units', (values, mapping, cause) => {
  const error = errorOf(() => axisLines(layoutOf(values, mapping)))
  expect(error).toMatch(/^nonlinear-scale: .*x shows "v"/)
  expect(error).toContain(cause)
})
