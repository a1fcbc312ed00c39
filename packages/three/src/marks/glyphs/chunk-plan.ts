import { emptyBounds } from '#core'
import { CHUNK, type Chunks } from '../../spatial/chunks.js'
import { RadixSort } from '../../spatial/radix-sort.js'
import type { CameraView } from './camera-view.js'
import type { Tier } from './mesh-set.js'

/** A run of glyphs at one tier. */
export interface Draw {
  readonly tier: Tier
  readonly first: number
  readonly count: number
  /**
   * The glyphs that `first` and `count` index.
   * @default all, in order
   */
  readonly items?: Uint32Array
  /** If given, `first` and `count` index these chunks of `items`. */
  readonly chunks?: Uint32Array
}

/** A chunk's sort key has 20 bits: two for its tier, above these for its depth. */
const DEPTH_BITS = 18
const MAX_DEPTH = 2 ** DEPTH_BITS - 1

/** Lists the chunks in view by tier, the nearest first, so that hidden fragments fail early. */
export class ChunkPlan {
  readonly chunks: Chunks
  readonly #sorter: RadixSort
  readonly #bounds = emptyBounds()
  #lastList = new Uint32Array()

  constructor(chunks: Chunks) {
    this.chunks = chunks
    this.#sorter = new RadixSort(chunks.count)
  }

  /** The chunks that the last plan draws. Always the same array. */
  get list(): Uint32Array {
    return this.#sorter.items
  }

  /**
   * `near` is the depth of the field's nearest point, and `diagonal` the length of its diagonal.
   * `changed` says whether `list` differs from the last plan's.
   */
  plan(view: CameraView, near: number, diagonal: number): { draws: Draw[]; changed: boolean } {
    const { chunks } = this
    const { keys, items } = this.#sorter
    const bounds = this.#bounds
    const counts = [0, 0, 0, 0]
    let visible = 0
    for (let chunk = 0; chunk < chunks.count; chunk++) {
      if (!chunks.read(chunk, bounds) || !view.touches(bounds)) continue
      const depth = view.depthOf(bounds)
      const tier = view.tierOf(bounds.largestScale, depth)
      counts[tier]++
      const depthKey = Math.max(0, Math.min(MAX_DEPTH, (MAX_DEPTH * (depth - near)) / diagonal))
      keys[visible] = (tier << DEPTH_BITS) | depthKey
      items[visible++] = chunk
    }
    this.#sorter.sort(visible, 20)
    let end = 0
    const draws = counts.map((count, tier) => {
      const first = end
      end += count * CHUNK
      return { tier: tier as Tier, first, count: end - first, items: chunks.order, chunks: items }
    })
    const [list, last] = [items.subarray(0, visible), this.#lastList]
    const changed = list.length !== last.length || list.some((chunk, i) => chunk !== last[i])
    if (changed) this.#lastList = list.slice()
    return { draws, changed }
  }
}
