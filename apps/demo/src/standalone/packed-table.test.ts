import fc from 'fast-check'
import { timeSeries, toTable, vectorColumn } from 'glyphfield/core'
import { readData } from 'glyphfield/io'
import { expect, test } from 'vitest'
import { HOSTILE_NAMES } from '../../test/hostile-names.js'
import { readBlocks, writeBlocks } from './data-blocks.js'
import { packTable, unpackTable } from './packed-table.js'
import { deserialize, serialize } from './serialize.js'

const ignore = () => undefined
const stored = async (value) =>
  deserialize(await readBlocks(await writeBlocks(serialize(value), ignore)))
const copyOf = async (table, columns = table.names) =>
  unpackTable(await stored(await packTable({ table, columns, withTopology: true })))
const cellsOf = (column) => Array.from({ length: column.length }, (_, row) => column.get(row))

test('any value comes back as it was', async () => {
  const anything = fc.anything({
    key: fc.oneof(fc.string(), fc.constantFrom('__proto__', 'typed')),
    stringUnit: 'binary',
    withBigInt: true,
    withDate: true,
    withMap: true,
    withTypedArray: true,
  })
  await fc.assert(
    fc.asyncProperty(anything, async (value) => void expect(await stored(value)).toEqual(value)),
  )
  const awkward = [-0, NaN, -Infinity, '\ud800', ['bigint', '1'], BigInt64Array.of(-(2n ** 63n))]
  expect(await stored(awkward)).toEqual(awkward)
})

test('data of several blocks comes back, and is refused with one block missing', async () => {
  const noise = new Uint8Array(7_000_000).map(() => Math.random() * 256)
  const blocks = await writeBlocks([noise], ignore)
  expect(blocks).toHaveLength(3)
  expect(Buffer.from(await readBlocks(blocks)).equals(noise)).toBe(true)
  await expect(readBlocks(blocks.slice(0, 2))).rejects.toThrow()
})

test.each([
  ['number', [0.1, null, -0, 1e-310]],
  ['number', [1, 2, 'a word', 2n ** 60n + 1n]],
  ['bigint', [2n ** 63n + 1n, null, -5n]],
  ['date', [new Date('1850-02-03T04:05:06.789Z'), null, new Date(0)]],
  ['boolean', [true, null, false]],
  ['category', ['12', null, '', '2020-01-01', ...HOSTILE_NAMES]],
  ['vector', [[1, 2, 3], null, [0.1, null, 3], [4, 5]]],
  ['vector', [[1, 2, 3, 4, 5, 6, 7, 8, 9], null]],
  ['object', [{ a: [1n, new Date(5)] }, null, JSON.parse('{"__proto__": 1}')]],
])('a column of type %s keeps its cells: case %#', async (type, cells) => {
  const table = toTable({ cells })
  const column = (await copyOf(table)).column('cells')
  expect(column.type).toBe(type)
  expect(cellsOf(column)).toEqual(cells)
  const { values, size, invalid } = table.column('cells')
  expect([column.values, column.size, column.invalid]).toEqual([values, size, invalid])
})

test('typed arrays keep their precision, and the rest of their buffer stays behind', async () => {
  const buffer = Float32Array.of(777, 0.1, 0.2, 0.3, 0.4, 777)
  const table = toTable({ at: vectorColumn(buffer.subarray(1, 5), 2), n: Int8Array.of(-3, 4) })
  const copy = await copyOf(table)
  expect(copy.column('at').values).toEqual(Float32Array.of(0.1, 0.2, 0.3, 0.4))
  expect(copy.column('n').values).toEqual(Int8Array.of(-3, 4))
  expect([...new Float32Array(copy.column('at').values.buffer)]).not.toContain(777)
})

test('a mesh keeps its cells', async () => {
  const vtk = `# vtk DataFile Version 3.0\nmesh\nASCII\nDATASET UNSTRUCTURED_GRID
POINTS 4 float\n0 0 0 1 0 0 0 1 0 0 0 1\nCELLS 1 5\n4 0 2 1 3\nCELL_TYPES 1\n10\n`
  const { extras } = await copyOf(await readData(new File([vtk], 'mesh.vtk')))
  expect(extras.topology).toMatchObject({
    types: Uint8Array.of(10),
    offsets: Uint32Array.of(0, 4),
    corners: Uint32Array.of(0, 2, 1, 3),
    position: 'position',
  })
})

test('a series keeps its dates and every step, also those that had not been loaded', async () => {
  const times = [new Date('2001-01-01'), new Date('2002-01-01')]
  const first = { a: [1], other: [9] }
  const series = timeSeries([first, async () => ({ a: [2, 3], other: [9, 9] })], { times })
  const copy = await copyOf(Object.assign(toTable(first), { series }), ['a'])
  expect(copy.series).toMatchObject({ dated: true, times: times.map(Number) })
  expect([copy.row(0), copy.series.step(1).row(1)]).toEqual([{ a: 1 }, { a: 3 }])
})

test('notes on the file come along only for the columns that do', async () => {
  const rows = Array.from({ length: 200 }, (_, row) => ({ shown: row, secret: row }))
  const table = await readData(
    new File([JSON.stringify([...rows, { shown: 'x', secret: 'y' }])], 'a.json'),
  )
  expect(table.problems.map(({ label }) => label)).toEqual(['shown', 'secret'])
  expect((await copyOf(table, ['shown'])).problems.map(({ label }) => label)).toEqual(['shown'])
})
