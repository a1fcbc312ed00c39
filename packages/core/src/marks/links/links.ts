import { boundsOf, boxOf } from '../../display/bounds.js'
import { keyframesOf } from '../../display/display.js'
import { describe } from '../../errors/describe.js'
import type { Table } from '../../table/table.js'
import { toTable } from '../../table/to-table.js'
import type { MarkContext, MarkOptions, MarkType } from '../mark.js'
import { newItemsOf, settledPathOf, type PackedPath } from '../path.js'
import { findEnds, type LinkEnds, type LinkPairs } from './link-ends.js'
import { itemPairs, linkPath, pairsOfPath } from './link-path.js'

/** Which of a field's rows are joined. */
export interface LinksOptions extends MarkOptions {
  /** A `[from, to]` for each link: row indices, or keys if the field has a mapping to `key`. */
  readonly pairs: LinkPairs
  /**
   * The width in CSS pixels.
   * @default 1.5
   */
  readonly width?: number
}

/** Joins pairs of rows. */
export const LINKS: MarkType<LinksOptions, PackedPath> = {
  name: 'Links',
  channels: [],
  pack(display, options, context) {
    const { count } = display
    const keyframes = keyframesOf(display)
    const ends = keyframes.map(({ table }) => endsIn(table ?? toTable(null), options, context))
    const key = [count, ends, keyframes.map(({ rows }) => rows)]
    return context.memo.get(context.memo, 'path', key, () => {
      const [first, second = first] = keyframes.map((each, k) => itemPairs(each, count, ends[k]))
      return linkPath(first, second)
    })
  },
  blend: (display, before, after) =>
    linkPath(
      pairsOfPath(settledPathOf(before), newItemsOf(display)),
      pairsOfPath(settledPathOf(after)),
    ),
  bounds: (display) => boxOf(boundsOf(display)),
  problems(table, options, context) {
    const { nodes } = endsIn(table, options, context)
    const first = nodes.indexOf(-1)
    if (first < 0 || table.length === 0) return []
    let count = 0
    for (let at = 0; at < nodes.length; at += 2) if (nodes[at] < 0 || nodes[at + 1] < 0) count++

    const { key } = context.field.model.timeline
    const links = `${count.toLocaleString('en')} ${count === 1 ? 'link' : 'links'}`
    const example = `${describe(options.pairs[first >> 1][first % 2])} in pairs[${first >> 1}]`
    const remedy = key
      ? `An end is a value of the key ${describe(key.label)}.`
      : `An end is a row index from 0 to ${table.length - 1}. To use names, map them to "key".`
    const message = `${links} with an unknown end, such as ${example}, not drawn. ${remedy}`
    return [{ code: 'unknown-end', label: 'pairs', count, hidden: false, message }]
  },
  leavesOut(table, options, context) {
    const { nodes, nodeCount, nodeOfRow } = endsIn(table, options, context)
    const linked = new Uint8Array(nodeCount)
    for (let at = 0; at < nodes.length; at += 2) {
      if (nodes[at] >= 0 && nodes[at + 1] >= 0) linked[nodes[at]] = linked[nodes[at + 1]] = 1
    }
    return linked.includes(0) ? (row) => !linked[nodeOfRow ? nodeOfRow[row] : row] : undefined
  },
}

function endsIn(table: Table, { pairs }: LinksOptions, { memo, field }: MarkContext): LinkEnds {
  const keys = field.model.timeline.key?.columnOf(table)
  // Without keys, all time steps of one length have the same ends.
  return memo.get(keys ?? memo, 'ends', [pairs, table.length], () =>
    findEnds(pairs, table.length, keys),
  )
}
