import { expect, test } from 'vitest'
import { expectProblem, read } from '../read.test-helper.js'

test.each([
  ['Country,2022,2021,2020\nPeru,1,2,3\n', ['Country', '2022', '2021', '2020']],
  ['land,2050,2100\nPeru,1,1950\nChad,3,4\n', ['land', '2050', '2100']],
  [',0,1\n0,5,6\n', ['c0', '0', '1']],
  ['Al,1990\nBo,1985\n', ['c0', 'c1']],
  ['Al,1950,2000\nBo,1960,\nCy,1970,2010\n', ['c0', 'c1', 'c2']],
  ['a,5\nb,2000\nc,7\nd,8\n', ['c0', 'c1']],
  ['name,n\na,2000\nb,5\n', ['name', 'n']],
  ['# name,n\na,2000\nb,5\n', ['name', 'n']],
])('%j plainly has the names %j', async (text, names) => {
  expect(await read(text)).toMatchObject({ names, problems: [] })
})

test.each([
  ['country,2020\nPeru,33.1\nChad,16\n', ['country', '2020']],
  ['# GDP data\ncountry,2020\nPeru,33.1\nChad,16\n', ['country', '2020']],
  ['land,2020,2000,2010\nPeru,1,2,3\nChad,4,5,6\n', ['land', '2020', '2000', '2010']],
])('%j is taken to have the names %j, and says so', async (text, names) => {
  const table = await read(text)
  expect(table).toMatchObject({ names, length: 2 })
  expectProblem(table, 'assumed-header', /Line \d.*option header/)
  expect(await read(text, { header: true })).toMatchObject({ names, problems: [] })
  expect(await read(text, { header: false })).toMatchObject({ length: 3, problems: [] })
})

test('a year in a title is no name', async () => {
  expect((await read('Year,2020\n\n1,2\n3,4\n')).names).toEqual(['c0', 'c1'])
})
