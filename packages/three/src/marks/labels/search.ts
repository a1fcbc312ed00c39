import TinyQueue from 'tinyqueue'
import { NO_LABEL, type Candidates } from '#core'
import { LONGEST_SEARCH, STEPS, type Effort } from './effort.js'
import { ITEM, MAX, MIN, NODE, TRAVEL, type ItemTree } from './item-tree.js'
import type { Projector, Spot } from './picture.js'

/** The side in pixels of a patch of the picture that is given up once a label finds no room in it. */
const PATCH = 16

/** The candidates of a mark in a tree, in which each node knows the best one under it. */
export class Ranking {
  readonly tree: ItemTree
  readonly candidates: Candidates
  /** By node, or −1. */
  readonly best: Int32Array

  constructor(tree: ItemTree, candidates: Candidates) {
    this.tree = tree
    this.candidates = candidates
    const best = (this.best = new Int32Array(2 * tree.firstLeaf).fill(-1))
    const offer = (node: number, item: number) => {
      if (item >= 0 && (best[node] < 0 || this.compare(item, best[node]) < 0)) best[node] = item
    }
    for (let node = best.length - 1; node >= 1; node--) {
      if (node >= tree.firstLeaf) {
        for (let slot = tree.startOf(node); slot < tree.endOf(node); slot++) {
          if (candidates.tiers[tree.order[slot]] !== NO_LABEL) offer(node, tree.order[slot])
        }
      }
      if (node > 1) offer(node >> 1, best[node])
    }
  }

  /** Negative if the first item wins over the second. */
  compare(a: number, b: number): number {
    const { tiers, scores } = this.candidates
    return tiers[b] - tiers[a] || scores[b] - scores[a] || a - b
  }
}

/**
 * Goes through the candidates that are in view, from the best down. It opens only the parts of the
 * tree that it comes to, and can be carried on in a later frame.
 */
export class Search {
  readonly ranking: Ranking
  /** Nodes with their best items, and single items, whose `node` is 0. */
  readonly #queue: TinyQueue<{ node: number; item: number }>
  readonly #crowded = new Set<number>()
  #steps = 0

  constructor(ranking: Ranking) {
    const [, item] = ranking.best
    this.ranking = ranking
    this.#queue = new TinyQueue(item < 0 ? [] : [{ node: 1, item }], (a, b) =>
      ranking.compare(a.item, b.item),
    )
  }

  get done(): boolean {
    return this.#queue.length === 0 || this.#steps > LONGEST_SEARCH
  }

  /** Notes that a label found no room at a spot, so that a heap of rows there is not tried one by one. */
  markCrowded(spot: Spot): void {
    this.#crowded.add(patchOf(spot))
  }

  /** Offers candidates until `visit` wants no more, or the effort has reached a limit. */
  run(projector: Projector, effort: Effort, limit: number, visit: (item: number) => boolean): void {
    while (!this.done && effort.steps < limit) {
      const before = effort.steps
      const next = this.#queue.pop()
      effort.steps += STEPS.node
      if (next?.node) this.#open(next.node, projector, effort)
      else if (next && !visit(next.item)) this.#steps = Infinity
      this.#steps += effort.steps - before
    }
  }

  #open(node: number, projector: Projector, effort: Effort): void {
    const { tree, best, candidates } = this.ranking
    const { nodes, items, order } = tree
    const [low, high] = [NODE * node + MIN, NODE * node + MAX]
    const dx = (nodes[high] - nodes[low]) / 2
    const dy = (nodes[high + 1] - nodes[low + 1]) / 2
    const dz = (nodes[high + 2] - nodes[low + 2]) / 2
    const [x, y, z] = [nodes[low] + dx, nodes[low + 1] + dy, nodes[low + 2] + dz]
    const radius = Math.sqrt(dx * dx + dy * dy + dz * dz)
    if (!projector.sees(x, y, z, radius)) return
    const spot = projector.spotOf(x, y, z, radius)
    if (spot.radius >= 0 && spot.radius < PATCH / 2 && this.#crowded.has(patchOf(spot))) return

    if (node < tree.firstLeaf) {
      for (let child = 2 * node; child <= 2 * node + 1; child++) {
        if (best[child] >= 0) this.#queue.push({ node: child, item: best[child] })
      }
      return
    }
    for (let slot = tree.startOf(node); slot < tree.endOf(node); slot++) {
      const at = ITEM * slot
      effort.steps += STEPS.node
      if (candidates.tiers[order[slot]] === NO_LABEL) continue
      if (!projector.sees(items[at], items[at + 1], items[at + 2], items[at + TRAVEL])) continue
      this.#queue.push({ node: 0, item: order[slot] })
    }
  }
}

const patchOf = ({ x, y }: Spot) => Math.floor(x / PATCH) * 2 ** 16 + Math.floor(y / PATCH)
