import { describe, expect, test } from 'vitest'
import { facesOf, nodePositions, topologyOf } from '#core'
import { nodeTopology } from './netcdf/node-topology.js'
import { expectProblem, read } from './read.test-helper.js'
import { legacy, xml } from './vtk/vtk.test-helper.js'

/** The area of what a surface would draw, the volume that it encloses, and its number of edges. */
function measure(table) {
  const topology = topologyOf(table, 'The test')
  const positions = nodePositions(table, topology)
  const { triangles, edges } = facesOf(table, topology)
  let [area, volume] = [0, 0]
  for (let at = 0; at < triangles.length; at += 3) {
    const [a, b, c] = [0, 1, 2].map((k) => positions.subarray(3 * triangles[at + k]).slice(0, 3))
    const [u, v] = [b, c].map((to) => to.map((value, k) => value - a[k]))
    const normal = [1, 2, 0].map((i) => u[i] * v[(i + 1) % 3] - u[(i + 1) % 3] * v[i])
    area += Math.hypot(...normal) / 2
    volume += normal.reduce((sum, part, k) => sum + part * a[k], 0) / 6
  }
  const round = (value) => Math.round(value * 1e6) / 1e6 + 0
  return { area: round(area), volume: round(volume), edges: edges.length / 2 }
}

/** The corners of a unit cube, x fastest, and two points that make houses of its ends. */
// prettier-ignore
const CUBE = Float32Array.of(
  0, 0, 0,  1, 0, 0,  0, 1, 0,  1, 1, 0,  0, 0, 1,  1, 0, 1,  0, 1, 1,  1, 1, 1,  0.5, 2, 0,  0.5, 2, 1,
)
const TETRAHEDRON_FACES = [4, 3, 0, 1, 2, 3, 0, 1, 4, 3, 1, 2, 4, 3, 0, 2, 4]
const ints = (list) => Int32Array.from(list)

const legacyCells = (type, points) =>
  legacy(
    false,
    'DATASET UNSTRUCTURED_GRID\nPOINTS 10 float',
    CUBE,
    `CELLS 1 ${points.length + 1}`,
    ints([points.length, ...points]),
    `CELL_TYPES 1\n${type}`,
  )

const piece = (array, count, lists) =>
  `<Piece NumberOfPoints="10" NumberOfCells="${count}"><Points>${array('', CUBE, 3)}</Points><Cells>` +
  `${Object.entries(lists)
    .map(([name, list]) => array(name, ints(list)))
    .join('')}</Cells></Piece>`
const xmlPieces = (...pieces) =>
  xml(
    'UnstructuredGrid',
    (array) =>
      `<UnstructuredGrid>${pieces.map((lists) => piece(array, lists.offsets.length, lists)).join('')}</UnstructuredGrid>`,
  )
const oneCell = (type, points) => ({
  connectivity: points,
  offsets: [points.length],
  types: [type],
})

