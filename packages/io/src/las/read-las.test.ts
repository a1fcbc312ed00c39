import { expect, test } from 'vitest'
import { fixture } from '../fixtures/fixture.js'
import { laz } from '../laz.js'
import { cellsOf, expectProblem, expectRefusal, read } from '../read.test-helper.js'

const formats = [laz]

test.each(['points.las', 'points.laz'])('%s gives what laspy wrote', async (name) => {
  const table = await read(fixture(name), { formats })
  // Single precision would lose the last millimetre.
  expect(table.row(0).position).toEqual([600_000.125, 5_000_000.001, 1])
  expect(table.row(2)).toMatchObject({
    position: [600_002, 5_000_004, -3],
    intensity: 65_535,
    classification: 200,
    return_number: 9,
    number_of_returns: 15,
    red: 9,
  })
  expect(cellsOf(table, 'withheld')).toEqual([0, 1, 0])
  expect(cellsOf(table, 'height')).toEqual([10.5, 8, 12])
  expect(table.problems).toEqual([])
})

test('LAS 1.2 packs its flags in other bits', async () => {
  const table = await read(fixture('legacy.las'))
  expect(table.row(1)).toMatchObject({ classification: 6, withheld: 1, number_of_returns: 3 })
  expect(table.row(2)).toMatchObject({ classification: 31, withheld: 0, return_number: 5, red: 9 })
})

test('a point outside the stated bounds is reported', async () => {
  const bytes = fixture('points.las')
  const pointLength = 38
  bytes[bytes.length - pointLength + 3] = 1
  expectProblem(await read(bytes), 'outside-bounds', /may be damaged/)
})

test('without its decoder, LAZ names the import', async () => {
  await expectRefusal(read(fixture('points.laz')), 'unknown-format', /glyphfield\/io\/laz/)
})

test('the decoder leaves no handlers on the process', async () => {
  const counts = () =>
    ['uncaughtException', 'unhandledRejection'].map((e) => process.listenerCount(e))
  const before = counts()
  await read(fixture('points.laz'), { formats })
  expect(counts()).toEqual(before)
})
