import { describe, expect, test } from 'vitest'
import { cellsOf, expectProblem, expectRefusal, read, readRows } from '../read.test-helper.js'
import { legacy, POINTS } from './vtk.test-helper.js'

const count = (length) => Float32Array.from({ length }, (_, i) => i)

describe.each([false, true])('binary: %s', (binary) => {
  const file = (...parts) => legacy(binary, ...parts)
  const positions = async (parts, cells = false) =>
    cellsOf(await read(file(...parts), { cells }), 'position')
  const CLOUD = ['DATASET POLYDATA', 'POINTS 4 float', POINTS]

  test('every kind of attribute', async () => {
    // prettier-ignore
    const table = await read(file(
      'DATASET POLYDATA', 'FIELD meta 1', 'TIME 1 1 double', Float64Array.of(2), 'POINTS 4 float', POINTS,
      'METADATA\nCOMPONENT_NAMES\n\ny\n\nINFORMATION 0\n', 'point_data 4',
      'SCALARS caf%C3%A9%20au%20lait short 2\nLOOKUP_TABLE own', Int16Array.from(count(8)),
      'LOOKUP_TABLE own 1', binary ? Uint8Array.of(0, 0, 0, 255) : Float32Array.of(0, 0, 0, 1),
      'VECTORS v float', count(12), 'NORMALS n float', count(12), 'TENSORS t float', count(36),
      'COLOR_SCALARS grey 1', binary ? Uint8Array.of(0, 51, 0, 0) : Float64Array.of(0, 0.2, 0, 0),
      'FIELD f 2', '__proto__ 1 4 vtktypeint64', BigInt64Array.of(0n, 2n ** 60n + 1n, 0n, 0n),
      'name 1 4 string', binary ? Uint8Array.of(192, 195, 97, 32, 98, 192, 192) : '\na%20b\n\n',
    ))
    expect(table.row(1)).toEqual({
      position: [3, 0, 0],
      'café au lait': [2, 3],
      v: [3, 4, 5],
      n: [3, 4, 5],
      t: [9, 10, 11, 12, 13, 14, 15, 16, 17],
      grey: 51,
      ['__proto__']: 2n ** 60n + 1n,
      name: 'a b',
    })
  })

  test('an image', async () => {
    const parts = [
      'DATASET STRUCTURED_POINTS',
      'DIMENSIONS 2 2 1',
      'ORIGIN 1 2 3',
      'ASPECT_RATIO 2 4 1',
    ]
    expect(await positions(parts)).toEqual([
      [1, 2, 3],
      [3, 2, 3],
      [1, 6, 3],
      [3, 6, 3],
    ])
    expect(await positions(parts, true)).toEqual([[2, 4, 3]])
  })

  test('a rectilinear grid', async () => {
    const parts = [
      'DATASET RECTILINEAR_GRID',
      'DIMENSIONS 3 1 1',
      'X_COORDINATES 3 int',
      Int32Array.of(0, 1, 5),
      'Y_COORDINATES 1 float',
      count(1),
      'Z_COORDINATES 1 double',
      Float64Array.of(7),
    ]
    expect(await positions(parts)).toEqual([
      [0, 0, 7],
      [1, 0, 7],
      [5, 0, 7],
    ])
    expect(await positions(parts, true)).toEqual([
      [0.5, 0, 7],
      [3, 0, 7],
    ])
  })

  test('a curvilinear grid', async () => {
    expect(
      await positions(
        ['DATASET STRUCTURED_GRID', 'DIMENSIONS 2 1 2', 'POINTS 4 float', POINTS],
        true,
      ),
    ).toEqual([[0.75, 0.75, 1]])
  })

  test('lines come before polygons, whatever their order in the file', async () => {
    const parts = [
      ...CLOUD,
      'POLYGONS 1 4',
      Int32Array.of(3, 0, 1, 2),
      'LINES 2 2',
      'OFFSETS vtktypeint64',
      BigInt64Array.of(0n, 2n),
      'CONNECTIVITY vtktypeint32',
      Int32Array.of(0, 3),
      'CELL_DATA 2',
      'SCALARS s float\nLOOKUP_TABLE default',
      count(2),
    ]
    expect(await readRows(file(...parts), { cells: true })).toEqual([
      { position: [0, 0, 2], s: 0 },
      { position: [1, 1, 0], s: 1 },
    ])
    expectProblem(await read(file(...parts)), 'unread-arrays', /"s".*cells: true/)
  })

  test("a polyhedron's centre is that of its points, not of its list of faces", async () => {
    const faces = Int32Array.of(17, 4, 3, 0, 1, 2, 3, 0, 1, 3, 3, 1, 2, 3, 3, 0, 2, 3)
    const parts = [
      'DATASET UNSTRUCTURED_GRID',
      'POINTS 4 float',
      POINTS,
      'CELLS 1 18',
      faces,
      'CELL_TYPES 1',
      Int32Array.of(42),
    ]
    expect(await positions(parts, true)).toEqual([[0.75, 0.75, 1]])
  })

  test('field data alone', async () => {
    expect(await readRows(file('FIELD f 1', 'a 1 2 float', count(2)))).toEqual([{ a: 0 }, { a: 1 }])
  })

  test.each([
    [['DATASET POLYDATA', 'POINTS 2000000000 float', POINTS], 'truncated-file', /line|offset/],
    [['DATASET STRUCTURED_POINTS', 'DIMENSIONS 400 400 400'], 'too-large', /nearly all empty/],
    [
      [...CLOUD, 'POINT_DATA 3', 'SCALARS s float', count(3)],
      'corrupt-file',
      /4 points, but data for 3/,
    ],
    [[...CLOUD, 'WHATEVER 1', 'more'], 'corrupt-file', /"WHATEVER"/],
  ])('refuses %#', async (parts, code, message) => {
    await expectRefusal(read(file(...parts)), code, message)
  })

  test('refuses a cell with a point that does not exist', async () => {
    await expectRefusal(
      positions([...CLOUD, 'VERTICES 1 2', Int32Array.of(1, 4)], true),
      'corrupt-file',
      /point 4/,
    )
  })
})

test('names the line of a word among numbers', async () => {
  await expectRefusal(
    read(legacy(false, 'DATASET POLYDATA', 'POINTS 2 float', '0 nan 0', '1 oops 1')),
    'corrupt-file',
    /line 7 has "oops"/,
  )
})
