import { toTable } from '../table/to-table.js'
import { vectorColumn } from '../table/column.js'
import { CELL, gridTopology } from '../table/topology.js'
import { CellList } from './cell-list.js'

export const tableAt = (points) => toTable({ position: vectorColumn(points.flat(), 3) })

/** A grid of `n` nodes along each axis. `place` moves the nodes from the unit cube. */
export function cube(n, place = (...point) => point) {
  const points = Array.from({ length: n ** 3 }, (_, row) =>
    place(...[1, n, n * n].map((stride) => (Math.floor(row / stride) % n) / (n - 1))),
  )
  return { points, table: tableAt(points), grid: gridTopology([n, n, n], 'position') }
}

/**
 * Ways to cut a box into cells that fit those of its neighbours. Bit k of a corner's number says at
 * which end of axis k it lies. Some of the cells are mirrored.
 */
// prettier-ignore
const CUTS = {
  hexahedron: [[0, 1, 3, 2, 4, 5, 7, 6]],
  wedge: [[0, 1, 3, 4, 5, 7], [0, 2, 3, 4, 6, 7]],
  tetrahedron: [[0, 1, 3, 7], [0, 1, 5, 7], [0, 2, 3, 7], [0, 2, 6, 7], [0, 4, 5, 7], [0, 4, 6, 7]],
}
// prettier-ignore
const BOX_FACES = [[0, 1, 3, 2], [4, 5, 7, 6], [0, 1, 5, 4], [2, 3, 7, 6], [0, 2, 6, 4], [1, 3, 7, 5]]

export const KINDS = ['grid', 'hexahedron', 'wedge', 'tetrahedron', 'pyramid', 'polyhedron']

/** The same cube as cells of one kind. Pyramids meet at a further node in the middle of each box. */
export function cubeOf(kind, n, place?) {
  const { points, table, grid } = cube(n, place)
  if (kind === 'grid') return { points, table, topology: grid }
  const cells = new CellList()
  for (let box = 0; box < (n - 1) ** 3; box++) {
    const [i, j, k] = [0, 1, 2].map((axis) => Math.floor(box / (n - 1) ** axis) % (n - 1))
    const rowOf = (c) => i + (c & 1) + n * (j + ((c >> 1) & 1) + n * (k + (c >> 2)))
    const faces = BOX_FACES.map((face) => face.map(rowOf))
    if (kind === 'polyhedron') cells.addPolyhedron(faces)
    else if (kind === 'pyramid') {
      const corners = [...faces[0], ...faces[1]].map((row) => points[row])
      points.push([0, 1, 2].map((axis) => corners.reduce((sum, p) => sum + p[axis] / 8, 0)))
      for (const face of faces) cells.add(CELL.pyramid, [...face, points.length - 1])
    } else for (const cut of CUTS[kind]) cells.add(CELL[kind], cut.map(rowOf))
  }
  return { points, table: tableAt(points), topology: cells.finish('position') }
}

const minus = (a, b) => a.map((value, k) => value - b[k])
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
const cross = ([a, b, c], [d, e, f]) => [b * f - c * e, c * d - a * f, a * e - b * d]

/** Measures a mesh of triangles, with nothing but its points and their indices. */
export function measure(points, indices) {
  const sides = new Map()
  const normals = []
  let [area, volume] = [0, 0]
  for (let at = 0; at < indices.length; at += 3) {
    const corners = [...indices.slice(at, at + 3)]
    const [a, b, c] = corners.map((index) => points[index])
    const normal = cross(minus(b, a), minus(c, a))
    normals.push(normal)
    area += Math.hypot(...normal) / 2
    volume += dot(a, normal) / 6
    corners.forEach((from, k) => {
      const side = `${from} ${corners[(k + 1) % 3]}`
      sides.set(side, (sides.get(side) ?? 0) + 1)
    })
  }
  const opposite = (side) => side.split(' ').reverse().join(' ')
  const open = [...sides].filter(([side, count]) => sides.get(opposite(side)) !== count).length
  return {
    area,
    volume,
    normals,
    /** Sides that no other triangle runs along backwards. */
    open,
    /** Sides that several triangles run along in one direction. */
    repeated: [...sides.values()].filter((count) => count > 1).length,
    euler: new Set(indices).size - (sides.size + open) / 2 + indices.length / 3,
  }
}
