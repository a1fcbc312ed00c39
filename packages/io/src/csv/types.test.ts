import fc from 'fast-check'
import { expect, test } from 'vitest'
import { cellsOf, expectProblem, expectRefusal, read } from '../read.test-helper.js'

const readColumn = (cells, options?) =>
  read(`id\tv\n${cells.map((cell, i) => `${i}\t${cell}\n`).join('')}`, options)
const cellsFrom = async (cells, options?) => cellsOf(await readColumn(cells, options), 'v')

// prettier-ignore
test.each([
  [['007', '12'], ['007', '12']],
  [['0', '0.5', '-0.5'], [0, 0.5, -0.5]],
  [['TRUE', 'false', ''], [true, false, null]],
  [['1,234', '2.5'], [1234, 2.5]],
  [['1,234', '2,5'], [1.234, 2.5]],
  [['1,234', '1,234,567'], [1234, 1234567]],
  [['1.234', '1.234.567'], [1234, 1234567]],
  [['1.234', '2.500'], [1.234, 2.5]],
  [["1'234.5", '１２'], [1234.5, 12]],
  [['9007199254740993', '1', 'NA'], [9007199254740993n, 1n, null]],
  [['18446744073709551615', '1'], [18446744073709551615n, 1n]],
  [['123456789012345678901234', '1'], ['123456789012345678901234', '1']],
  [['1.50', 'two words', 'more words'], ['1.50', 'two words', 'more words']],
  [['None', 'some', '"NA"', 'nan'], ['None', 'some', 'NA', null]],
  [['1.2.10', '1.3.11'], ['1.2.10', '1.3.11']],
  [['[1, 2]', '', '[3, null]'], [[1, 2], null, [3, null]]],
  [['[1, 2]', '[3]'], ['[1, 2]', '[3]']],
])('%j', async (cells, expected) => {
  expect(await cellsFrom(cells)).toEqual(expected)
})

test.each(
  [
    [
      '2020-03-14',
      '2020/3/14',
      '14/03/2020',
      '3/14/2020',
      '14.03.2020',
      '14 Mar 2020',
      '14-MAR-20',
      'March 14th, 2020',
      'Sat Mar 14 2020',
    ].map((text) => [text, '2020-03-14']),
    [
      '2020-03-14T15:30:00Z',
      '2020-03-14 15:30',
      '2020-03-14T17:30:00.000+02:00',
      '3/14/2020 3:30 PM',
      'Sat, 14 Mar 2020 15:30:00 GMT',
    ].map((text) => [text, '2020-03-14T15:30Z']),
  ].flat(),
)('the date %s', async (text, iso) => {
  expect(await cellsFrom([text])).toEqual([new Date(iso)])
})

test('years before 100 keep their century', async () => {
  const texts = ['0042-01-01', '-000307-10-31']
  expect(await cellsFrom(texts)).toEqual(texts.map((text) => new Date(text)))
})

test('numbers are rounded as the language rounds them', async () => {
  const doubles = fc.sample(fc.double({ noNaN: true, noDefaultInfinity: true }), 3000)
  const ordinary = fc.sample(fc.integer(), 3000).map((whole) => whole / 7919)
  const texts = [
    ...doubles.map((x) => x.toExponential()),
    ...ordinary.flatMap((x) => [String(x), x.toPrecision(19)]),
  ]
  expect(await cellsFrom(texts)).toEqual(texts.map(Number))
})

test('the whole column decides, however late', async () => {
  const many = (cell) => new Array(5000).fill(cell)
  expect((await cellsFrom([...many('12'), '007']))[0]).toBe('12')
  expect((await cellsFrom([...many('1,234'), '2,5']))[0]).toBe(1.234)
  expect((await cellsFrom([...many('03/04/2020'), '25/04/2020']))[0]).toEqual(
    new Date('2020-04-03'),
  )
})

test('an ambiguous column stays text, and names the option that settles it', async () => {
  const dates = await readColumn(['03/04/2020', '05/06/2020'])
  expect(dates.row(0).v).toBe('03/04/2020')
  expectProblem(dates, 'ambiguous-date', /"03\/04\/2020" on line 2.*dateOrder/)
  expect(await cellsFrom(['03/04/2020'], { dateOrder: 'mdy' })).toEqual([new Date('2020-03-04')])

  const numbers = await readColumn(['1,234', '12'])
  expect(numbers.row(0).v).toBe('1,234')
  expectProblem(numbers, 'ambiguous-number', /"1,234" on line 2.*option decimal/)
  expect(await cellsFrom(['1,234'], { decimal: '.' })).toEqual([1234])
  expect(await cellsFrom(['1,234'], { decimal: ',' })).toEqual([1.234])
})

test('other columns settle the decimal mark', async () => {
  expect((await read('a;b\n1,234;2,5\n')).row(0)).toEqual({ a: 1.234, b: 2.5 })
  expect((await read('a;b\n1,234;2.5\n')).row(0)).toEqual({ a: 1234, b: 2.5 })
})

test.each([
  [['1', 'oops', '3'], /"oops" on line 3/],
  [['1.5', '2.5', '3,5'], /"3,5" on line 4/],
  [['2020-01-01', '2020-02-30', '2020-01-03'], /"2020-02-30" on line 3/],
  [['13/01/2020', '14/01/2020', '01/15/2020'], /"01\/15\/2020" on line 4/],
])('a stray in %j is missing, and reported with its line', async (cells, message) => {
  const table = await readColumn(cells)
  expect(cellsOf(table, 'v').filter((cell) => cell === null)).toHaveLength(1)
  expectProblem(table, 'invalid-cell', message)
})

test('a column with many words stays text, and says so', async () => {
  const table = await readColumn(['1', 'A1', '2', 'B2', '3', 'C3', '4', 'D4', '5'])
  expect(table.row(1).v).toBe('A1')
  expectProblem(table, 'mixed-column', /"A1" on line 3.*types/)
})

test('types and missing overrule', async () => {
  expect(await cellsFrom(['007'], { types: { v: 'number' } })).toEqual([7])
  expect(await cellsFrom(['1.50'], { types: { v: 'text' } })).toEqual(['1.50'])
  expect(await cellsFrom(['-999.0', '1'], { missing: ['-999'] })).toEqual([null, 1])
  expect(await cellsFrom(['NA', 'PE'], { missing: [] })).toEqual(['NA', 'PE'])
  await expectRefusal(readColumn(['1'], { types: { w: 'text' } }), 'unknown-column', /"w"/)
})

test.each(['a\tb\n1.234\t1,5\n2.345\t2,5', 'a\tb\n1,234\t1.5\n2,345\t2.5'])(
  'the option columns changes no value of %j',
  async (text) => {
    const table = await read(text, { columns: ['a'], limits: { cells: 2 } })
    expect(cellsOf(table, 'a')).toEqual([1234, 2345])
    expect(table.problems).toEqual((await read(text)).problems)
  },
)

test('a stray among long integers is missing, and reported with its line', async () => {
  const table = await readColumn(['9007199254740993', 'oops', '1'])
  expect(cellsOf(table, 'v')).toEqual([9007199254740993n, null, 1n])
  expectProblem(table, 'invalid-cell', /"oops" on line 3/)
})

test.each([
  [['9007199254740993', '1e3'], /"1e3" on line 3.*types/],
  [['007', '012', '1.5'], /"007" on line 2.*types/],
])('%j would lose digits as numbers, so it stays text and says so', async (cells, message) => {
  const table = await readColumn(cells)
  expect(cellsOf(table, 'v')).toEqual(cells)
  expectProblem(table, 'mixed-column', message)
})
