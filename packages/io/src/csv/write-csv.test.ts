import { csvParseRows } from 'd3-dsv'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { writeCsv } from '../index.js'
import { toTable } from '#core'
import { read, rowsOf } from '../read.test-helper.js'

test('writes a selection', () => {
  const data = { a: [1, 2, -3], b: ['x', 'y', 'p,"q"'], c: [0, 0, 0] }
  expect(writeCsv(data, { rows: new Set([2, 0]), columns: ['b', 'a'] })).toBe(
    'b,a\r\n"p,""q""",-3\r\nx,1\r\n',
  )
  expect(() => writeCsv(data, { rows: [3] })).toThrow(/row 3 of a table of 3/)
})

test('no text or name starts as a formula', () => {
  const formulas = ['=1+1', '+A1', '-A1', '@SUM(A1)', '\t=1', ' =1']
  const cells = csvParseRows(writeCsv({ '=name': formulas })).flat()
  expect(cells).toEqual(['=name', ...formulas].map((text) => `'${text}`))
})

test('codes with leading zeros are written as they are', () => {
  expect(writeCsv({ zip: ['01234', '90210'] })).toBe('zip\r\n01234\r\n90210\r\n')
})

const TRICKY = [
  'NA',
  '-',
  'None',
  '007',
  '12',
  '1,234',
  'true',
  '2020-01-01',
  "'=1",
  "'12",
  '=1',
  '#x',
  '# x',
  'a;b',
  'a b',
  ' a',
  '"',
  'a\r\nb',
  '[1]',
  'm',
  '(s)',
  '---',
  '{"a',
  '<html>',
  'Total',
  'é',
  '(5)',
]
const text = fc.oneof(fc.constantFrom(...TRICKY), fc.string({ minLength: 1 }))
const double = fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0)
const KINDS = [
  text,
  text,
  double,
  fc.integer({ min: -9999, max: 9999 }).map((whole) => whole / 1000),
  fc.boolean(),
  fc.date({ noInvalidDate: true }),
  fc.bigInt({ min: 2n ** 53n + 1n, max: 2n ** 63n - 1n }),
  fc.tuple(double, double),
]
const tables = fc.integer({ min: 0, max: 5 }).chain((length) => {
  const column = fc
    .constantFrom(...KINDS)
    .chain((kind) => fc.array(fc.option(kind), { minLength: length, maxLength: length }))
  return fc.uniqueArray(fc.tuple(text, column), {
    minLength: 1,
    maxLength: 4,
    selector: ([name]) => name,
  })
})

test('any table reads back the same', async () => {
  const property = fc.asyncProperty(tables, async (columns) => {
    const table = toTable(new Map(columns))
    const csv = writeCsv(table)
    const back = await read(csv)
    expect([back.names, rowsOf(back)], csv).toEqual([table.names, rowsOf(table)])
  })
  await fc.assert(property, { numRuns: 2000 })
})

test.each([
  [{ colums: ['a'] }, /writeCsv has no option "colums". Did you mean "columns"/],
  [{ columns: 'a' }, /option columns/],
  [{ rows: 1 }, /option rows/],
  [null, /options of writeCsv/],
])('refuses the options %j', (options, message) => {
  expect(() => writeCsv({ a: [1] }, options)).toThrow(message)
})
