import { expect, test } from 'vitest'
import { cellsOf, expectRefusal, read } from '../read.test-helper.js'
import { dat, DATS, SET } from './sfa.test-helper.js'

test('reads steps, labels and mappings, in either byte order', async () => {
  const table = await read(SET, { files: DATS })
  expect(table.row(2)).toEqual({ 'wind speed': 3, c1: 6 })
  expect(table.series.times).toEqual([0, 1])
  expect(table.series.step(1).row(0)).toEqual({ 'wind speed': 7, c1: 4 })
  expect(table.mappings).toEqual([{ from: 'wind speed', to: ['x', 'color'], domain: [1, 9] }])
})

test('takes the other files as a list or from a function', async () => {
  const list = Object.entries(DATS).map(([name, bytes]) => new File([bytes], name.toUpperCase()))
  for (const files of [list, async (name) => DATS[name]]) {
    expect(cellsOf(await read(SET.replaceAll('\n', '\r'), { files }), 'c1')).toEqual([4, 5, 6])
  }
})

test('a count that reads the same both ways is settled by the range', async () => {
  const values = Array.from({ length: 65_792 }, (_, i) => 1.1 + i / 7)
  const set = 'dimensions 1\nlength 65792\ntime_step 0\n"a" none none\n'
  for (const bigEndian of [true, false]) {
    expect((await read(set, { files: { a: dat(values, bigEndian) } })).row(0)).toEqual({
      c0: Math.fround(1.1),
    })
  }
})

test.each([
  [SET, { 'a1.dat': undefined }, 'missing-file', /a1\.dat/],
  [SET, { 'a1.dat': dat([1, 2]) }, 'length-mismatch', /a1\.dat.*counts 2/],
  [SET, { 'a1.dat': dat([1, 2, 3]).subarray(0, 20) }, 'truncated-file', /2 of its 3/],
  [SET.replace('color', 'colour'), {}, 'corrupt-file', /line 6, "colour"/],
  [SET.slice(0, SET.indexOf('time_step 1')), {}, 'truncated-file', /1 time steps/],
])('refuses %#', async (set, changed, code, message) => {
  await expectRefusal(read(set, { files: { ...DATS, ...changed } }), code, message)
})
