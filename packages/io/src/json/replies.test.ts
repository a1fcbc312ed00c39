import { describe, expect, test } from 'vitest'
import { cellsOf, expectProblem, expectRefusal, read, rowsOf } from '../read.test-helper.js'
import { mesh } from '../vtk/vtk.test-helper.js'

const json = JSON.stringify
const ROWS = [
  { a: 1, b: 2 },
  { a: 3, b: 4 },
]
const ARRAYS = ROWS.map(Object.values)
const LIST = ['a', 'b'].map((name) => ({ name, datatype: 'double' }))

test.each([
  { metadata: LIST, data: ARRAYS },
  { meta: LIST, data: ROWS, rows: 2 },
  { columns: LIST, rows: ARRAYS },
  { fields: ['a', 'b'], data: ARRAYS },
])('rows beside a list of their columns are the table: %#', async (reply) => {
  const table = await read(json(reply))
  expect([rowsOf(table), table.problems]).toEqual([ROWS, []])
})

test.each([
  { notes: [{ by: 'Al' }], data: [...ARRAYS, [5, 6]] },
  { notes: [{ by: 'Al' }], data: { rows: ROWS } },
])('what else may hold rows is named: %#', async (reply) => {
  expectProblem(await read(json(reply)), 'unread-arrays', /"data"/)
})

test('records of x, y and z are vectors, whatever their order', async () => {
  const p = [{ x: 1, y: 2, z: 3 }, null, { z: 6, y: null, x: 4 }]
  const table = await read(json(p.map((cell) => ({ p: cell }))))
  expect(cellsOf(table, 'p')).toEqual([[1, 2, 3], null, [4, null, 6]])
  expect([table.row(2).p.x, table.row(2).p.z]).toEqual([4, 6])
})

test.each([
  { x: 3, y: 4, name: 'a' },
  { x: 3, y: 'a' },
  { x: 3, q: 4 },
])('the record %j keeps its column as it is', async (other) => {
  const p = [{ x: 1, y: 2 }, other]
  expect(cellsOf(await read(json(p.map((cell) => ({ p: cell })))), 'p')).toEqual(p)
})

describe('a ParaView .series', () => {
  const series = (...files) => new Blob([json({ 'file-series-version': '1.0', files })])
  const bytesOf = async (blob) => new Uint8Array(await blob.arrayBuffer())

  test('gives its files as steps, in the order of time', async () => {
    const file = series({ name: 'b.vtu', time: 2.5 }, { name: 'a.vtu', time: 1 })
    const files = { 'a.vtu': mesh(), 'b.vtu': mesh({}, [5, 6, 7, 8]) }
    const table = await read(await bytesOf(file), { files })
    expect([table.series.times, cellsOf(table, 'a & b')]).toEqual([
      [1, 2.5],
      [1, 2, 3, 4],
    ])
    expect(cellsOf(await table.series.load(1), 'a & b')).toEqual([5, 6, 7, 8])
  })

  test('may not name itself, or a file with no name', async () => {
    const file = series({ name: 'a.series', time: 0 })
    await expectRefusal(read(await bytesOf(file), { files: () => file }), 'corrupt-file', /series/)
    await expectRefusal(read(await bytesOf(series({ time: 0 }))), 'corrupt-file', /entry 1/)
  })
})
