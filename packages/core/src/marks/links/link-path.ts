import { rowOfItem, type Keyframe } from '../../display/display.js'
import { FADING_IN, FADING_OUT, ITEM_MASK, SOLID, type PackedPath, type Path } from '../path.js'
import type { LinkEnds } from './link-ends.js'

/** Two items for each link. A link with −1 at either end is not drawn. */
export type ItemPairs = Int32Array

/** The items that links join in a keyframe. Of several rows with one key, the first counts. */
export function itemPairs(keyframe: Keyframe, count: number, ends: LinkEnds): ItemPairs {
  const { nodes, nodeCount, nodeOfRow } = ends
  const itemOfNode = new Int32Array(nodeCount).fill(-1)
  for (let item = count - 1; item >= 0; item--) {
    const row = rowOfItem(keyframe, item)
    if (row >= 0) itemOfNode[nodeOfRow ? nodeOfRow[row] : row] = item
  }
  return nodes.map((node) => (node < 0 ? -1 : itemOfNode[node]))
}

/** The pairs of a settled path of links. `newItemOf` renumbers its items. */
export function pairsOfPath(path: Path, newItemOf?: Int32Array): ItemPairs {
  return Int32Array.from(path, (entry) => newItemOf?.[entry & ITEM_MASK] ?? entry & ITEM_MASK)
}

/** The path of some links, in which those that only one of two states has fade. */
export function linkPath(before: ItemPairs, after: ItemPairs): PackedPath {
  const isDrawn = (pairs: ItemPairs, at: number) => pairs[at] >= 0 && pairs[at + 1] >= 0
  const idOf = (pairs: ItemPairs, at: number) =>
    Math.min(pairs[at], pairs[at + 1]) * (ITEM_MASK + 1) + Math.max(pairs[at], pairs[at + 1])
  // Most links keep their place in the list, and so need no search.
  const stays = (at: number) => before[at] === after[at] && before[at + 1] === after[at + 1]
  const [idsBefore, idsAfter] = [before, after].map((pairs) => {
    const ids = new Set<number>()
    for (let at = 0; at < pairs.length; at += 2) {
      if (isDrawn(pairs, at) && !stays(at)) ids.add(idOf(pairs, at))
    }
    return ids
  })

  const path = new Uint32Array(after.length + 2 * idsBefore.size)
  let [length, fades] = [0, false]
  const add = (pairs: ItemPairs, at: number, segment: number) => {
    path[length++] = pairs[at] | segment
    path[length++] = pairs[at + 1]
    fades ||= segment !== SOLID
  }
  for (let at = 0; at < after.length; at += 2) {
    if (!isDrawn(after, at)) continue
    add(after, at, stays(at) || idsBefore.has(idOf(after, at)) ? SOLID : FADING_IN)
  }
  for (let at = 0; at < before.length; at += 2) {
    if (!isDrawn(before, at) || stays(at)) continue
    const id = idOf(before, at)
    if (!idsAfter.has(id) && idsBefore.delete(id)) add(before, at, FADING_OUT)
  }
  return { path: path.slice(0, length), fades }
}
