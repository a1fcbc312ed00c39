import { expect, test } from 'vitest'
import { expectRefusal, read, readRows } from '../read.test-helper.js'

const WATER = '2\nfour words of comment\nO 0 0 0.5\nH 0 1 -1\n'

test.each(['water.xyz', ''])('a file named %j gives elements and positions', async (name) => {
  expect(await readRows(WATER, { name })).toEqual([
    { element: 'O', position: [0, 0, 0.5] },
    { element: 'H', position: [0, 1, -1] },
  ])
})

test('extended XYZ names its properties, and its frames are a series', async () => {
  const properties = 'Properties=species:S:1:pos:R:3:fixed:L:1:force:R:2'
  const frame = (time, x) => `1\r\nTime=${time} ${properties}\r\nCu ${x} 2 3 T 4 5\r\n`
  const { series } = await read(frame(0.5, 1) + frame(2, 7))
  expect(series.times).toEqual([0.5, 2])
  expect(series.step(1).row(0)).toEqual({
    element: 'Cu',
    position: [7, 2, 3],
    fixed: true,
    force: [4, 5],
  })
})

test.each(['1 2 3\n4 5 6\n', '2\n1 2 3 4\n5 6 7 8\n'])(
  'plain columns stay so: %j',
  async (text) => {
    const table = await read(text, { name: 'cloud.xyz' })
    expect([table.length, table.has('element')]).toEqual([2, false])
  },
)

test.each([
  [`${WATER}2\n\nO 0 0 0\n`, 'truncated-file', /1 of 2 atoms/],
  [`${WATER}H 1 1 1\n`, 'corrupt-file', /line 5/],
  [WATER.replace('-1', 'x'), 'corrupt-file', /line 4 has "x"/],
])('%j is refused', async (text, code, message) => {
  await expectRefusal(read(text), code, message)
})

test.each([
  WATER.replace('four words of comment', 'frame 1 0.5 -76.4'),
  WATER.replace('four words of comment', '10.0 10.0 10.0 90'),
  `\n${WATER}`,
])('%j has two atoms', async (text) => {
  const rows = await readRows(text, { name: 'water.xyz' })
  expect(rows.map(({ element }) => element)).toEqual(['O', 'H'])
})

test.each(['2\nwat', '2\nwater\nO', '2\nwater\nO 0 0'])('%j is cut short', async (text) => {
  await expectRefusal(read(text, { name: 'water.xyz' }), 'truncated-file', /of 2 atoms/)
})

test('a time may be in quotes', async () => {
  const { series } = await read('1\nTime="5"\nO 0 0 1\n1\nTime="7"\nO 0 0 2\n')
  expect(series.times).toEqual([5, 7])
})

test.each(['2', '2020'])('a table of lettered rows below %s is no molecule', async (title) => {
  const rows = await readRows(`${title}\nsite jan feb mar\nA 1 2 3\nB 4 5 6\n`)
  expect(rows[1]).toEqual({ site: 'B', jan: 4, feb: 5, mar: 6 })
})
