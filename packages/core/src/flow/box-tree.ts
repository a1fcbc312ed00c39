import { inChunks, type Pausable } from './locator.js'

const LEAF_SIZE = 12

/** A box round the items `order[start]` up to `order[end]`. */
interface Branch {
  readonly start: number
  readonly end: number
  /** The lowest x, y and z, and then the highest. */
  readonly box: number[]
  children?: readonly [Branch, Branch]
}

/** The items that are nearest to a point, nearest first. */
export interface Neighbours {
  readonly items: number[]
  readonly squaredDistances: number[]
}

/** A bounding volume hierarchy over items that are boxes or points. It finds those near a point. */
export class BoxTree {
  readonly #lows: Float64Array
  readonly #highs: Float64Array
  readonly #order: Uint32Array
  readonly #root: Branch

  private constructor(lows: Float64Array, highs: Float64Array, order: Uint32Array) {
    this.#lows = lows
    this.#highs = highs
    this.#order = order
    this.#root = branchOf(0, order.length)
  }

  /** Each array has x, y and z for each item. Items with a missing coordinate are left out. */
  static *build(lows: Float64Array, highs = lows): Pausable<BoxTree> {
    const order = new Uint32Array(lows.length / 3)
    let count = 0
    yield* inChunks(0, order.length, (from, to) => {
      for (let i = from; i < to; i++) {
        if (Number.isFinite(lows[3 * i] + lows[3 * i + 1] + lows[3 * i + 2])) order[count++] = i
      }
    })
    const tree = new BoxTree(lows, highs, order.subarray(0, count))
    const pending = [tree.#root]
    for (let branch = pending.pop(); branch; branch = pending.pop()) {
      yield* tree.#split(branch)
      pending.push(...(branch.children ?? []))
      if (branch.end - branch.start > 16 * LEAF_SIZE) yield
    }
    return tree
  }

  /** Visits the items within a distance of a point, until `visit` returns true. */
  some(point: Float64Array, reach: number, visit: (item: number, squared: number) => boolean) {
    const squaredReach = reach * reach
    const search = ({ box, children, start, end }: Branch): boolean => {
      if (squaredDistanceToBox(point, box, 0, box, 3) > squaredReach) return false
      if (children) return search(children[0]) || search(children[1])
      for (let at = start; at < end; at++) {
        const item = this.#order[at]
        const squared = squaredDistanceToBox(point, this.#lows, 3 * item, this.#highs, 3 * item)
        if (squared <= squaredReach && visit(item, squared)) return true
      }
      return false
    }
    return search(this.#root)
  }

  /** The `count` items nearest to a point, or all if there are fewer. */
  nearest(point: Float64Array, count: number): Neighbours {
    const items: number[] = []
    const squaredDistances: number[] = []
    let worst = Infinity
    const search = ({ children, start, end }: Branch) => {
      if (children) {
        const first = squaredDistanceToBox(point, children[0].box, 0, children[0].box, 3)
        const second = squaredDistanceToBox(point, children[1].box, 0, children[1].box, 3)
        const nearer = first <= second ? 0 : 1
        if (Math.min(first, second) < worst) search(children[nearer])
        if (Math.max(first, second) < worst) search(children[1 - nearer])
        return
      }
      for (let at = start; at < end; at++) {
        const item = this.#order[at]
        const squared = squaredDistanceToBox(point, this.#lows, 3 * item, this.#highs, 3 * item)
        if (squared >= worst) continue
        // An insertion sort, which drops the farthest item once the list is full.
        let index = Math.min(items.length, count - 1)
        for (; index > 0 && squaredDistances[index - 1] > squared; index--) {
          items[index] = items[index - 1]
          squaredDistances[index] = squaredDistances[index - 1]
        }
        items[index] = item
        squaredDistances[index] = squared
        if (items.length === count) worst = squaredDistances[count - 1]
      }
    }
    search(this.#root)
    return { items, squaredDistances }
  }

  /**
   * Computes the box of a branch. Unless it is a leaf, this also divides its items in two, at the
   * middle of the axis along which their centres are most spread out.
   */
  *#split(branch: Branch): Pausable<void> {
    const { start, end, box } = branch
    const [lows, highs, order] = [this.#lows, this.#highs, this.#order]
    const centres = emptyBox()
    yield* inChunks(start, end, (from, to) => {
      for (let at = from; at < to; at++) {
        for (let k = 0, i = 3 * order[at]; k < 3; k++, i++) {
          const centre = (lows[i] + highs[i]) / 2
          if (lows[i] < box[k]) box[k] = lows[i]
          if (highs[i] > box[k + 3]) box[k + 3] = highs[i]
          if (centre < centres[k]) centres[k] = centre
          if (centre > centres[k + 3]) centres[k + 3] = centre
        }
      }
    })
    if (end - start <= LEAF_SIZE) return

    const sides = [0, 1, 2].map((k) => centres[k + 3] - centres[k])
    const axis = sides.indexOf(Math.max(...sides))
    const twiceCut = centres[axis] + centres[axis + 3]
    let split = start
    yield* inChunks(start, end, (from, to) => {
      for (let at = from; at < to; at++) {
        const item = order[at]
        if (lows[3 * item + axis] + highs[3 * item + axis] >= twiceCut) continue
        order[at] = order[split]
        order[split++] = item
      }
    })
    // If all items have the same centre, any division will do.
    if (split === start || split === end) split = (start + end) >>> 1
    branch.children = [branchOf(start, split), branchOf(split, end)]
  }
}

const emptyBox = () => [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity]

function branchOf(start: number, end: number): Branch {
  return { start, end, box: emptyBox(), children: undefined }
}

/** The square of the distance from a point to a box, whose corners start at two indices. */
function squaredDistanceToBox(
  point: Float64Array,
  lows: ArrayLike<number>,
  lowAt: number,
  highs: ArrayLike<number>,
  highAt: number,
): number {
  let sum = 0
  for (let k = 0; k < 3; k++) {
    const below = lows[lowAt + k] - point[k]
    const above = point[k] - highs[highAt + k]
    if (below > 0) sum += below * below
    else if (above > 0) sum += above * above
  }
  return sum
}
