import type { Display } from '../display/display.js'
import type { MarkMoment } from './mark.js'

/**
 * All lines of a display, as one list. An entry holds an item, plus what leads from it to the next
 * entry: nothing, or one of the kinds of segment below.
 */
export type Path = Uint32Array

export interface PackedPath {
  readonly path: Path
  /** Whether any segment fades in or out. */
  readonly fades: boolean
}

export const ITEM_MASK = 2 ** 26 - 1
export const SEGMENT_MASK = 7 * 2 ** 26

export const NO_SEGMENT = 0
export const SOLID = 1 * 2 ** 26
/** These are in only one of the display's two keyframes. */
export const FADING_IN = 2 * 2 ** 26
export const FADING_OUT = 3 * 2 ** 26
/** A copy of a segment at the other end of a closed line. It is not drawn, but shapes the join. */
export const UNDRAWN = 4 * 2 ** 26

/** How much of a kind of segment shows, `mix` of the way from one keyframe to the other. */
export function strengthOf(segment: number, mix: number): number {
  if (segment === FADING_IN) return mix
  if (segment === FADING_OUT) return 1 - mix
  return segment === SOLID ? 1 : 0
}

/** A path without fading segments: those that show by half or more become solid, and the rest go. */
export function settlePath(path: Path, mix: number): Path {
  const settled = new Uint32Array(path.length)
  let [length, lastGiven, lastKept] = [0, NO_SEGMENT, NO_SEGMENT]
  for (const entry of path) {
    const given = entry & SEGMENT_MASK
    const stays = given === FADING_OUT ? mix < 0.5 : strengthOf(given, mix) >= 0.5
    const kept = given === UNDRAWN ? UNDRAWN : stays ? SOLID : NO_SEGMENT
    const isLone = given === NO_SEGMENT && lastGiven === NO_SEGMENT
    if (kept || lastKept || isLone) settled[length++] = (entry & ITEM_MASK) | kept
    lastGiven = given
    lastKept = kept
  }
  return settled.slice(0, length)
}

/** The path that a mark shows at a moment, without fading segments. */
export function settledPathOf({ packed, mix }: MarkMoment<PackedPath>): Path {
  return packed.fades ? settlePath(packed.path, mix) : packed.path
}

/** For the display of a transition: the new number of each item that there was before, or −1. */
export function newItemsOf({ count, from }: Display): Int32Array | undefined {
  if (!from?.rows) return undefined
  const newItemOf = new Int32Array(from.buffers.count).fill(-1)
  for (let item = 0; item < count; item++) {
    if (from.rows[item] >= 0) newItemOf[from.rows[item]] = item
  }
  return newItemOf
}

/**
 * One path that fades from one settled path to another, where they differ. `count` is the number of
 * items. `newItemOf` renumbers the items of `before`, with −1 for those that are gone.
 */
export function fadePaths(before: Path, after: Path, count: number, newItemOf?: Int32Array) {
  const itemBefore = (at: number) => {
    const item = before[at] & ITEM_MASK
    return newItemOf ? newItemOf[item] : item
  }
  const isSegmentBefore = (at: number) =>
    (before[at] & SEGMENT_MASK) === SOLID && itemBefore(at) >= 0 && itemBefore(at + 1) >= 0

  // An item has at most one successor in a settled path. It is struck out when `after` has it too.
  const successors = new Int32Array(count).fill(-1)
  for (let at = 0; at < before.length; at++) {
    if (isSegmentBefore(at)) successors[itemBefore(at)] = itemBefore(at + 1)
  }
  const path = new Uint32Array(after.length + 2 * before.length)
  let fades = false
  after.forEach((entry, at) => {
    const item = entry & ITEM_MASK
    path[at] = entry
    if ((entry & SEGMENT_MASK) !== SOLID) return
    if (successors[item] === (after[at + 1] & ITEM_MASK)) successors[item] = -1
    else {
      path[at] = item | FADING_IN
      fades = true
    }
  })

  let length = after.length
  let previous = -2
  for (let at = 0; at < before.length; at++) {
    if (!isSegmentBefore(at) || successors[itemBefore(at)] < 0) continue
    // A segment that follows on from the last one starts at that one's end.
    if (at === previous + 1) length--
    path[length++] = itemBefore(at) | FADING_OUT
    path[length++] = itemBefore(at + 1)
    previous = at
  }
  return { path: path.slice(0, length), fades: fades || length > after.length }
}
