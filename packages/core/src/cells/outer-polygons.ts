import type { CellTopology, GridTopology } from '../table/topology.js'
import { PairIndex } from './pair-index.js'
import { PolygonList, windConsistently, type Polygons } from './polygons.js'
import { facesOfCell, isMirrored, signedVolume } from './solids.js'
import { hasVolume, isSolid } from './topology-of.js'
import { UintList } from './uint-list.js'

/** The quadrilaterals of a sheet, or those of the six sides of a volume, wound outwards. */
export function gridPolygons(grid: GridTopology, positions: Float64Array): Polygons {
  const { size, strides } = grid
  const list = new PolygonList()
  const addSide = (first: number, u: number, v: number) => {
    const [du, dv] = [strides[u], strides[v]]
    for (let j = 0; j + 1 < size[v]; j++) {
      for (let i = 0; i + 1 < size[u]; i++) {
        const row = first + i * du + j * dv
        list.add([row, row + du, row + du + dv, row + dv])
      }
    }
  }
  if (!hasVolume(grid)) {
    const [u, v] = [0, 1, 2].filter((axis) => size[axis] > 1)
    addSide(0, u, v)
    return list.finish()
  }
  const turns = isMirrored(grid, positions) ? [2, 1] : [1, 2]
  for (let axis = 0; axis < 3; axis++) {
    const [u, v] = turns.map((turn) => (axis + turn) % 3)
    addSide(0, v, u)
    addSide((size[axis] - 1) * strides[axis], u, v)
  }
  return list.finish()
}

/** The faces that belong to one solid cell only, wound outwards, and then the flat cells. */
export function cellPolygons(topology: CellTopology, positions: Float64Array): Polygons[] {
  const { types, offsets, corners } = topology
  const faceCounts = hasVolume(topology)
    ? new FaceCounts(topology, positions.length / 3)
    : undefined
  const [outer, flat] = [new PolygonList(), new PolygonList()]
  let serial = 0
  for (let cell = 0; cell < types.length; cell++) {
    const start = offsets[cell]
    if (!isSolid(types[cell])) {
      const rows = corners.subarray(start, offsets[cell + 1])
      // Mesh generators list the boundary again as flat cells, which would be drawn twice.
      if (faceCounts?.countOf(Array.from(rows)) !== 1) flat.add(rows)
      continue
    }
    const faces = facesOfCell(topology, cell) ?? []
    for (const face of faces) {
      if (!faceCounts?.isOuter(serial++)) continue
      const rows = face.map((corner) => corners[start + corner])
      outer.add(signedVolume(faces, corners, start, positions) < 0 ? rows.reverse() : rows)
    }
  }
  const sheets = flat.finish()
  windConsistently(sheets)
  return [outer.finish(), sheets]
}

/** Counts how many solid cells have each face. */
class FaceCounts {
  readonly #index: PairIndex
  /** The number of each face of each solid cell, in order. */
  readonly #numbers = new UintList()
  readonly #counts: Uint32Array
  readonly #rowCount: number

  constructor(topology: CellTopology, rowCount: number) {
    const { types, offsets, corners } = topology
    this.#rowCount = rowCount
    this.#index = new PairIndex(corners.length)
    for (let cell = 0; cell < types.length; cell++) {
      for (const face of facesOfCell(topology, cell) ?? []) {
        this.#numbers.push(this.#numberOf(face.map((corner) => corners[offsets[cell] + corner])))
      }
    }
    this.#counts = new Uint32Array(rowCount + this.#index.size)
    for (let i = 0; i < this.#numbers.length; i++) this.#counts[this.#numbers.items[i]]++
  }

  /**
   * Whether a face belongs to only one cell. `serial` is its index among the faces of all solid
   * cells.
   */
  isOuter(serial: number): boolean {
    return this.#counts[this.#numbers.items[serial]] === 1
  }

  countOf(rows: number[]): number {
    return this.#counts[this.#numberOf(rows)] ?? 0
  }

  /**
   * An id for a set of rows, whatever their order. Each row, ascending, is paired with the id so
   * far.
   */
  #numberOf(rows: readonly number[]): number {
    let number = nextAbove(-1, rows)
    for (let row = nextAbove(number, rows); row >= 0; row = nextAbove(row, rows)) {
      number = this.#rowCount + this.#index.numberOf(number, row)
    }
    return number
  }
}

/** The least row above a given one, or -1. For a few rows this is much faster than sorting. */
function nextAbove(floor: number, rows: readonly number[]): number {
  let least = -1
  for (const row of rows) if (row > floor && (least < 0 || row < least)) least = row
  return least
}
