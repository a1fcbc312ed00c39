import type { Topology } from '../table/topology.js'
import { brickLocator } from './brick-locator.js'
import { cellBricks, gridBricks } from './bricks.js'
import { latticeLocator } from './lattice-locator.js'
import { inChunks, type Locator, type Pausable } from './locator.js'
import { neighbourLocator } from './neighbour-locator.js'

/** The region that some nodes cover. It is costly to build, and serves every column. */
export interface Domain {
  readonly locator: Locator
  /** The lowest corner of the box round the nodes, and the lengths of its sides. */
  readonly low: readonly number[]
  readonly sides: readonly number[]
  readonly diagonal: number
}

/** `positions` has x, y and z for each node. */
export function* domainOf(positions: Float64Array, topology?: Topology): Pausable<Domain> {
  const low = [Infinity, Infinity, Infinity]
  const high = [-Infinity, -Infinity, -Infinity]
  yield* inChunks(0, positions.length, (from, to) => {
    for (let i = from; i < to; i++) {
      if (!Number.isFinite(positions[i])) continue
      low[i % 3] = Math.min(low[i % 3], positions[i])
      high[i % 3] = Math.max(high[i % 3], positions[i])
    }
  })
  const sides = high.map((end, k) => Math.max(0, end - low[k]))

  let locator: Locator
  if (topology?.kind === 'cells') {
    locator = yield* brickLocator(yield* cellBricks(topology, positions), positions)
  } else {
    const lattice = yield* latticeLocator(positions)
    // A grid that leaves holes in its lattice does not run along the axes, so it needs its own
    // cells.
    if (lattice && !(topology && lattice.hasHoles)) locator = lattice
    else if (topology) locator = yield* brickLocator(gridBricks(topology), positions)
    else locator = yield* neighbourLocator(positions, low, sides)
  }
  return { locator, low, sides, diagonal: Math.hypot(...sides) }
}
