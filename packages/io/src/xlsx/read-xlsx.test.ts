import { expect, test } from 'vitest'
import { fixture } from '../fixtures/fixture.js'
import {
  cellsOf,
  expectProblem,
  expectRefusal,
  read,
  readRows,
  rowsOf,
} from '../read.test-helper.js'
import { workbook } from './xlsx.test-helper.js'

const SITES = fixture('sites.xlsx')

test('the first sheet is read, without its title and its note', async () => {
  const table = await read(SITES)
  expect(rowsOf(table)).toEqual([
    { site: 'A & "B"', when: new Date('2021-03-01T15:30Z'), depth: 1.5, ok: true },
    { site: '007', when: new Date('1900-01-02'), depth: null, ok: false },
    { site: 'Zürich', when: new Date('2021-03-03'), depth: -2e-7, ok: true },
  ])
  expectProblem(table, 'skipped-lines', /Survey of 2021/)
  expectProblem(table, 'skipped-lines', /Row 7.*Measured by boat/)
  expectProblem(table, 'unread-arrays', /More.*option sheet/)
})

test('errors and formulas with no value are missing, and reported', async () => {
  const table = await read(SITES, { sheet: 'More' })
  expect(cellsOf(table, 'twice')).toEqual([2, null, null])
  expectProblem(table, 'invalid-cell', /B3 has a formula/)
  expectProblem(table, 'invalid-cell', /B4 holds an error/)
})

test('a sheet that is not there is refused', async () => {
  await expectRefusal(read(SITES, { sheet: 'Mor' }), 'unknown-column', /Did you mean "More"/)
})

test('rich text, the values of formulas and dates from 1904', async () => {
  expect(await readRows(workbook())).toEqual([{ 'a sum': 2, day: new Date('1904-01-02T12:00Z') }])
})

test('a sheet of many chunks loses no cell', async () => {
  const numbers = Array.from({ length: 5000 }, (_, row) => row + 0.5)
  const rows = numbers.map((n) => `<row><c><v>${n}</v></c><c t="str"><v>é&amp;${n}</v></c></row>`)
  const table = await read(workbook(`<worksheet>${rows.join('')}</worksheet>`))
  expect(cellsOf(table, 'c0')).toEqual(numbers)
  expect(cellsOf(table, 'c1')).toEqual(numbers.map((n) => `é&${n}`))
})