describe.each([
  ['legacy', legacyCells],
  ['XML', (type, points) => xmlPieces(oneCell(type, points))],
])('in %s VTK', (_, fileOf) => {
  const middles = (count) => Array(count).fill(9)
  test.each([
    ['a triangle', 5, [0, 1, 2], { area: 0.5, edges: 3 }],
    ['a strip', 6, [0, 1, 2, 3, 8], { area: 1.5, edges: 7 }],
    ['a polygon', 7, [0, 1, 3, 8, 2], { area: 1.5, edges: 5 }],
    ['a pixel', 8, [0, 1, 2, 3], { area: 1, edges: 4 }],
    ['a quad', 9, [0, 1, 3, 2], { area: 1, edges: 4 }],
    ['a tetrahedron', 10, [0, 1, 2, 4], { volume: 0.166667, edges: 6 }],
    ['a voxel', 11, [0, 1, 2, 3, 4, 5, 6, 7], { area: 6, volume: 1, edges: 12 }],
    ['a hexahedron', 12, [0, 1, 3, 2, 4, 5, 7, 6], { area: 6, volume: 1, edges: 12 }],
    ['a wedge', 13, [0, 2, 1, 4, 6, 5], { volume: 0.5, edges: 9 }],
    ['a pyramid', 14, [0, 1, 3, 2, 4], { volume: 0.333333, edges: 8 }],
    ['a pentagonal prism', 15, [0, 1, 3, 8, 2, 4, 5, 7, 9, 6], { volume: 1.5, edges: 15 }],
    ['a quadratic triangle', 22, [0, 1, 2, ...middles(3)], { area: 0.5, edges: 3 }],
    ['a quadratic hexahedron', 25, [0, 1, 3, 2, 4, 5, 7, 6, ...middles(12)], { volume: 1 }],
    ['a quadratic polygon', 36, [0, 1, 3, 2, ...middles(4)], { area: 1, edges: 4 }],
    ['a Lagrange tetrahedron', 71, [0, 1, 2, 4, ...middles(16)], { volume: 0.166667 }],
  ])('%s is kept', async (_, type, points, expected) => {
    const table = await read(fileOf(type, points))
    expect([measure(table), table.problems]).toMatchObject([expected, []])
  })

  test.each([
    [5, [0, 1, 10], /cell 0 refers to point 10/],
    [12, [0, 1, 2], /only 3 points/],
    [41, [0, 1, 2, 4], /unsupported type 41/],
    [42, [4, 3, 0, 1], /polyhedron with no valid faces/],
  ])(
    'a cell of type %d with points %j is reported, and the points stay',
    async (type, points, message) => {
      const table = await read(fileOf(type, points))
      expect(table.length).toBe(10)
      expectProblem(table, 'unread-cells', message)
    },
  )

  test('lines, and the centres of cells, are loose points', async () => {
    for (const table of [
      await read(fileOf(4, [0, 1, 2])),
      await read(fileOf(5, [0, 1, 2]), { cells: true }),
    ]) {
      expect([table.extras.topology, table.problems]).toEqual([undefined, []])
    }
  })
})

const afterLine = { connectivity: [0, 1, 0, 1, 2, 4], offsets: [2, 6], types: [3, 42] }
const withFaces = { ...afterLine, faces: TETRAHEDRON_FACES, faceoffsets: [-1, 17] }
test.each([
  ['a legacy file', legacyCells(42, TETRAHEDRON_FACES)],
  ['XML', xmlPieces(withFaces)],
  [
    'newer XML',
    xmlPieces({
      ...afterLine,
      face_connectivity: [0, 1, 2, 0, 1, 4, 1, 2, 4, 0, 2, 4],
      face_offsets: [3, 6, 9, 12],
      polyhedron_to_faces: [3, 2, 1, 0],
      polyhedron_offsets: [0, 4],
    }),
  ],
])('a polyhedron in %s is closed, however its faces are wound', async (_, file) => {
  expect(measure(await read(file))).toEqual({ area: 2.366025, volume: 0.166667, edges: 6 })
})

test('each piece joins its own points', async () => {
  const table = await read(xmlPieces(oneCell(8, [0, 1, 2, 3]), withFaces))
  expect(measure(table)).toEqual({ area: 3.366025, volume: 0.166667, edges: 10 })
})

test('XML whose cells lack an array still gives its points', async () => {
  const table = await read(xmlPieces({ connectivity: [0, 1, 2], offsets: [3] }))
  expectProblem(table, 'unread-cells', /points were read.*"types"/)
})

test('polygons and strips are kept from both kinds of polygonal data', async () => {
  const lists = 'LINES 1 3\n2 0 9\nPOLYGONS 1 5\n4 0 1 3 2\nTRIANGLE_STRIPS 1 5\n4 4 5 6 7'
  const modern = xml('PolyData', (array) => {
    const list = (name, points) =>
      `<${name}>${array('connectivity', ints(points))}${array('offsets', ints([4]))}</${name}>`
    return `<PolyData><Piece NumberOfPoints="10" NumberOfPolys="1" NumberOfStrips="1">
      <Points>${array('', CUBE, 3)}</Points>${list('Polys', [0, 1, 3, 2])}${list('Strips', [4, 5, 6, 7])}
      </Piece></PolyData>`
  })
  for (const file of [legacy(false, 'DATASET POLYDATA\nPOINTS 10 float', CUBE, lists), modern]) {
    expect(measure(await read(file))).toMatchObject({ area: 2, edges: 9 })
  }
})

