/** The names of the columns that say where a node is: one vector column, or one for each axis. */
export type PositionColumns = string | readonly string[]

/** The rows are the nodes of a grid, which may be graded or curved. */
export interface GridTopology {
  readonly kind: 'grid'
  /** How many nodes lie along each of the grid's axes. A sheet has a 1 among them. */
  readonly size: readonly [number, number, number]
  /** The node (i, j, k) is the row `i * strides[0] + j * strides[1] + k * strides[2]`. */
  readonly strides: readonly [number, number, number]
  readonly position: PositionColumns
}

/** The kinds of cell, by VTK's numbers. A cell lists its corners in VTK's order. */
export const CELL = {
  triangle: 5,
  polygon: 7,
  quad: 9,
  tetrahedron: 10,
  hexahedron: 12,
  wedge: 13,
  pyramid: 14,
  polyhedron: 42,
} as const

/** The faces of a solid cell, all wound alike. Each lists places among the cell's corners. */
export type CellFaces = readonly (readonly number[])[]

/** The rows are the corners of cells. Readers turn every other kind of cell into those of `CELL`. */
export interface CellTopology {
  readonly kind: 'cells'
  /** The kind of each cell. */
  readonly types: Uint8Array
  /** Cell n has the corners from `offsets[n]` up to `offsets[n + 1]`. */
  readonly offsets: Uint32Array
  /** The row of each corner. */
  readonly corners: Uint32Array
  /** The faces of each cell that is a polyhedron, by the cell's number. */
  readonly polyhedra?: ReadonlyMap<number, CellFaces>
  readonly position: PositionColumns
}

/** How a table's rows are joined. */
export type Topology = GridTopology | CellTopology

/**
 * The topology of a grid with up to three axes, or `undefined` for a line or a point, which has no
 * cells. Unless `strides` are given, the first axis varies fastest.
 */
export function gridTopology(
  counts: readonly number[],
  position: PositionColumns,
  strides?: readonly number[],
): GridTopology | undefined {
  if (counts.includes(0) || counts.filter((count) => count > 1).length < 2) return undefined
  const [ni, nj, nk = 1] = counts
  const [si, sj, sk = ni * nj] = strides ?? [1, ni]
  return { kind: 'grid', size: [ni, nj, nk], strides: [si, sj, sk], position }
}

declare module './table.js' {
  interface TableExtras {
    /** @internal The grid or the cells that the table came from. */
    readonly topology?: Topology
  }
}
