import { color } from 'd3-color'
import { scaleDiverging, scaleDivergingLog } from 'd3-scale'
import { interpolateRdBu } from 'd3-scale-chromatic'
import { describe, expect, test } from 'vitest'
import { rulerOf } from '../guides/ruler.js'
import { stripOf } from '../guides/strip.js'
import { Mapping } from '../mappings/mapping.js'
import {
  errorOf,
  fieldOf,
  glyphsOf,
  problemsOf,
  rounded,
  spaceOf,
} from '../state/field.test-helper.js'

const DIVERGING = { scale: 'diverging' }
const settings = (v, options) => ({
  data: { v },
  mappings: [{ from: 'v', to: 'color', ...options }],
})
const fieldFor = (v, options) => fieldOf(settings(v, options))

function expectColors(field, expected) {
  const found = glyphsOf(field).map((glyph) => color(glyph.color))
  const errors = expected.flatMap((css, i) =>
    [...'rgb'].map((part) => Math.abs(color(css)[part] - found[i][part])),
  )
  expect(Math.max(...errors)).toBeLessThanOrEqual(2)
}

test.each([
  [{}, [-2, 0, 5, 10], [-10, 0, 10]],
  [{}, [3, 4], [-4, 0, 4]],
  [{ pivot: 20 }, [0, 20, 25], [0, 20, 40]],
  [{ symmetric: false }, [-2, -1, 0, 5, 10], [-2, 0, 10]],
  [{ symmetric: false }, [-4, -1, 0], [-4, 0, 4]],
  [{ domain: [-1, 4] }, [-2, 0, 2], [-4, 0, 4]],
  [{ domain: [4, -1] }, [-2, 0, 2], [4, 0, -4]],
  [{ domain: [0, 2, 10] }, [1, 2, 6], [0, 2, 10]],
  [{ reverse: true }, [-2, 0, 10], [10, 0, -10]],
  [{ scale: undefined, pivot: 1 }, [0, 1, 4], [-2, 1, 4]],
  [{}, [0, 0], [-1, 0, 1]],
])('%j colours %j as d3 does over %j', (options, values, domain) => {
  const expected = values.map(scaleDiverging(domain, interpolateRdBu))
  expectColors(fieldFor(values, { ...DIVERGING, ...options }), expected)
})

test('a log scale with a pivot shows ratios', () => {
  const values = [0.5, 1, 2, 8]
  const expected = values.map(scaleDivergingLog([1 / 8, 1, 8], interpolateRdBu))
  expectColors(fieldFor(values, { scale: 'log', pivot: 1 }), expected)
})

test('levels are equal steps, and a range has the pivot in its middle', () => {
  const stepped = fieldFor([-3, -0.1, 0.1, 9], { ...DIVERGING, levels: 4 })
  expectColors(stepped, [1 / 3, 1 / 3, 2 / 3, 1].map(interpolateRdBu))
  const listed = fieldFor([0, 9], { ...DIVERGING, range: ['red', 'white', 'blue'] })
  expectColors(listed, ['white', 'blue'])
})

test('fields that share the scale have one domain about one pivot', () => {
  const { fields } = spaceOf({}, settings([1, 2], { pivot: 1 }), settings([1, -3], {}))
  expectColors(fields[0], [0.5, 0.625].map(interpolateRdBu))
  expectColors(fields[1], [0.5, 0].map(interpolateRdBu))
  const disagree = () => spaceOf({}, settings([1], { pivot: 1 }), settings([1], { pivot: 2 }))
  expect(errorOf(disagree)).toMatch(/scale-conflict.*disagree on pivot: 1 and 2/)
})

test('a Mapping puts the pivot, which may be a date, at one half', () => {
  const numbers = new Mapping({ data: [-1, 4], ...DIVERGING })
  expect([-1, 0, 4].map((value) => numbers.mapValue(value))).toEqual([0.375, 0.5, 1])
  const days = ['2020-01-04', '2020-01-05', '2020-01-07'].map((day) => new Date(day))
  const dates = new Mapping({ data: days, pivot: '2020-01-05' })
  expect(days.map((day) => dates.mapValue(day))).toEqual([0.25, 0.5, 1])
})

test('an axis has the pivot in the middle of the box', () => {
  const glyphs = glyphsOf(fieldFor([-1, 0, 4], { ...DIVERGING, to: 'y' }))
  expect(rounded(glyphs.map(({ position }) => position[1]))).toEqual([-0.25, 0, 1])
})

test.each([
  [[1], { pivot: NaN }, /invalid-mapping: Mapping "v": pivot.*finite number/],
  [[1], { scale: 'log', pivot: 0 }, /invalid-mapping.*above zero/],
  [[new Date(0)], DIVERGING, /invalid-mapping.*pivot.*a date/],
  [[1], { scale: 'quantile', pivot: 0 }, /invalid-mapping.*"quantile" cannot diverge/],
  [[1], { ...DIVERGING, map: () => 0 }, /invalid-mapping.*map cannot diverge/],
  [[1], { symmetric: false }, /invalid-mapping.*symmetric needs/],
  [[1], { ...DIVERGING, symmetric: 'no' }, /invalid-mapping.*true or false/],
  [[1], { pivot: 0, domain: [-1, 1, 2] }, /invalid-domain.*middle stop/],
  [[1], { ...DIVERGING, domain: [-1, 0, 1, 2] }, /invalid-domain.*middle stop/],
])('%j with %j is refused', (values, options, message) => {
  expect(errorOf(() => fieldFor(values, options))).toMatch(message)
})

describe('the legend names the pivot in its middle', () => {
  test.each([
    [{ pivot: 0 }, '0'],
    [{ pivot: 13.75 }, '13.75'],
    [{ pivot: 13.75, symmetric: false }, '13.75'],
    [{ pivot: 13.75, levels: 10 }, '13.75'],
    [{ pivot: 0, levels: 3 }, '0'],
  ])('with %j', (options, text) => {
    const ruler = rulerOf(fieldFor([-7, 52], options).model.scales.color)
    const widthOf = (label) => 6 * label.length
    const { labels } = stripOf(ruler, { width: 216, glyph: 0, ramp: true, widthOf })
    expect(labels.find((label) => label.text === text)?.mark).toBeCloseTo(108)
    expect(labels.length).toBeGreaterThan(2)
  })
})

test('a diverging scheme alone stays linear, and the report says if that misplaces zero', () => {
  const values = [-2, 0, 3, 10]
  const field = fieldFor(values, { scheme: 'RdBu' })
  expectColors(
    field,
    values.map((value) => interpolateRdBu((value + 2) / 12)),
  )
  expect(problemsOf(field)).toEqual(['off-center 2'])
  expect(field.report.problems[0].message).toMatch(/as if below zero.*Set scale "diverging"/)
  for (const options of [
    DIVERGING,
    { scale: 'linear' },
    { domain: [-2, 10] },
    { scheme: 'reds' },
  ]) {
    expect(problemsOf(fieldFor(values, { scheme: 'rdbu', ...options }))).toEqual([])
  }
  expect(problemsOf(fieldFor([0, 1, 9], { scheme: 'rdbu' }))).toEqual([])
  expect(problemsOf(fieldFor([-9, 0, 9], { scheme: 'rdbu' }))).toEqual([])
})
