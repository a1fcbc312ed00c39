import { expect, test } from 'vitest'
import { errorOf, fieldOf, problemsOf, spaceOf } from '../../state/field.test-helper.js'
import { timeSeries } from '../../table/time-series.js'
import { markSpec } from '../mark.js'
import { ERROR_BARS } from './error-bars.js'

const optionsOf = (data, y, mapping, more) => ({
  data,
  mappings: [{ from: 'v', to: 'y', ...mapping }],
  marks: [markSpec(ERROR_BARS, { y })],
  ...more,
})
const domainOf = (field) => field.model.scales.y.transfer.domain
const DATA = { v: [10, 20, 30], e: [4, 1, 2], low: [8, 3, 29], high: [50, 21, 31] }

test.each([
  ['half-widths', 'e', [6, 32]],
  ['an accessor', () => 5, [5, 35]],
  ['an array', [1, 2, 3], [9, 33]],
  ['two names', ['low', 'high'], [3, 50]],
  ['a name and an accessor', ['low', (row) => 2 * row.v], [3, 60]],
  ['two arrays', [DATA.low, Float32Array.from(DATA.high)], [3, 50]],
  ['an accessor of pairs', (row) => [row.low, row.high], [3, 50]],
])('%s widen an inferred domain', (_, source, domain) => {
  expect(domainOf(fieldOf(optionsOf(DATA, source)))).toEqual(domain)
})

test('two numbers are the half-widths of two rows', () => {
  expect(domainOf(fieldOf(optionsOf({ v: [10, 20] }, [1, 2])))).toEqual([9, 22])
})

test('a given domain stays, and a log domain stays positive', () => {
  expect(domainOf(fieldOf(optionsOf(DATA, 'e', { domain: [10, 30] })))).toEqual([10, 30])
  expect(domainOf(fieldOf(optionsOf(DATA, () => 15, { scale: 'log' })))).toEqual([5, 45])
})

test('on dates, half-widths are milliseconds and ends are dates', () => {
  const day = (n) => new Date(Date.UTC(2020, 0, n))
  const data = { v: [day(10)], first: ['2020-01-03'], last: [day(11)] }
  const fields = [() => 2 * 86_400_000, ['first', 'last']].map((y) => fieldOf(optionsOf(data, y)))
  expect(fields.map((field) => field.model.scales.y.transfer.type)).toEqual(['time', 'time'])
  expect(fields.map(domainOf)).toEqual([
    [+day(8), +day(12)],
    [+day(3), +day(11)],
  ])
})

test('the domain spans all steps and all fields, but no backdrop', () => {
  const series = timeSeries([DATA, { v: [10], e: [30] }])
  const backdrop = optionsOf(DATA, () => 99, {}, { backdrop: true })
  const plain = { data: { v: [45] }, mappings: [{ from: 'v', to: 'y' }] }
  const { fields, set } = spaceOf({}, plain, optionsOf(series, 'e'), backdrop)
  expect(domainOf(fields[0])).toEqual([-20, 45])
  set(fields[1], { ...optionsOf(series, 'e'), marks: [] })
  expect(domainOf(fields[0])).toEqual([10, 45])
})

test('missing and negative half-widths are reported, and widen nothing', () => {
  const field = fieldOf(optionsOf({ v: [1, 2, 3, null], e: [null, -9, 1, 1] }, 'e'))
  expect(problemsOf(field)).toEqual(['missing 1', 'missing-interval 1', 'inverted-interval 1'])
  expect([domainOf(field), field.report.drawn]).toEqual([[1, 4], 1])
})

test('an update that changes nothing packs nothing', () => {
  const field = fieldOf(optionsOf(DATA, (row) => row.e))
  const [before] = field.layers[0].packed.ends
  field.update(optionsOf(DATA, (row) => row.e))
  expect(field.layers[0].packed.ends[0]).toBe(before)
})

test.each([
  [['low', 'hihg'], {}, /^unknown-column: ErrorBars: y\[1\].*Did you mean "high"/],
  [() => 'wide', {}, /^wrong-column-type: ErrorBars: y has text/],
  [() => new Date(0), {}, /^wrong-column-type: ErrorBars: y has dates/],
  [['v', 'low', 'high'], {}, /^wrong-column-type: ErrorBars: y has vectors/],
  ['e', { scale: 'ordinal' }, /^invalid-mapping: .*need a continuous scale/],
  ['e', { to: 'x' }, /^missing-mapping: .*no variable on y. Map one/],
])('refuses case %#', (source, mapping, message) => {
  expect(errorOf(() => fieldOf(optionsOf(DATA, source, mapping)))).toMatch(message)
})
