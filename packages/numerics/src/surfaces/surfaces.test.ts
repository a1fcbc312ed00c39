import { describe, expect, test } from 'vitest'
import { facesOf, nodePositions, timeSeries, Table, topologyOf, toTable, vectorColumn } from '#core'
import {
  geometricGrid,
  gridCoordinates,
  isosurface,
  mapCoordinates,
  mapToScalars,
  mapToVectors,
  parametricSurface,
  parametricVolume,
  sampleFunction,
  scalarFunction,
  triangulate,
  uniformGrid,
} from '../index.js'

/** The normal of each triangle, as long as its area. */
function areasOf({ positions, indices }) {
  return Array.from({ length: indices.length / 3 }, (_, triangle) => {
    const [a, b, c] = [0, 1, 2].map((k) => 3 * indices[3 * triangle + k])
    const [u, v] = [b, c].map((to) => [0, 1, 2].map((k) => positions[to + k] - positions[a + k]))
    return [1, 2, 0].map((i) => (u[i] * v[(i + 1) % 3] - u[(i + 1) % 3] * v[i]) / 2)
  })
}
const areaOf = (mesh) => areasOf(mesh).reduce((sum, area) => sum + Math.hypot(...area), 0)

function outsideOf(data) {
  const table = toTable(data)
  const topology = topologyOf(table, 'The test')
  return { positions: nodePositions(table, topology), indices: facesOf(table, topology).triangles }
}

const refusal = (code, message) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) })
const box = { counts: [25, 25, 25], min: [-1.5, -1.5, -1.5], max: [1.5, 1.5, 1.5] }

describe('a table keeps the grid of', () => {
  const sheet = { counts: [4, 3], min: [0, 0], max: [3, 2] }
  const slope = scalarFunction({ dimension: 2, value: ([x]) => 0.75 * x })
  const turn = [uniformGrid(0, 2 * Math.PI, 400), [0, 1]]
  test.each([
    ['gridCoordinates', () => gridCoordinates(sheet), 6],
    ['a slice', () => gridCoordinates([[0, 1, 3], [7], [0, 2]]), 6],
    ['moved points', () => mapCoordinates(gridCoordinates(sheet), (x, y) => [2 * x, 0, y]), 12],
    ['mapped values', () => mapToScalars(gridCoordinates(sheet), (x) => x), 6],
    ['a graph', () => sampleFunction(slope, sheet, { graph: true }), 7.5],
    [
      'a cylinder',
      () => parametricSurface(turn, (u, v) => [Math.cos(u), Math.sin(u), v]),
      2 * Math.PI,
    ],
    ['a volume', () => parametricVolume(box, (u, v, w) => [u, v, 2 * w]), 90],
  ])('%s', (_, make, area) => expect(areaOf(outsideOf(make()))).toBeCloseTo(area, 3))

  test('neither a line nor a field that was cut short', () => {
    for (const field of [gridCoordinates([[0, 1, 2]]), gridCoordinates(sheet).resize(8)]) {
      expect(() => outsideOf(field)).toThrow(refusal('no-topology', /loose points/))
    }
  })
})

describe('isosurface', () => {
  test('of a sampled function is a sphere whose normals point to the lower values', () => {
    const fn = scalarFunction({ dimension: 3, value: (x) => Math.hypot(...x) })
    const mesh = isosurface(sampleFunction(fn, box), { from: 'value', value: 1 })
    expect(areaOf(mesh) / (4 * Math.PI)).toBeCloseTo(1, 1.8)
    const errors = Array.from(mesh.normals, (part, at) => Math.abs(part + mesh.positions[at]))
    expect(Math.max(...errors)).toBeLessThan(0.01)
  })

  test('of the length of vectors in a curved and graded grid is half a cylinder', () => {
    const axes = [geometricGrid(1, 3, 8, { growth: 1.3 }), uniformGrid(0, Math.PI, 60), [0, 1, 5]]
    const shell = parametricVolume(axes, (r, angle, z) => [
      r * Math.cos(angle),
      r * Math.sin(angle),
      z,
    ])
    const swirl = mapToVectors(shell, (x, y) => [-y, x, 0])
    expect(areaOf(isosurface(swirl, { from: 'vector', value: 2 })) / (10 * Math.PI)).toBeCloseTo(
      1,
      3,
    )
  })

  const height = mapToScalars(gridCoordinates(box), (x, y, z) => z)
  test('is empty beyond the values', () => {
    const { positions, normals, indices } = isosurface(height, { from: 'value', value: 9 })
    expect([positions.length, normals.length, indices.length]).toEqual([0, 0, 0])
  })

  const sheet = mapToScalars(
    gridCoordinates([
      [0, 1],
      [0, 1],
    ]),
    (x) => x,
  )
  test.each([
    [{ value: [1] }, { from: 'value', value: 0 }, 'no-topology', /^isosurface .*3D grid.*loose/],
    [sheet, { from: 'value', value: 0 }, 'no-topology', /a sheet.*contours/],
    [{ name: ['a'] }, { from: 'name', value: 0 }, 'wrong-column-type', /"name"/],
    [height, { from: 'valeu', value: 0 }, 'unknown-column', /"value"/],
    [height, { from: 'value', value: NaN }, 'invalid-argument', /value must be/],
    [height, { from: 'value', level: 1 }, 'invalid-argument', /"level"/],
  ])('refuses %#', (data, options, code, message) => {
    expect(() => isosurface(data, options)).toThrow(refusal(code, message))
  })
})

