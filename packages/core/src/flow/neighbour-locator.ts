import { median, range } from 'd3-array'
import { BoxTree } from './box-tree.js'
import { inChunks, type Locator, type Pausable, type Stencil } from './locator.js'
import { MAX_NEIGHBOURS, Neighbourhood } from './neighbourhood.js'
import { dot, normalize } from './vectors.js'

/** How many neighbours to use at first, and how many if those do not surround the point. */
const NEIGHBOURS = { sheet: [12, 48], volume: [20, MAX_NEIGHBOURS] }
/**
 * Points form a sheet if, in most patches of them, less than this fraction of the variance is off
 * their plane.
 */
const SHEET_THICKNESS = 0.03

/**
 * A locator for unconnected points. `low` and `sides` give the box round them. Distances are
 * measured as if that were a cube, since the axes may have different units.
 */
export function* neighbourLocator(
  positions: Float64Array,
  low: readonly number[],
  sides: readonly number[],
): Pausable<Locator> {
  const scales = sides.map((side) => 1 / (side || Math.max(...sides) || 1))
  const scaled = new Float64Array(positions.length)
  yield* inChunks(0, scaled.length, (from, to) => {
    for (let i = from; i < to; i++) scaled[i] = (positions[i] - low[i % 3]) * scales[i % 3]
  })
  const tree = yield* BoxTree.build(scaled)
  const isSheet = sides.includes(0) || (yield* formsSheet(scaled))
  return new NeighbourLocator(tree, scaled, low, scales, isSheet)
}

class NeighbourLocator implements Locator {
  readonly isSheet: boolean
  readonly #tree: BoxTree
  readonly #scaled: Float64Array
  readonly #low: readonly number[]
  readonly #scales: readonly number[]
  /** The point that is being located, in the cube. */
  readonly #at = new Float64Array(3)
  readonly #offset = new Float64Array(3)
  readonly #neighbours = new Neighbourhood()

  constructor(
    tree: BoxTree,
    scaled: Float64Array,
    low: readonly number[],
    scales: readonly number[],
    isSheet: boolean,
  ) {
    this.isSheet = isSheet
    this.#tree = tree
    this.#scaled = scaled
    this.#low = low
    this.#scales = scales
  }

  locate(point: Float64Array, stencil: Stencil, isKnown: (node: number) => boolean): boolean {
    for (let k = 0; k < 3; k++) this.#at[k] = (point[k] - this.#low[k]) * this.#scales[k]
    stencil.point.set(point)
    const counts = NEIGHBOURS[this.isSheet ? 'sheet' : 'volume']
    return counts.some((count) => this.#locateAmong(count, stencil, isKnown))
  }

  pointWithin([nodeChoice]: readonly number[], target: Float64Array): void {
    const node = Math.floor((nodeChoice * this.#scaled.length) / 3)
    for (let k = 0; k < 3; k++) {
      target[k] = this.#scaled[3 * node + k] / this.#scales[k] + this.#low[k]
    }
  }

  #locateAmong(count: number, stencil: Stencil, isKnown: (node: number) => boolean): boolean {
    const { items, squaredDistances } = this.#tree.nearest(this.#at, count)
    if (items.length < 3 || !isKnown(items[0])) return false
    // The weights fall to zero at the last neighbour, so that values do not jump as neighbours change.
    const farthest = squaredDistances[items.length - 1]
    const radius = Math.sqrt(farthest) * (items.length < count ? 2 : 1.001)
    const nodes = items.filter(isKnown)
    const [neighbours, offset] = [this.#neighbours, this.#offset]
    neighbours.clear()
    for (const node of nodes) {
      for (let k = 0; k < 3; k++) offset[k] = (this.#scaled[3 * node + k] - this.#at[k]) / radius
      const squared = dot(offset, offset)
      neighbours.add(offset, (1 - squared) ** 2 / (squared + 0.02))
    }
    if (this.isSheet) neighbours.flatten()
    if (!neighbours.fitWeights()) return false

    const { normal } = stencil
    normal.set(neighbours.normal)
    stencil.count = 0
    nodes.forEach((node, i) => stencil.add(node, neighbours.weights[i]))
    stencil.toCells.fill(0)
    for (let k = 0; k < 3; k++) stencil.toCells[4 * k] = (1.5 * this.#scales[k]) / radius
    if (!this.isSheet) return true

    const { height } = neighbours
    for (let k = 0; k < 3; k++) {
      stencil.point[k] += (height * radius * normal[k]) / this.#scales[k]
      normal[k] *= this.#scales[k]
    }
    normalize(normal)
    return Math.abs(height) < 0.5
  }
}

/**
 * Whether points lie on a surface. It looks at a sparse sample, whose patches are wide enough to
 * tell one surface from a stack of them.
 */
function* formsSheet(points: Float64Array): Pausable<boolean> {
  const count = points.length / 3
  const pointAt = (from: Float64Array, i: number) => from.subarray(3 * i, 3 * i + 3)
  // Steps of the golden ratio cannot coincide with a period in the order of the rows.
  const picked = count <= 600 ? range(count) : range(600).map((i) => ((i * 0.618034) % 1) * count)
  const sample = Float64Array.from(picked.flatMap((i) => [...pointAt(points, Math.floor(i))]))
  const tree = yield* BoxTree.build(sample)
  const patch = new Neighbourhood()
  const thicknesses = range(0, picked.length, Math.ceil(picked.length / 32)).map((i) => {
    const { items } = tree.nearest(pointAt(sample, i), 24)
    patch.clear()
    for (const item of items) patch.add(pointAt(sample, item), 1)
    return patch.flatten()
  })
  return (median(thicknesses) ?? 1) < SHEET_THICKNESS
}
