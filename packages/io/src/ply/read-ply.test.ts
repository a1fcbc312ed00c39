import { expect, test } from 'vitest'
import { facesOf, topologyOf } from '#core'
import { cellsOf, expectProblem, expectRefusal, read } from '../read.test-helper.js'
import { binaryPly, TEXT_PLY } from './ply.test-helper.js'

test.each([
  ['text', TEXT_PLY],
  ['text with CRLF', TEXT_PLY.replaceAll('\n', '\r\n')],
  ['little-endian', binaryPly(false)],
  ['big-endian', binaryPly(true)],
])('%s gives vertices, and faces as triangles', async (_, file) => {
  const table = await read(file)
  expect(table.row(2)).toEqual({ position: [1, 1, 0.5], red: 7 })
  expect(cellsOf(table, 'red')).toEqual([9, 8, 7, 255])
  expect([...facesOf(table, topologyOf(table, 'test')).triangles]).toEqual([
    0, 1, 2, 0, 2, 3, 3, 2, 0,
  ])
  expectProblem(table, 'unread-arrays', /face\.flag/)
})

test('faces stay when columns are chosen', async () => {
  const table = await read(TEXT_PLY, { columns: ['position'] })
  expect([table.names, [...table.extras.topology.offsets]]).toEqual([['position'], [0, 4, 7]])
})

test.each([
  ['3 3 2 0', '3 3 2 4', 'corrupt-file', /face 1 joins vertex 4/],
  ['0 255', '0 256', 'corrupt-file', /256, which is no uchar/],
  ['1 0 0 8', '1 0 0 8 8', 'corrupt-file', /line 14/],
  ['vertex 4', 'vertex 4000000000', 'truncated-file', /4000000000/],
  ['float z', 'real z', 'corrupt-file', /real z/],
])('%s as %s is refused', async (sound, damaged, code, message) => {
  await expectRefusal(read(TEXT_PLY.replace(sound, damaged)), code, message)
})
