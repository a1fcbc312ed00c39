import { expect, test } from 'vitest'
import { cellsOf, expectRefusal, read, readRows } from '../read.test-helper.js'
import { mesh, POINTS, xml } from './vtk.test-helper.js'

const WAYS = ['binary', 'raw', 'base64'].flatMap((format) =>
  ['', 'ZLib', 'LZ4'].flatMap((packing) =>
    [0, 1, 2, 3].map((bits) => ({ format, packing, big: bits > 1, wide: bits % 2 > 0 })),
  ),
)

test.each([{ format: 'ascii' }, ...WAYS])('%j', async (way) => {
  expect((await read(mesh(way))).row(3)).toEqual({ position: [0, 0, 4], 'a & b': 4 })
  expect(await readRows(mesh(way), { cells: true })).toEqual([
    { position: [1, 1, 0], id: 7 },
    { position: [0, 0, 2], id: 8 },
  ])
})

test('an image turns by its direction, from an extent that is not at 0', async () => {
  const file = xml(
    'ImageData',
    () =>
      '<ImageData Origin="10 20 30" Spacing="2 1 1" Direction="0 -1 0 1 0 0 0 0 1"><Piece Extent="1 2 3 3 -1 -1"/></ImageData>',
  )
  expect(cellsOf(await read(file), 'position')).toEqual([
    [7, 22, 29],
    [7, 24, 29],
  ])
  expect(cellsOf(await read(file, { cells: true }), 'position')).toEqual([[7, 23, 29]])
})

test('pieces of a grid share their border', async () => {
  const piece = (
    array,
    x,
    values,
  ) => `<Piece Extent="${x} ${x + 1} 0 1 0 0"><PointData>${array('v', Uint8Array.from(values))}</PointData>
    <Coordinates>${[[x * 10, x * 10 + 10], [0, 1], [5]].map((axis) => array('', Float32Array.from(axis))).join('')}</Coordinates></Piece>`
  const table = await read(
    xml(
      'RectilinearGrid',
      (array) =>
        `<RectilinearGrid>${piece(array, 1, [2, 3, 5, 6])}${piece(array, 0, [1, 2, 4, 5])}</RectilinearGrid>`,
    ),
  )
  expect(cellsOf(table, 'v')).toEqual([1, 2, 3, 4, 5, 6])
  expect(table.row(5).position).toEqual([20, 1, 5])
})

test('pieces of a mesh follow one another, each with its own points', async () => {
  const piece = (array, point) => `<Piece NumberOfPoints="4" NumberOfVerts="1"><Points>${array(
    '',
    POINTS.map((x) => x * point),
    3,
  )}</Points>
    <Verts>${array('connectivity', Int32Array.of(point))}${array('offsets', Int32Array.of(1))}</Verts></Piece>`
  const file = xml(
    'PolyData',
    (array) => `<PolyData>${piece(array, 1)}${piece(array, 2)}</PolyData>`,
  )
  expect((await read(file)).length).toBe(8)
  expect(cellsOf(await read(file, { cells: true }), 'position')).toEqual([
    [3, 0, 0],
    [0, 6, 0],
  ])
})

test('a structured grid with strings', async () => {
  const file = xml(
    'StructuredGrid',
    (array) => `<StructuredGrid><Piece Extent="0 1 0 1 0 0"><Points>${array('', POINTS, 3)}</Points>
    <CellData><Array type="String" Name="s" format="ascii">104 105 0</Array></CellData></Piece></StructuredGrid>`,
  )
  expect(await readRows(file, { cells: true })).toEqual([{ position: [0.75, 0.75, 1], s: 'hi' }])
})

const collection = (...entries) =>
  xml(
    'Collection',
    () =>
      `<Collection>${entries.map(([time, file]) => `<DataSet timestep="${time}" file="${file}"/>`).join('')}</Collection>`,
  )

test('a .pvd is a series whose later steps load on demand, even after its signal', async () => {
  const asked = []
  const parallel = xml(
    'PUnstructuredGrid',
    () => '<PUnstructuredGrid><Piece Source="5"/><Piece Source="6"/></PUnstructuredGrid>',
  )
  const files = (name) => (
    asked.push(name),
    name === 'p' ? parallel : mesh({}, [Number(name), 0, 0, 0])
  )
  const controller = new AbortController()
  const options = { files, columns: ['a & b'], signal: controller.signal }
  const table = await read(collection([2.5, 'p'], [0.5, '1'], [2.5, '7']), options)
  controller.abort()
  expect([table.series.times, table.row(0), asked]).toEqual([[0.5, 2.5], { 'a & b': 1 }, ['1']])
  const later = await table.series.load(1)
  expect([later.names, cellsOf(later, 'a & b').filter(Boolean)]).toEqual([['a & b'], [5, 6, 7]])
})

test('a .pvd that names itself is refused', async () => {
  const file = collection([0, 'self.pvd'])
  await expectRefusal(read(file, { files: () => file }), 'corrupt-file', /Collection/)
})

const edit = (file, from, to) =>
  Buffer.from(Buffer.from(file).toString('latin1').replace(from, to), 'latin1')

test.each([
  [mesh({ format: 'raw' }).subarray(0, -30), 'truncated-file', /offset/],
  [mesh().subarray(0, 300), 'truncated-file', /line/],
  [edit(mesh({ format: 'raw' }), 'Points="4"', 'Points="40000000"'), 'corrupt-file', /has 8 bytes/],
  [
    edit(mesh({ format: 'raw', packing: 'ZLib' }), /(?<=x\x9c[^]{3})[^]/, '?'),
    'corrupt-file',
    /block 1/,
  ],
  [mesh({ format: 'raw', packing: 'LZMA' }), 'unsupported-format', /LZMA/],
  [
    xml(
      'ImageData',
      () => `<ImageData>${'<Piece Extent="0 99 0 99 0 99"/>'.repeat(99)}</ImageData>`,
    ),
    'too-large',
    /nearly all empty/,
  ],
  [`<VTKFile>${'<a>'.repeat(1000)}`, 'too-large', /nesting/],
])('refuses %#', async (file, code, message) => {
  await expectRefusal(read(file), code, message)
})

test('leaves out surplus values as VTK does, and says so', async () => {
  const table = await read(edit(mesh(), '1 2 3 4', '1 2 3 4 5'))
  expect([...table.column('a & b').values]).toEqual([1, 2, 3, 4])
  expect(table.problems[0].message).toMatch(/"a & b" on line 5 has more/)
})

test('says once which arrays belong to the other side', async () => {
  const twice = edit(mesh(), /<Piece[^]*<\/Piece>/, '$&$&')
  for (const [cells, message] of [
    [false, /"id".*cells: true/],
    [true, /"a & b".*cells: false/],
  ]) {
    expect((await read(twice, { cells })).problems).toEqual([
      { code: 'unread-arrays', count: 1, message: expect.stringMatching(message) },
    ])
  }
})
