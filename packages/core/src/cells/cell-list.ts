import {
  CELL,
  type CellFaces,
  type CellTopology,
  type GridTopology,
  type PositionColumns,
  type Topology,
} from '../table/topology.js'
import { PolygonList, windConsistently } from './polygons.js'
import { UintList } from './uint-list.js'

/** Collects cells for a `CellTopology`. */
export class CellList {
  readonly #types = new UintList()
  readonly #offsets = new UintList()
  readonly #corners = new UintList()
  readonly #polyhedra = new Map<number, CellFaces>()

  constructor() {
    this.#offsets.push(0)
  }

  /** Adds a cell of a kind in `CELL`, whose corners are `rows` from `start` up to `end`. */
  add(type: number, rows: ArrayLike<number>, start = 0, end = rows.length): void {
    for (let at = start; at < end; at++) this.#corners.push(rows[at])
    this.#types.push(type)
    this.#offsets.push(this.#corners.length)
  }

  /** Adds a triangle, a quadrilateral or another polygon, unless it has under three corners. */
  addPolygon(rows: ArrayLike<number>, start = 0, end = rows.length): void {
    const count = end - start
    if (count < 3) return
    this.add(count === 3 ? CELL.triangle : count === 4 ? CELL.quad : CELL.polygon, rows, start, end)
  }

  /** Adds a polyhedron by the rows of each face, which may be wound either way. */
  addPolyhedron(faces: readonly ArrayLike<number>[]): void {
    // Faces refer to the polyhedron's corners by index, in the order in which their rows first
    // appear.
    const cornerOfRow = new Map<number, number>()
    const cornerOf = (row: number) =>
      cornerOfRow.get(row) ?? cornerOfRow.set(row, cornerOfRow.size).size - 1
    const list = new PolygonList()
    for (const face of faces) list.add(Array.from(face, cornerOf))
    const { offsets, corners } = list.finish()
    windConsistently({ offsets, corners })
    const wound = Array.from(offsets.subarray(1), (end, face) => [
      ...corners.subarray(offsets[face], end),
    ])
    this.#polyhedra.set(this.#types.length, wound)
    this.add(CELL.polyhedron, [...cornerOfRow.keys()])
  }

  /** Adds all cells of a table whose rows now begin at `firstRow`. */
  addAll(topology: Topology, firstRow: number): void {
    if (topology.kind === 'grid') return this.#addGrid(topology, firstRow)
    const { types, offsets, corners, polyhedra } = topology
    for (const [cell, faces] of polyhedra ?? []) {
      this.#polyhedra.set(this.#types.length + cell, faces)
    }
    const rows = corners.map((row) => firstRow + row)
    types.forEach((type, cell) => this.add(type, rows, offsets[cell], offsets[cell + 1]))
  }

  #addGrid(grid: GridTopology, firstRow: number): void {
    const steps = cornerSteps(grid)
    const type = steps.length === 8 ? CELL.hexahedron : CELL.quad
    const [ni, nj, nk] = grid.size.map((nodes) => Math.max(nodes - 1, 1))
    const [si, sj, sk] = grid.strides
    for (let k = 0; k < nk; k++) {
      for (let j = 0; j < nj; j++) {
        for (let i = 0; i < ni; i++) {
          const first = firstRow + i * si + j * sj + k * sk
          const rows = steps.map((step) => first + step)
          this.add(type, rows)
        }
      }
    }
  }

  /** The topology, or `undefined` if there are no cells. */
  finish(position: PositionColumns): CellTopology | undefined {
    if (this.#types.length === 0) return undefined
    return {
      kind: 'cells',
      types: new Uint8Array(this.#types.toArray()),
      offsets: this.#offsets.toArray(),
      corners: this.#corners.toArray(),
      position,
      ...(this.#polyhedra.size > 0 && { polyhedra: this.#polyhedra }),
    }
  }
}

/**
 * The offset in rows from a grid cell's first corner to each of its 8 corners (4 in a sheet), in
 * VTK's order.
 */
export function cornerSteps({ size, strides }: GridTopology): number[] {
  const steps = strides.filter((_, axis) => size[axis] > 1)
  const [u, v, w] = steps
  const base = [0, u, u + v, v]
  return steps.length === 3 ? [...base, ...base.map((step) => step + w)] : base
}
