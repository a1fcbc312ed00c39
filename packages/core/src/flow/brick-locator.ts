import { BoxTree } from './box-tree.js'
import { BrickMap } from './brick-map.js'
import type { Bricks } from './bricks.js'
import { inChunks, BOUNDARY_TOLERANCE, type Locator, type Pausable } from './locator.js'

/** How far off a sheet a point is still found, as a fraction of the size of the brick below it. */
const SHEET_REACH = 0.25

/** A locator for a curved grid or unstructured cells. */
export function* brickLocator(bricks: Bricks, positions: Float64Array): Pausable<Locator> {
  const tree = yield* treeOver(bricks, positions)
  const map = new BrickMap(bricks, positions)
  return {
    isSheet: bricks.isSheet,
    locate(point, stencil) {
      let nearest = Infinity
      /**
       * Returns true if the point is in the brick. If it is only above it, another may be nearer.
       */
      const tryBrick = (brick: number) => {
        map.load(brick)
        const gap = map.findNearest(point)
        if (gap >= nearest) return false
        nearest = gap
        map.fill(stencil)
        return gap <= BOUNDARY_TOLERANCE * map.size
      }
      // Along a line, most points are in the same brick as the one before.
      if (!(map.brick >= 0 && tryBrick(map.brick))) tree.some(point, 0, tryBrick)
      return nearest < Infinity
    },
    pointWithin([brickChoice, ...local], target) {
      if (bricks.count === 0) return
      map.load(Math.floor(brickChoice * bricks.count))
      map.pointAt(local, target)
    },
  }
}

function* treeOver(bricks: Bricks, positions: Float64Array): Pausable<BoxTree> {
  const [lows, highs] = [0, 1].map(() => new Float64Array(3 * bricks.count))
  const nodes = new Uint32Array(bricks.isSheet ? 4 : 8)
  yield* inChunks(0, bricks.count, (from, to) => {
    for (let brick = from; brick < to; brick++) {
      bricks.cornersOf(brick, nodes)
      let longest = 0
      for (let k = 0; k < 3; k++) {
        let low = Infinity
        let high = -Infinity
        for (const node of nodes) {
          low = Math.min(low, positions[3 * node + k])
          high = Math.max(high, positions[3 * node + k])
        }
        lows[3 * brick + k] = low
        highs[3 * brick + k] = high
        longest = Math.max(longest, high - low)
      }
      const margin = longest * (bricks.isSheet ? SHEET_REACH : BOUNDARY_TOLERANCE)
      for (let i = 3 * brick; i < 3 * brick + 3; i++) {
        lows[i] -= margin
        highs[i] += margin
      }
    }
  })
  return yield* BoxTree.build(lows, highs)
}
