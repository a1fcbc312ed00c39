import { keyframesOf, Memo, readLane, rowOfItem, type Display } from '#core'
import { Chunks } from '../../spatial/chunks.js'

/** Items in a leaf. */
export const LEAF = 8

/** A node is stored as its least x, y and z, its greatest, and its largest scale. */
export const [MIN, MAX, LARGEST, NODE] = [0, 3, 6, 7]
/** An item is stored as the middle of its path, half that path's length, and its scale. */
export const [TRAVEL, SCALE, ITEM] = [3, 4, 5]

/** All that the tree of a display depends on. Filters, colours and the glyph size are not in it. */
export function treeInputs(display: Display): unknown {
  const keyframes = keyframesOf(display).map(({ rows, buffers }) => {
    const { x, y, z, size, sizeX, sizeY, sizeZ, glyphSize } = buffers
    return [rows, x, y, z, size, sizeX, sizeY, sizeZ, glyphSize / display.to.buffers.glyphSize]
  })
  return [display.count, keyframes]
}

/**
 * A binary tree of boxes round the items of a display, which holds for any mix of its keyframes.
 * Node 1 is the root, and the children of node n are 2n and 2n + 1. A *slot* is a place in the order
 * of the leaves. Scales are multiples of the display's glyph size.
 */
export class ItemTree {
  /** The item in each slot. */
  readonly order: Uint32Array
  readonly count: number
  /** The number of the first leaf. Its slots start at 0. */
  readonly firstLeaf: number
  readonly nodes: Float32Array
  /** By slot. An item without a position has NaN. */
  readonly items: Float32Array

  constructor(display: Display) {
    const { count } = display
    this.count = count
    this.order = new Chunks(display, new Memo()).order.filter((item) => item < count)
    this.firstLeaf = 2 ** Math.ceil(Math.log2(Math.max(1, count / LEAF)))
    this.nodes = new Float32Array(2 * NODE * this.firstLeaf)
    this.items = new Float32Array(ITEM * count).fill(NaN)
    for (let at = 0; at < this.nodes.length; at += NODE) {
      this.nodes.fill(Infinity, at + MIN, at + MAX).fill(-Infinity, at + MAX, at + LARGEST)
    }
    this.#measureItems(display)
    this.#measureNodes()
  }

  /** The first slot of a leaf. */
  startOf(leaf: number): number {
    return LEAF * (leaf - this.firstLeaf)
  }

  /** The slot after the last of a leaf. */
  endOf(leaf: number): number {
    return Math.min(this.count, this.startOf(leaf + 1))
  }

  #measureItems(display: Display): void {
    const { items, order, count } = this
    // Going by item, and not by slot, reads the lanes in sequence.
    const slotOf = new Uint32Array(count)
    for (let slot = 0; slot < count; slot++) slotOf[order[slot]] = slot
    for (const keyframe of keyframesOf(display)) {
      const { x, y, z, size, sizeX, sizeY, sizeZ, glyphSize, count: rows } = keyframe.buffers
      const share = glyphSize / display.to.buffers.glyphSize
      for (let item = 0; item < count; item++) {
        const row = rowOfItem(keyframe, item)
        if (row < 0 || row >= rows) continue
        const [px, py, pz] = [readLane(x, row), readLane(y, row), readLane(z, row)]
        if (Number.isNaN(px + py + pz)) continue
        const widest = Math.max(readLane(sizeX, row), readLane(sizeY, row), readLane(sizeZ, row))
        const scale = widest * readLane(size, row) * share || 0
        const at = ITEM * slotOf[item]
        const isFirst = Number.isNaN(items[at])
        items[at + TRAVEL] = isFirst
          ? 0
          : Math.hypot(px - items[at], py - items[at + 1], pz - items[at + 2]) / 2
        items[at + SCALE] = isFirst ? scale : Math.max(scale, items[at + SCALE])
        items[at] = isFirst ? px : (px + items[at]) / 2
        items[at + 1] = isFirst ? py : (py + items[at + 1]) / 2
        items[at + 2] = isFirst ? pz : (pz + items[at + 2]) / 2
      }
    }
  }

  #measureNodes(): void {
    const { nodes, items, firstLeaf } = this
    for (let slot = 0; slot < this.count; slot++) {
      const [at, item] = [NODE * (firstLeaf + Math.floor(slot / LEAF)), ITEM * slot]
      if (Number.isNaN(items[item])) continue
      for (let k = 0; k < 3; k++) {
        nodes[at + MIN + k] = Math.min(nodes[at + MIN + k], items[item + k] - items[item + TRAVEL])
        nodes[at + MAX + k] = Math.max(nodes[at + MAX + k], items[item + k] + items[item + TRAVEL])
      }
      nodes[at + LARGEST] = Math.max(nodes[at + LARGEST], items[item + SCALE])
    }
    for (let node = firstLeaf - 1; node >= 1; node--) {
      const [at, left] = [NODE * node, 2 * NODE * node]
      for (let k = 0; k < NODE; k++) {
        const [a, b] = [nodes[left + k], nodes[left + NODE + k]]
        nodes[at + k] = k < MAX ? Math.min(a, b) : Math.max(a, b)
      }
    }
  }
}
