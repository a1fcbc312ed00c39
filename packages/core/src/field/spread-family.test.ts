import { expect, test } from 'vitest'
import { project } from '../space/projection.js'
import { errorOf, fieldOf, glyphsOf, rounded, spaceOf, turn } from '../state/field.test-helper.js'
import { finish } from '../summaries/blocks.js'
import { summarizeTable } from '../summaries/summarize-table.js'
import { toTable } from '../table/to-table.js'
import { spreadFamily } from './spread-family.js'

const MEAN = [40, 3, 500]
/** The covariance is L Lᵀ, so L turns a unit vector into a step of one standard deviation. */
const L = [
  [5, 0, 0],
  [0.6, 0.8, 0],
  [-20, 10, 30],
]
const dot = (a, b) => a.reduce((sum, value, k) => sum + value * b[k], 0)
const SPREAD = ['00', '11', '22', '01', '12', '02'].map(([i, j]) => dot(L[i], L[j]))
const DIRECTIONS = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [0.6, 0.8, 0],
  [0, -0.6, 0.8],
  [0.8, 0, 0.6],
]
const ON_TENSOR = { from: 'spread', to: 'tensor' }

/** How far a place is from a glyph's centre, where its surface is 1. */
function radiusAt({ position, quaternion: [x, y, z, w], scale }, place) {
  const offset = place.map((at, k) => at - position[k])
  return Math.hypot(...turn([-x, -y, -z, w], offset).map((at, k) => (2 * at) / scale[k]))
}

function ellipsoid(options, deviations, y = {}, spread = SPREAD) {
  const mappings = [
    { from: 'x', to: 'x', domain: [0, 100] },
    { from: 'y', to: 'y', domain: [1, 10], ...y },
    { from: 'z', to: 'z', domain: [300, 700] },
    ON_TENSOR,
  ]
  const data = [{ x: MEAN[0], y: MEAN[1], z: MEAN[2], spread }]
  return fieldOf({ data, mappings, shape: spreadFamily({ deviations }), ...options })
}

/** The glyph's radius at places that are some standard deviations from the mean. */
function radiiAt(field, deviations) {
  const places = DIRECTIONS.map((unit) => MEAN.map((at, k) => at + deviations * dot(L[k], unit)))
  return places.map((place) => radiusAt(glyphsOf(field)[0], project(field.model.layout, place)))
}

test.each([
  [{ fit: 'stretch' }, 1, {}],
  [{ fit: 'contain' }, 2, {}],
  [{ fit: 'none', glyphSize: 7 }, 2, {}],
  [{ aspect: [2, 1, 0.5], up: 'z' }, 2, { reverse: true }],
])('passes through the points at its distance from the mean, with %j', (options, deviations, y) => {
  const radii = radiiAt(ellipsoid(options, deviations, y), deviations)
  expect(rounded(radii)).toEqual([1, 1, 1, 1, 1, 1])
})

test('takes the slope of a log axis at the mean', () => {
  const small = 0.001
  const radii = radiiAt(ellipsoid({}, small, { scale: 'log' }), small)
  expect(rounded(radii, 2)).toEqual([1, 1, 1, 1, 1, 1])
})

test('shrinks when another field widens the axes', () => {
  const mappings = [{ from: 'at', to: 'position' }]
  const rows = (far) => ({ data: { at: [[0, 0, 0], far] }, mappings })
  const { fields, set } = spaceOf({ fit: 'contain' }, rows([10, 10, 10]), {
    data: [{ at: [5, 5, 5], spread: [4, 1, 0.25, 0, 0, 0] }],
    mappings: [...mappings, ON_TENSOR],
    shape: spreadFamily(),
  })
  expect(rounded(glyphsOf(fields[1])[0].scale)).toEqual([0.8, 0.4, 0.2])
  set(fields[0], rows([20, 10, 10]))
  expect(rounded(glyphsOf(fields[1])[0].scale)).toEqual([0.4, 0.2, 0.1])
})

test("follows a summary's position onto other axes, and is flat along one that shows none", () => {
  // The mean is (0, 10, 20), and the standard deviations are 1, 3 and 5.
  const rows = toTable({ a: [-1, 1, -1, 1], b: [7, 7, 13, 13], c: [25, 15, 15, 25] })
  const field = fieldOf({
    data: finish(summarizeTable(rows, { by: ['a', 'b', 'c'], bins: 1 })),
    fit: 'none',
    shape: spreadFamily(),
    mappings: [
      { from: (row) => row.position[1], to: 'x' },
      { from: (row) => row.position[0], to: 'y' },
      ON_TENSOR,
    ],
  })
  const [glyph] = glyphsOf(field)
  expect(rounded([radiusAt(glyph, [13, 0, 0]), radiusAt(glyph, [10, 1, 0])])).toEqual([1, 1])
  expect(glyph.scale[2]).toBeLessThan(0.2)
})

test('draws a single row as a dot, and reports a missing spread', () => {
  const single = ellipsoid({ glyphSize: 1 }, 1, {}, [0, 0, 0, 0, 0, 0])
  expect(rounded(glyphsOf(single)[0].scale)).toEqual([0.3, 0.3, 0.3])
  expect(ellipsoid({}, 1, {}, null).report).toMatchObject({
    drawn: 0,
    problems: [{ code: 'no-tensor', count: 1 }],
  })
})

test('says what is wrong with its input', () => {
  const errorWith = (...mappings) =>
    errorOf(() => fieldOf({ data: [{ n: 1, spread: SPREAD }], mappings, shape: spreadFamily() }))
  expect(errorWith({ from: 'n', to: 'x' })).toMatch(/^invalid-mapping.*"tensor"/)
  expect(errorWith(ON_TENSOR, { from: 'n', to: 'size' })).toMatch(/^channel-conflict.*"n"/)
  expect(errorOf(() => ellipsoid({}, 1, {}, [1, -2, 1, 0, 0, 0]))).toMatch(/negative eigenvalue/)
  expect(errorOf(() => spreadFamily({ deviations: 0 }))).toMatch(/deviations is 0/)
})