const image = (...extents) =>
  xml(
    'ImageData',
    () =>
      `<ImageData>${extents.map((extent) => `<Piece Extent="${extent}"/>`).join('')}</ImageData>`,
  )

test.each([
  ['a legacy image', legacy(false, 'DATASET STRUCTURED_POINTS\nDIMENSIONS 3 4 5')],
  ['an image', image('0 2 0 3 0 4')],
  ['an image in pieces', image('0 2 0 3 2 4', '0 2 0 3 0 2')],
])('%s is one grid, of nodes or of centres', async (_, file) => {
  expect(measure(await read(file))).toMatchObject({ area: 52, volume: 24 })
  expect(measure(await read(file, { cells: true }))).toMatchObject({ area: 22, volume: 6 })
})

test('pieces of a grid that fill no box keep their cells', async () => {
  const table = await read(image('0 2 0 1 0 1', '5 6 0 1 0 3', '0 2 7 7 0 2'))
  expect(measure(table).area).toBe(10 + 14 + 4)
})

test('a series and each of its steps keep their grid', async () => {
  const header = 'type: float\ndimension: 3\nsizes: 3 2 2\nspacings: 2 5 1\nkinds: space space time'
  const table = await read(`NRRD0004\n${header}\nencoding: text\n\n${'1 '.repeat(12)}`)
  expect([table, table.series.step(1)].map((step) => measure(step).area)).toEqual([20, 20])
})

test('a mesh that is read without its positions says what to add', async () => {
  const table = await read(
    `NRRD0004\ntype: float\ndimension: 2\nsizes: 2 2\nencoding: text\n\n1 2 3 4`,
    { columns: ['value'] },
  )
  expect(() => measure(table)).toThrow(/without "position".*option columns/)
})

describe('a NetCDF grid', () => {
  const variable = (name, dimensions, attributes = {}) => ({
    name,
    dimensions,
    attributes: new Map(Object.entries(attributes)),
  })
  const axis = (name, size, attributes?) => {
    const dimension = { name, size }
    return { dimension, coordinate: variable(name, [dimension], attributes), isIndex: !attributes }
  }

  test.each([
    [
      [axis('a', 2), axis('one', 1), axis('b', 3), axis('c', 4)],
      ['c', 'b', 'a'],
      [4, 3, 2],
      [1, 4, 12],
    ],
    [
      [axis('x', 2), axis('y', 3), axis('z', 4)],
      ['x', 'y', 'z'],
      [2, 3, 4],
      [12, 4, 1],
    ],
    [
      [axis('e', 2, { units: 'degrees_east' }), axis('depth', 3)],
      ['e', 'depth'],
      [2, 3, 1],
      [3, 1, 6],
    ],
  ])('finds its axes %#', (axes, position, size, strides) => {
    expect(nodeTopology(axes, [])).toEqual({ kind: 'grid', position, size, strides })
  })

  test('is curved if each node has a longitude and a latitude', () => {
    const axes = [axis('j', 2), axis('i', 3)]
    const dimensions = axes.map(({ dimension }) => dimension)
    const members = ['lat', 'lon'].map((name) => ({
      variable: variable(name, dimensions),
      dimensions,
      size: 1,
    }))
    expect(nodeTopology(axes, members).position).toEqual(['lon', 'lat'])
  })

  test('has no cells with one axis or with four', () => {
    for (const names of ['a', 'abcd']) {
      expect(
        nodeTopology(
          [...names].map((name) => axis(name, 2)),
          [],
        ),
      ).toBeUndefined()
    }
  })
})
