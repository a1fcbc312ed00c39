import { bisectRight } from 'd3-array'
import {
  inChunks,
  BOUNDARY_TOLERANCE,
  type Locator,
  type Pausable,
  type Stencil,
} from './locator.js'

/**
 * A site is a point where the lattice's lines cross. Sites with no node are holes in the data. With
 * more sites than this for each node, the nodes do not count as a lattice.
 */
const MAX_SITES_PER_NODE = 4

/**
 * A locator for nodes that lie on lines along x, y and z, evenly spaced or not, in any order. It
 * gives `undefined` for any other nodes.
 */
export function* latticeLocator(positions: Float64Array): Pausable<LatticeLocator | undefined> {
  const count = positions.length / 3
  const seen = [0, 1, 2].map(() => new Set<number>())
  const siteCount = () => seen[0].size * seen[1].size * seen[2].size
  const isTooSparse = () => siteCount() > MAX_SITES_PER_NODE * count
  yield* inChunks(0, count, (from, to) => {
    if (isTooSparse()) return
    for (let i = 3 * from; i < 3 * to; i++) seen[i % 3].add(positions[i])
  })
  if (isTooSparse()) return undefined
  const axes = seen.map((values) => Float64Array.from(values).sort())
  if (axes.filter(({ length }) => length > 1).length < 2) return undefined
  if (!axes.every((axis) => axis.every(Number.isFinite))) return undefined

  const lattice = new LatticeLocator(axes)
  return (yield* lattice.fill(positions)) ? lattice : undefined
}

/** Interpolates linearly along each axis. It needs no tree, since each axis can be bisected. */
export class LatticeLocator implements Locator {
  readonly isSheet: boolean
  /** Whether a site has no node. */
  hasHoles = false
  readonly #axes: readonly Float64Array[]
  readonly #strides: readonly number[]
  /** How far each corner of a cell is from its first, in sites. Bit k of the index is axis k. */
  readonly #cornerOffsets: readonly number[]
  /** The node at each site, or −1. */
  readonly #nodes: Int32Array
  readonly #fractions = new Float64Array(3)

  constructor(axes: readonly Float64Array[]) {
    const [nx, ny, nz] = axes.map(({ length }) => length)
    this.isSheet = Math.min(nx, ny, nz) === 1
    this.#axes = axes
    this.#strides = [1, nx, nx * ny]
    const [x, y, z] = this.#strides.map((stride, k) => (axes[k].length > 1 ? stride : 0))
    this.#cornerOffsets = [0, x, y, x + y, z, x + z, y + z, x + y + z]
    this.#nodes = new Int32Array(nx * ny * nz).fill(-1)
  }

  /** Puts the nodes in their sites. Returns false if two share one, or too few cells are whole. */
  *fill(positions: Float64Array): Pausable<boolean> {
    const [nodes, count] = [this.#nodes, positions.length / 3]
    let filled = 0
    yield* inChunks(0, count, (from, to) => {
      for (let node = from; node < to; node++) {
        let site = 0
        for (let k = 0; k < 3; k++) {
          site += (bisectRight(this.#axes[k], positions[3 * node + k]) - 1) * this.#strides[k]
        }
        if (nodes[site] < 0) filled++
        nodes[site] = node
      }
    })
    this.hasHoles = filled < nodes.length
    if (filled < count || !this.hasHoles) return filled === count

    // A staggered or thinned lattice has few whole cells, and is better taken as loose points.
    let whole = 0
    yield* inChunks(0, nodes.length, (from, to) => {
      for (let site = from; site < to; site++) {
        if (this.#cornerOffsets.every((offset) => nodes[site + offset] >= 0)) whole++
      }
    })
    return whole >= count / 2
  }

  locate(point: Float64Array, stencil: Stencil): boolean {
    const fractions = this.#fractions
    stencil.toCells.fill(0)
    let first = 0
    for (let k = 0; k < 3; k++) {
      const axis = this.#axes[k]
      stencil.normal[k] = axis.length === 1 ? 1 : 0
      if (axis.length === 1) {
        stencil.point[k] = axis[0]
        fractions[k] = 0
        continue
      }
      const cell = bisectRight(axis, point[k], 1, axis.length - 1) - 1
      const width = axis[cell + 1] - axis[cell]
      const fraction = (point[k] - axis[cell]) / width
      if (!(fraction >= -BOUNDARY_TOLERANCE && fraction <= 1 + BOUNDARY_TOLERANCE)) return false
      fractions[k] = Math.min(1, Math.max(0, fraction))
      stencil.point[k] = Math.min(axis[cell + 1], Math.max(axis[cell], point[k]))
      stencil.toCells[4 * k] = 1 / width
      first += cell * this.#strides[k]
    }
    stencil.count = 0
    for (let corner = 0; corner < 8; corner++) {
      let weight = 1
      for (let k = 0; k < 3; k++) weight *= corner & (1 << k) ? fractions[k] : 1 - fractions[k]
      stencil.add(this.#nodes[first + this.#cornerOffsets[corner]], weight)
    }
    for (let i = 0; i < stencil.count; i++) if (stencil.nodes[i] < 0) return false
    return true
  }
}
