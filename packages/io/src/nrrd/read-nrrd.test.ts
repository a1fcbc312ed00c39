import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { cellsOf, expectRefusal, join, ordered, read, rowsOf } from '../read.test-helper.js'

const nrrd = (fields, data) =>
  join(`NRRD0005\n# note\nkey:=value\n${fields.replaceAll('; ', '\n')}\n\n`, data)
const text = (fields, data) => nrrd(`type: double; encoding: ascii; ${fields}`, data)
const PLANE =
  'type: short; endian: big; dimension: 2; sizes: 2 2; space directions: (0,2,0) (1, 0, 1); space origin: (10,20,30)'
const SHORTS = ordered(Int16Array.of(1, -2, 3, 400), true)

test.each([
  ['raw', SHORTS],
  ['gzip', gzipSync(SHORTS)],
  ['hex', '0001fffe\n00030190\n'],
  ['text', '1 -2\n3 400\n'],
  ['raw; line skip: 1; byte skip: 1', join('skip\n!', SHORTS)],
  ['raw; byte skip: -1', join('skip', SHORTS)],
  ['raw; data file: plane.raw', ''],
])('%s gives positions from the origin and directions', async (encoding, data) => {
  const file = nrrd(`${PLANE}; encoding: ${encoding}`, data)
  expect(rowsOf(await read(file, { files: { 'plane.raw': SHORTS } }))).toEqual([
    { position: [10, 20, 30], value: 1 },
    { position: [10, 22, 30], value: -2 },
    { position: [11, 20, 31], value: 3 },
    { position: [11, 22, 31], value: 400 },
  ])
})

test('components may lie along the slowest axis', async () => {
  const table = await read(
    text('dimension: 2; sizes: 2 3; kinds: domain vector; spacings: 5 nan', '1 2 3 4 5 6'),
  )
  expect(table.row(1)).toEqual({ position: [5, 0, 0], value: [2, 4, 6] })
})

test('tensors are put in the order xx yy zz xy yz xz, and masked', async () => {
  const fields = 'dimension: 2; sizes: 7 2; kinds: 3D-masked-symmetric-matrix space'
  const table = await read(text(fields, '1 11 12 13 22 23 33  0 1 1 1 1 1 1'))
  expect(cellsOf(table, 'value')).toEqual([[11, 22, 33, 12, 23, 13], null])
  expect(cellsOf(table, 'confidence')).toEqual([1, 0])
})

test.each([
  ['vector', '1 2 3', [-2, 1, 3]],
  ['3D-symmetric-matrix', '11 12 13 22 23 33', [22, 11, 33, -12, 13, -23]],
])('a %s is turned out of its measurement frame', async (kind, data, expected) => {
  // A quarter turn: the frame's x lies along y, and its y against x.
  const frame = 'measurement frame: (0,1,0) (-1,0,0) (0,0,1)'
  const file = text(
    `dimension: 2; sizes: ${expected.length} 1; kinds: ${kind} space; ${frame}`,
    data,
  )
  expect((await read(file)).row(0).value).toEqual(expected)
})

test('an axis of time becomes a series', async () => {
  const { series } = await read(
    text('dimension: 2; sizes: 2 2; kinds: space time; spacings: 1 0.5', '1 2 3 4'),
  )
  expect([series.times, cellsOf(series.step(1), 'value')]).toEqual([
    [0, 0.5],
    [3, 4],
  ])
})

test('bzip2 is refused by name', async () => {
  await expectRefusal(read(nrrd(`${PLANE}; encoding: bz2`, 'BZ')), 'unsupported-format', /bzip2/)
})

test.each(['\r', '\r\n', '  \n'])('lines may end in %j', async (end) => {
  const lines = [
    'NRRD0004',
    'type: float',
    'dimension: 1',
    'sizes: 2',
    'encoding: ascii',
    '',
    '4',
    '5',
  ]
  expect(cellsOf(await read(lines.join(end)), 'value')).toEqual([4, 5])
})

test.each(['', '; kinds: space time'])(
  'the fourth coordinate of a space is time%s',
  async (kinds) => {
    const space = 'space: RAST; space directions: (1,0,0,0) (0,0,0,5); space origin: (0,0,0,10)'
    const { series } = await read(text(`dimension: 2; sizes: 2 2; ${space}${kinds}`, '1 2 3 4'))
    expect(series.times).toEqual([10, 15])
    expect(series.step(1).row(1)).toEqual({ position: [1, 0, 0], value: 4 })
  },
)

test('an axis through both space and time is refused', async () => {
  const file = text('dimension: 1; sizes: 2; space directions: (1,0,0,5)', '1 2')
  await expectRefusal(read(file), 'unsupported-format', /space and time/)
})

test('a first axis with no spacing is that of the components', async () => {
  const table = await read(text('dimension: 2; sizes: 3 2; spacings: nan 2', '1 2 3 4 5 6'))
  expect(table.row(1)).toEqual({ position: [2, 0, 0], value: [4, 5, 6] })
})