describe('triangulate', () => {
  const XY = { x: 'x', y: 'y' }
  const spread = (step) => Array.from({ length: 60 }, (_, i) => ((i + 1) ** 2 * step) % 1)
  const square = { x: [0, 1, 0, 1, ...spread(Math.SQRT2)], y: [0, 0, 1, 1, ...spread(Math.PI)] }
  const trianglesOf = (table) => {
    const { indices } = outsideOf(table)
    const corners = (i) => [...indices.subarray(3 * i, 3 * i + 3)].sort().join()
    return Array.from({ length: indices.length / 3 }, (_, i) => corners(i)).sort()
  }

  test('covers the hull with triangles that face up, and whose circles are empty', () => {
    const table = triangulate(square, XY)
    const mesh = outsideOf(table)
    // Euler's formula: n points, of which h are on the hull, make 2n − h − 2 triangles.
    expect([mesh.indices.length / 3, table.problems]).toEqual([2 * 64 - 4 - 2, []])
    expect(areaOf(mesh)).toBeCloseTo(1, 12)
    expect(areasOf(mesh).every(([, , z]) => z > 0)).toBe(true)
    // Lifted onto a paraboloid, no point lies below the plane of a Delaunay triangle.
    const lifted = square.x.map((x, i) => [x, square.y[i], x * x + square.y[i] ** 2])
    areasOf({ positions: lifted.flat(), indices: mesh.indices }).forEach((normal, triangle) => {
      const corner = lifted[mesh.indices[3 * triangle]]
      const heights = lifted.map((p) =>
        p.reduce((sum, v, k) => sum + (v - corner[k]) * normal[k], 0),
      )
      expect(Math.min(...heights)).toBeGreaterThan(-1e-12)
    })
  })

  test('gives the same triangles whatever the units, for text, and on a log axis', () => {
    const expected = trianglesOf(triangulate(square, XY))
    const dates = square.x.map((x) => new Date(1.7e12 + x * 3e10))
    const others = [
      triangulate({ x: dates, y: square.y.map((y) => y * 1e-20) }, XY),
      triangulate({ ...square, x: square.x.map(String) }, XY),
      triangulate({ ...square, y: square.y.map((y) => 1e6 ** y) }, { ...XY, log: ['y'] }),
    ]
    for (const table of others) expect(trianglesOf(table)).toEqual(expected)
    expect(areaOf(outsideOf(triangulate({ x: ['10', '30', '10'], y: [0, 0, 1] }, XY)))).toBe(10)
  })

  test('cuts a long rhombus of vectors along its short diagonal, and keeps their heights', () => {
    const position = vectorColumn([-9, 0, 0, 9, 0, 0, 0, -1, 5, 0, 1, 5], 3)
    const table = triangulate({ position }, { position: 'position' })
    expect(trianglesOf(table)).toEqual(['0,2,3', '1,2,3'])
    expect(areaOf(outsideOf(table))).toBeCloseTo(2 * Math.hypot(9, 5))
  })

  test('leaves no slivers along the border of a turned grid in single precision', () => {
    const along = (i, j) =>
      Float32Array.from({ length: 100 }, (_, n) => (n % 10) * i + Math.floor(n / 10) * j)
    expect(trianglesOf(triangulate({ x: along(0.8, -0.6), y: along(0.6, 0.8) }, XY)).length).toBe(
      162,
    )
  })

  test('keeps all rows, and reports those that are missing or repeated', () => {
    const rows = [
      [0, 0],
      [null, 1],
      [1, 0],
      [0, 1],
      [1, 0],
      [1, 0],
    ].map(([x, y]) => ({ x, y }))
    const table = triangulate(rows, XY)
    expect([table.objects, areaOf(outsideOf(table))]).toEqual([rows, 0.5])
    expect(table.problems).toEqual([
      { code: 'unjoined', count: 1, message: expect.stringMatching(/missing/) },
      { code: 'unjoined', count: 2, message: expect.stringMatching(/another row/) },
    ])
  })

  test.each([
    [
      [0.1, 0.2, 0.3, 0.7],
      [0.3, 0.6, 0.9, 2.1],
    ],
    [
      [1, 2, 3],
      [5, 5, 5],
    ],
    [
      [1, 1, 1],
      [5, 5, 5],
    ],
    [
      [1, 2],
      [3, 5],
    ],
  ])('reports that %j by %j lie on a line', (x, y) => {
    const table = triangulate({ x, y }, XY)
    expect(trianglesOf(table)).toEqual([])
    expect(table.problems).toMatchObject([
      { count: x.length, message: expect.stringMatching(/one line/) },
    ])
  })

  test('joins each step of a series as it loads', async () => {
    const step = (width) => ({ x: [0, width, 0], y: [0, 0, 2] })
    const series = timeSeries([step(1), async () => step(3)], { times: [new Date(0), new Date(9)] })
    const first = series.step(0)
    const table = new Table(
      3,
      first.names.map((name) => [name, first.column(name)]),
      { series },
    )
    const joined = triangulate(table, XY).series
    expect([joined.times, joined.dated, joined.step(1)]).toEqual([[0, 9], true, undefined])
    expect([joined.step(0), await joined.load(1)].map((one) => areaOf(outsideOf(one)))).toEqual([
      1, 3,
    ])
  })

  test.each([
    [{ x: 'x' }, 'invalid-argument', /y must be text/],
    [{ ...XY, position: 'at' }, 'invalid-argument', /not both/],
    [{ ...XY, log: ['z'] }, 'invalid-argument', /"z"/],
    [{ x: 'x', y: 'name' }, 'wrong-column-type', /"name"/],
    [{ x: 'at', y: 'y' }, 'wrong-column-type', /position: "at"/],
    [{ position: 'x' }, 'wrong-column-type', /pass x and y/],
  ])('refuses %j', (options, code, message) => {
    const rows = [{ x: 1, y: 2, name: 'a', at: [1, 2] }]
    expect(() => triangulate(rows, options)).toThrow(refusal(code, message))
  })
})
