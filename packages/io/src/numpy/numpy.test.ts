import { zipSync } from 'fflate'
import { expect, test } from 'vitest'
import {
  cellsOf,
  expectProblem,
  expectRefusal,
  join,
  ordered,
  read,
  readRows,
} from '../read.test-helper.js'
import { npy } from './npy.test-helper.js'

const MATRIX = [
  { c0: 1, c1: 2, c2: 3 },
  { c0: 4, c1: 5, c2: 6 },
]

test.each([
  ['f8', Float64Array],
  ['f4', Float32Array],
  ['i2', Int16Array],
  ['u4', Uint32Array],
])('%s in both byte orders and both layouts', async (code, Type) => {
  for (const order of '<>') {
    const file = (values, fortran) =>
      npy(`'${order}${code}'`, '(2, 3)', ordered(Type.from(values), order === '>'), fortran)
    expect(await readRows(file([1, 2, 3, 4, 5, 6], false))).toEqual(MATRIX)
    expect(await readRows(file([1, 4, 2, 5, 3, 6], true))).toEqual(MATRIX)
  }
})

// prettier-ignore
test.each([
  ['<f2', Uint16Array.of(0x3c00, 0xc100, 0x0001, 0x7e00), [1, -2.5, 2 ** -24, null]],
  ['|b1', Uint8Array.of(1, 0), [true, false]],
  ['<i8', BigInt64Array.of(2n ** 60n, -1n), [2n ** 60n, -1n]],
  ['<c8', Float32Array.of(1, 2), [[1, 2]]],
  ['<M8[D]', BigInt64Array.of(1n, -(2n ** 63n)), [new Date('1970-01-02'), null]],
  ['<M8[ns]', BigInt64Array.of(1584199800123000000n), [new Date('2020-03-14T15:30:00.123Z')]],
  ['<U2', Uint32Array.of(233, 0, 97, 98), ['é', 'ab']],
  ['|S3', 'ab\0', ['ab']],
])('the type %s', async (code, data, cells) => {
  expect(cellsOf(await read(npy(`'${code}'`, `(${cells.length},)`, data)), 'c0')).toEqual(cells)
})

test('a structured type names its columns, past padding and nesting', async () => {
  const descr = "[('id', '|u1'), ('', '|V3'), ('v', '>f4', (2,)), ('in', [('__proto__', '<i2')])]"
  const data = join(
    Uint8Array.of(7, 0, 0, 0),
    ordered(Float32Array.of(1.5, 2), true),
    Int16Array.of(-3),
  )
  expect(await readRows(npy(descr, '(1,)', data))).toEqual([
    { id: 7, v: [1.5, 2], 'in.__proto__': -3 },
  ])
})

test('a volume has a row per element, and a stack of 3×3 matrices a row per tensor', async () => {
  const volume = await read(npy("'|u1'", '(2, 1, 2)', Uint8Array.of(1, 3, 2, 4), true))
  expect(volume.row(2)).toEqual({ c0: 3, position: [1, 0, 0] })
  const nine = [1, 2, 3, 4, 5, 6, 7, 8, 9]
  expect(await readRows(npy("'|u1'", '(1, 3, 3)', Uint8Array.from(nine)))).toEqual([{ c0: nine }])
})

test.each([0, 6])('an archive at level %i has a column per array', async (level) => {
  const archive = zipSync(
    {
      'dt.npy': npy("'<f8'", '()', Float64Array.of(0.1)),
      'mass.npy': npy("'<f4'", '(2,)', Float32Array.of(7, 8)),
      'position.npy': npy("'|u1'", '(2, 3)', Uint8Array.of(1, 2, 3, 4, 5, 6)),
    },
    { level },
  )
  const table = await read(archive)
  expect(table.row(1)).toEqual({ mass: 8, position: [4, 5, 6] })
  expectProblem(table, 'unread-arrays', /"dt"/)
  expect(await readRows(archive, { array: 'position' })).toEqual(MATRIX)
})

test.each([
  [npy("'|O'", '(1,)', 'pickle'), 'pickled-data'],
  [npy("[('a', '<f4'), ('b', '|O')]", '(1,)', 'pickle'), 'pickled-data'],
  [npy("'<f8'", '(90000000, 3)', 'short'), 'truncated-file'],
  [npy("'<f8'", '(-1,)', ''), 'corrupt-file'],
  [npy("'<f16'", '(1,)', new Uint8Array(16)), 'unsupported-format'],
  [zipSync({ 'xl/workbook.xml': new Uint8Array(1) }), 'unknown-format'],
])('refuses %#', async (file, code) => {
  await expectRefusal(read(file), code)
})
