import { zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { expectProblem, expectRefusal, read, rowsOf } from '../read.test-helper.js'
import { npy } from './npy.test-helper.js'

const numbers = (...values) => npy("'<f8'", `(${values.length},)`, Float64Array.from(values))
const PICKLED = npy("'|O'", '()', 'pickle')

test('a pickled array is left out, unless it is asked for or is all there is', async () => {
  const file = zipSync({ 'meta.npy': PICKLED, 'm.npy': numbers(7) })
  const table = await read(file)
  expect(rowsOf(table)).toEqual([{ m: 7 }])
  expectProblem(table, 'unread-arrays', /"meta".*pickled/)
  await expectRefusal(read(file, { array: 'meta' }), 'pickled-data')
  await expectRefusal(read(zipSync({ 'meta.npy': PICKLED })), 'pickled-data')
})

test('of two lengths that are as common, the longer makes the table', async () => {
  const table = await read(zipSync({ 'box.npy': numbers(1, 2), 'm.npy': numbers(3, 4, 5) }))
  expect(table).toMatchObject({ length: 3, names: ['m'] })
  expectProblem(table, 'unread-arrays', /"box"/)
})
