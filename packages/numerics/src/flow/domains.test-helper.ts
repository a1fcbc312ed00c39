import { range } from 'd3-array'
import { CELL, tableOf, toColumn } from '#core'

export function random(seed) {
  return () => (seed = (seed * 16807) % 2147483647) / 2147483647
}

/** A table of some positions, with `v` and any other columns as functions of them. */
export function tableAt(positions, columns, topology?) {
  const all = Object.entries({ position: (p) => p, ...columns })
  return tableOf(
    all.map(([name, at]) => [name, toColumn(positions.map((p) => at(p)))]),
    { topology: topology && { ...topology, position: 'position' } },
  )
}

/** The nodes of a grid over −1…1, with x varying fastest, after `bend` has moved them. */
export function gridNodes([nx, ny, nz], bend = (p) => p) {
  const along = (n) => range(n).map((i) => (n > 1 ? (2 * i) / (n - 1) - 1 : 0))
  return along(nz).flatMap((z) => along(ny).flatMap((y) => along(nx).map((x) => bend([x, y, z]))))
}

export const gridOf = (size) => ({ kind: 'grid', size, strides: [1, size[0], size[0] * size[1]] })

/** How a cube, whose corner numbers have a bit for each axis, is cut into each kind of cell. */
// prettier-ignore
const CUTS = {
  hexahedron: [[0, 1, 3, 2, 4, 5, 7, 6]],
  wedge: [[0, 1, 3, 4, 5, 7], [0, 3, 2, 4, 7, 6]],
  pyramid: [[0, 1, 3, 2, 7], [0, 1, 5, 4, 7], [0, 2, 6, 4, 7]],
  tetrahedron: [[0, 1, 3, 7], [0, 1, 5, 7], [0, 2, 3, 7], [0, 2, 6, 7], [0, 4, 5, 7], [0, 4, 6, 7]],
  polyhedron: [[0, 1, 2, 3, 4, 5, 6, 7]],
  triangle: [[0, 1, 3], [0, 3, 2]],
  quad: [[0, 1, 3, 2]],
  polygon: [[0, 1, 3, 2]],
}
// prettier-ignore
const CUBE_FACES = [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]]

export function cellsOf([nx, ny, nz], kind, keep = (_i, _j) => true) {
  const cells = range(Math.max(1, nz - 1)).flatMap((k) =>
    range(ny - 1).flatMap((j) =>
      range(nx - 1).flatMap((i) => {
        const node = (bits) =>
          i + (bits & 1) + nx * (j + ((bits >> 1) & 1) + ny * (k + (bits >> 2)))
        return keep(i, j) ? CUTS[kind].map((cell) => cell.map(node)) : []
      }),
    ),
  )
  return {
    kind: 'cells',
    types: new Uint8Array(cells.length).fill(CELL[kind]),
    offsets: Uint32Array.from(range(cells.length + 1), (i) => i * cells[0].length),
    corners: Uint32Array.from(cells.flat()),
    polyhedra: kind === 'polyhedron' ? new Map(cells.map((_, i) => [i, CUBE_FACES])) : undefined,
  }
}

const grade = (p) => p.map((value) => Math.sinh(2 * value) / Math.sinh(2))
/** Moves the nodes within, and leaves the boundary where it is. */
const warp = ([x, y, z]) => {
  const bump = 0.15 * (1 - x * x) * (1 - y * y) * (1 - z * z)
  return [x + bump, y - bump, z + z * bump]
}
const [CUBE, SQUARE] = [
  [7, 8, 6],
  [9, 8, 1],
]

function cloud(count, depth) {
  const next = random(7)
  const within = range(count).map(() => [1, 1, depth].map((side) => side * (2 * next() - 1)))
  return [...within, ...gridNodes([7, 7, depth ? 7 : 1]).filter((p) => p.some((v) => v * v === 1))]
}

const meshes = (size, kinds, bend = warp) =>
  kinds.map((kind) => [`${kind} cells`, gridNodes(size, bend), cellsOf(size, kind)])

/** Every kind of data that fills the cube −1…1: its name, its positions and its topology. */
export const VOLUMES = [
  ['a regular grid', gridNodes(CUBE), gridOf(CUBE)],
  ['a graded grid', gridNodes(CUBE, grade), gridOf(CUBE)],
  ['a curved grid', gridNodes(CUBE, warp), gridOf(CUBE)],
  ['the rows of a grid, backwards', gridNodes(CUBE, grade).reverse(), undefined],
  ...meshes(CUBE, ['hexahedron', 'tetrahedron']),
  ...meshes(CUBE, ['wedge', 'pyramid', 'polyhedron'], grade),
  ['loose points', cloud(1500, 1), undefined],
]

/** The same for the square at z = 0. */
export const SHEETS = [
  ['a flat grid', gridNodes(SQUARE, grade), gridOf(SQUARE)],
  ['a curved flat grid', gridNodes(SQUARE, warp), gridOf(SQUARE)],
  ...meshes(SQUARE, ['triangle', 'quad', 'polygon']),
  ['loose points in a plane', cloud(400, 0), undefined],
]
