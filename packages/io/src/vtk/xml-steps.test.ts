import { expect, test } from 'vitest'
import { cellsOf, expectProblem, expectRefusal, read } from '../read.test-helper.js'
import { legacy, POINTS, xml } from './vtk.test-helper.js'

const stepped = (times) =>
  xml('PolyData', (array) => {
    const heat = (steps, ...values) =>
      array('T', Float32Array.from(values)).replace('Name', `TimeStep="${steps}" Name`)
    return `<PolyData TimeValues="${times}"><Piece NumberOfPoints="4">
      <PointData>${heat('0', 1, 2, 3, 4)}${heat('1 2', 5, 6, 7, 8)}</PointData>
      <Points>${array('', POINTS, 3)}</Points></Piece></PolyData>`
  })

test('the steps in one file become a series', async () => {
  const table = await read(stepped('0.5 1 4'))
  expect([table.names, table.series.times]).toEqual([
    ['position', 'T'],
    [0.5, 1, 4],
  ])
  expect(cellsOf(table, 'T')).toEqual([1, 2, 3, 4])
  expect((await table.series.load(2)).row(1)).toEqual({ position: [3, 0, 0], T: 6 })
})

test('a step with no time is refused', async () => {
  await expectRefusal(read(stepped('0.5 1')), 'corrupt-file', /TimeValues/)
})

test('the commonest length of field data makes the table', async () => {
  const [one, two] = [Float32Array.of(9), Float32Array.of(1, 2)]
  const table = await read(
    legacy(false, 'FIELD f 3', 'note 1 1 float', one, 'a 1 2 float', two, 'b 1 2 float', two),
  )
  expect(table).toMatchObject({ length: 2, names: ['a', 'b'] })
  expectProblem(table, 'unread-arrays', /"note"/)
})
