import { describe, expect, test } from 'vitest'
import { expectProblem, read } from '../read.test-helper.js'

const [MARCH, APRIL] = [new Date('2020-03-04'), new Date('2020-04-03')]
const csv = (columns) => {
  const cells = Object.values(columns)
  const rows = cells[0].map((_, row) => cells.map((column) => column[row]))
  return [Object.keys(columns), ...rows].map((row) => row.join('\t')).join('\n')
}

describe.each(Object.entries({ CSV: csv, JSON: JSON.stringify }))('%s', (_, spell) => {
  test.each([
    [{ t: ['03.04.2020', '12.25.2020'] }, {}, MARCH],
    [{ t: ['03.04.2020', '25.12.2020'] }, {}, APRIL],
    [{ t: ['03.04.2020'] }, { dateOrder: 'mdy' }, MARCH],
    [{ t: ['03.04.2020'], u: ['12.25.2020'] }, {}, MARCH],
    [{ t: ['03/04/2020'], u: ['25/12/2020'] }, {}, APRIL],
    [{ t: ['03/04/2020'], u: ['12/25/2020'] }, { columns: ['t'] }, MARCH],
  ])('the order of %j with %j is settled', async (columns, options, first) => {
    const table = await read(spell(columns), options)
    expect([table.row(0).t, table.problems]).toEqual([first, []])
  })

  test('dates with points fall back on the day first, and say so', async () => {
    const table = await read(spell({ t: ['03.04.2020'] }))
    expect(table.row(0).t).toEqual(APRIL)
    expectProblem(table, 'ambiguous-date', /"03.04.2020".*day first.*dateOrder/)
  })

  test('dates with slashes among them have no fallback', async () => {
    const table = await read(spell({ t: ['03.04.2020', '05/06/2020'] }))
    expect(table.row(0).t).toBe('03.04.2020')
    expectProblem(table, 'ambiguous-date', /"05\/06\/2020".*stays text/)
  })

  test('a date against the option is a stray', async () => {
    const table = await read(spell({ t: ['03.04.2020', '25.12.2020'] }), { dateOrder: 'mdy' })
    expect(table.row(1).t).toBe(null)
    expectProblem(table, 'invalid-cell', /"25.12.2020"/)
  })

  test('a year of two digits is reported', async () => {
    const table = await read(spell({ t: ['25/12/20'] }), { types: { t: 'date' } })
    expectProblem(table, 'assumed-century', /"25\/12\/20"/)
  })
})
