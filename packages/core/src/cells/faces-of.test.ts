import { expect, test } from 'vitest'
import { appendRows } from '../table/append.js'
import { numberColumn } from '../table/column.js'
import { tableOf } from '../table/table.js'
import { toTable } from '../table/to-table.js'
import { CELL, gridTopology } from '../table/topology.js'
import { CellList } from './cell-list.js'
import { cubeOf, KINDS, measure, tableAt } from './cells.test-helper.js'
import { facesOf } from './faces-of.js'
import { nodePositions, topologyOf } from './topology-of.js'

function facesOfPolygons(points, ...polygons) {
  const cells = new CellList()
  for (const polygon of polygons) cells.addPolygon(polygon)
  return facesOf(tableAt(points), cells.finish('position'))
}

test.each(KINDS.flatMap((kind) => [1, -1].map((sign) => [kind, sign])))(
  'the outside of a box of %s cells is closed and faces outwards, with x times %d',
  (kind, sign) => {
    const { points, table, topology } = cubeOf(kind, 4, (x, y, z) => [2 * sign * x, 3 * y, 4 * z])
    const { triangles, edges } = facesOf(table, topology)
    const { area, volume, open, repeated, euler } = measure(points, triangles)
    expect([triangles.length / 3, open, repeated, euler]).toEqual([6 * 9 * 2, 0, 0, 2])
    expect(area).toBeCloseTo(52)
    expect(volume).toBeCloseTo(24)
    const diagonals = { tetrahedron: 6 * 9, wedge: 2 * 9 }[kind] ?? 0
    expect(edges.length / 2).toBe(6 * 9 * 2 + diagonals)
    expect(facesOf(table, topology).triangles).toBe(triangles)
  },
)

test.each([[[3, 2, 1]], [[3, 1, 2]], [[1, 3, 2]]])(
  'a sheet of %j nodes has two squares',
  (size) => {
    const points = [0, 1].flatMap((y) => [0, 1, 2].map((x) => [x, y, 0]))
    const { triangles, edges } = facesOf(tableAt(points), gridTopology(size, 'position'))
    expect(measure(points, triangles).normals).toEqual(Array(4).fill([0, 0, 1]))
    expect(edges.length / 2).toBe(7)
  },
)

// prettier-ignore
test.each([
  ['a dart', [[0, 0], [2, 1], [4, 0], [2, 4]], 6],
  ['a U', [[0, 0], [3, 0], [3, 3], [2, 3], [2, 1], [1, 1], [1, 3], [0, 3]], 7],
])('%s is cut within its outline, from any corner, either way round, in any plane', (_, outline, area) => {
  const order = outline.map((_, k) => k)
  for (const axis of [0, 1, 2]) for (const first of order) for (const sign of [1, -1]) {
    const points = outline.map(([u, v]) => [0, 1, 2].map((k) => [5, u, v][(k - axis + 3) % 3]))
    const polygon = order.map((k) => (first + sign * k + order.length) % order.length)
    const { triangles, edges } = facesOfPolygons(points, polygon)
    const measured = measure(points, triangles)
    expect([measured.area, edges.length / 2]).toEqual([area, outline.length])
    expect(measured.normals.every((normal) => sign * normal[axis] > 0)).toBe(true)
  }
})

test('polygons that a file winds both ways are wound as the first is', () => {
  const points = [0, 1].flatMap((y) => [0, 1, 2, 3].map((x) => [x, y, 0]))
  const { triangles } = facesOfPolygons(points, [0, 1, 5, 4], [2, 6, 7, 3], [1, 5, 6], [1, 2, 6])
  expect(measure(points, triangles).normals.map(([, , z]) => z)).toEqual(Array(6).fill(1))
})

test('a boundary that is listed again, and a collapsed face, add no triangles', () => {
  const { points, table } = cubeOf('grid', 2)
  const cells = new CellList()
  cells.add(CELL.hexahedron, [0, 1, 2, 2, 4, 5, 6, 6])
  cells.addPolygon([2, 0, 1])
  const { triangles } = facesOf(table, cells.finish('position'))
  expect(triangles.length / 3).toBe(8)
  expect(measure(points, triangles)).toMatchObject({ open: 0, volume: expect.closeTo(0.5) })
})

const square = () =>
  tableOf(
    [
      ['a', numberColumn(Int8Array.of(1, 2, 1, 2))],
      ['b', numberColumn(Int8Array.of(5, 5, 6, 6))],
    ],
    { topology: gridTopology([2, 2], ['b', 'a']) },
  )

test('nodes over two columns lie at z = 0', () => {
  const table = square()
  const positions = nodePositions(table, topologyOf(table, 'It'))
  expect([...positions]).toEqual([5, 1, 0, 5, 2, 0, 6, 1, 0, 6, 2, 0])
  expect(nodePositions(table, topologyOf(table, 'It'))).toBe(positions)
})

test('loose points are refused with the remedy, as is a grid with further rows', () => {
  for (const table of [toTable({ a: [1] }), appendRows(square(), [{ a: 1, b: 1 }])]) {
    expect(() => topologyOf(table, '<Surface>')).toThrow(
      expect.objectContaining({
        code: 'no-topology',
        message: expect.stringMatching(/^<Surface> .*triangulate/),
      }),
    )
  }
  for (const table of [appendRows(square(), []), appendRows(null, square())]) {
    expect(topologyOf(table, 'It').kind).toBe('grid')
  }
})
