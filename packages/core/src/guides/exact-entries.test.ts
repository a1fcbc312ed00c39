import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fieldOf } from '../state/field.test-helper.js'
import { dateColumn, vectorColumn } from '../table/column.js'
import { formatValue } from './format.js'
import { entriesOf } from './row-entries.js'

function textOf(v, mapping = {}) {
  const { model, table } = fieldOf({ data: { v }, mappings: [{ from: 'v', to: 'x', ...mapping }] })
  return entriesOf(model, table, 0)[0].text
}
const read = (text) => Number(text.replaceAll(',', '').replace('−', '-'))

test.each([
  [[1700000000001, 1700000000005], '1,700,000,000,001'],
  [[-1234567.891], '−1,234,567.891'],
  [[2024], '2024'],
  [[0.1 + 0.2, 5], '0.3'],
  [[0.1 + 0.2, 0.3], '0.30000000000000004'],
  [[1 / 3], '0.3333333333333333'],
  [[6.02214076e23], '6.02214076e+23'],
  [Float32Array.of(0.1), '0.1'],
  [Float32Array.of(1.0000001), '1.0000001'],
  [[2n ** 60n + 1n], '1152921504606846977'],
  [BigUint64Array.of(2n ** 64n - 1n), '18446744073709551615'],
  [[new Date('2020-05-06')], '2020-05-06'],
  [[new Date('2020-05-06T07:08Z')], '2020-05-06 07:08 UTC'],
  [[new Date('2020-05-06T07:08:00.010Z')], '2020-05-06 07:08:00.010 UTC'],
  [dateColumn(Float64Array.of(1700000000000.001)), '2023-11-14 22:13:20.000001 UTC'],
  [dateColumn(Float64Array.of(-0.25)), '1969-12-31 23:59:59.99975 UTC'],
  [[null, 1], 'No value'],
  [['', 'a'], 'No value'],
])('a tooltip gives %s as %s', (column, text) => expect(textOf(column)).toBe(text))

test('a tooltip gives each component of a vector in full, and its length to six digits', () => {
  const vectors = vectorColumn(Float32Array.of(1.23456, 0.1), 2)
  expect(textOf(vectors, { to: 'direction' })).toBe('(1.23456, 0.1)')
  expect(textOf([[1.23456, null]], { to: 'direction' })).toBe('(1.23456, –)')
  expect(textOf([[1, 1]], { to: 'color' })).toBe('1.41421')
  const data = { a: Float32Array.of(0.1), b: [0.123456789] }
  const { model, table } = fieldOf({ data, mappings: [{ from: ['a', 'b'], to: 'direction' }] })
  expect(entriesOf(model, table, 0)[0].text).toBe('(0.1, 0.123456789)')
})

test('every float64 and float32 reads back from a tooltip', () => {
  const finite = { noNaN: true, noDefaultInfinity: true }
  fc.assert(
    fc.property(fc.double(finite), fc.float(finite), (double, float) => {
      // The second row is near enough to make every digit matter.
      expect(read(textOf([double, double * (1 - 2 ** -40)]))).toBe(double + 0)
      expect(Math.fround(read(textOf(Float32Array.of(float))))).toBe(float + 0)
    }),
    { seed: 12, numRuns: 500 },
  )
})

test.each([
  [0.1234568, undefined, '0.1234568'],
  [Math.fround(0.1), undefined, '0.1'],
  [0.1 + 0.2, 1, '0.3'],
  [1e9 + 0.25, 1, '1,000,000,000.25'],
])('%s, as a category or the end of a domain %s wide, is %s', (value, span, text) =>
  expect(formatValue(value, span)).toBe(text),
)
