import { unlessSame, type Memo } from '../cache/memo.js'
import { THINNED, type RangeTest } from '../display/display.js'
import { glyphTest, glyphTestInputs } from '../display/drawn-rows.js'
import { refusal } from '../errors/checks.js'
import { readLane } from '../packing/lane.js'
import { longestSide } from '../space/layout.js'
import type { Table } from '../table/table.js'
import { keysOf } from '../time/pairing.js'
import type { Model } from './model.js'
import { packRows } from './pack-rows.js'
import { SpacedPoints } from './spaced-points.js'

/** What a field's filters make of one table. */
export interface Filtering {
  readonly ranges: readonly RangeTest[]
  /** `FILTERED` for each row that a filter other than a range leaves out, and `THINNED`. */
  readonly mask?: Uint8Array
}

/**
 * Adds `THINNED` to the mask, so that no two glyphs of one moment are nearer than the widest spacing
 * of the filters, and each that is left out has one within that distance.
 *
 * Rows claim their room in a shuffled order, which gives a grid no stripes. A row's turn depends only
 * on its key, or else its number, so the same rows tend to win at every time step.
 */
export function thinRows(
  filtering: Filtering,
  filters: readonly { spec: { spacing?: number } }[],
  model: Model,
  table: Table,
  memo: Memo,
): Filtering {
  const spacing = Math.max(...filters.map(({ spec }) => checkSpacing(spec.spacing)))
  if (spacing === 0) return filtering
  const { ranges, mask } = filtering
  const { timeline, family, layout } = model
  const buffers = packRows(model, table, { glyphSize: 1 }, memo)
  const keyframe = { buffers, ranges, flags: mask, hasSelection: false }
  const [key, time] = [timeline.key, timeline.time].map((variable) => variable?.columnOf(table))
  const inputs = [spacing, glyphTestInputs(keyframe), key, time]

  const thinned = memo.get(table, 'thinned', inputs, (last?: Uint8Array) => {
    const flags = mask?.slice() ?? new Uint8Array(4 * Math.ceil(table.length / 4))
    const hasGlyph = glyphTest(keyframe, family)
    const keyOf = key && keysOf(key)
    const { x, y, z } = buffers
    const moments = timeline.long
      ? timeline.times.map((_, step) => timeline.at(step)?.rows)
      : [undefined]
    for (const rows of moments) {
      const count = rows?.length ?? table.length
      const rowOf = (i: number) => rows?.[i] ?? i
      const kept = new SpacedPoints(spacing, count, longestSide(layout))
      for (const i of shuffled(count, (i) => keyOf?.(rowOf(i)) ?? i)) {
        const row = rowOf(i)
        if (!hasGlyph(row)) continue
        if (!kept.add(readLane(x, row), readLane(y, row), readLane(z, row))) flags[row] |= THINNED
      }
    }
    return unlessSame(flags, last)
  })
  return { ranges, mask: thinned }
}

function checkSpacing(spacing = 0): number {
  if (Number.isFinite(spacing) && spacing >= 0) return spacing
  const wanted = 'a distance in scene units, 0 or more, such as 0.2'
  throw refusal('A filter: spacing', spacing, wanted, 'invalid-filter')
}

/** The numbers below `count`, in the order of a hash of what identifies each. */
function shuffled(count: number, identityOf: (i: number) => string | number): Uint32Array {
  // A counting sort on the hash's top bits. Few rows get fewer buckets, and ties are then sorted.
  const bits = Math.max(1, 32 - Math.clz32(count))
  const hashes = new Uint32Array(count).map((_, i) => hashOf(identityOf(i)))
  const starts = new Uint32Array(2 ** bits + 1)
  for (const hash of hashes) starts[(hash >>> (32 - bits)) + 1]++
  for (let bucket = 1; bucket < starts.length; bucket++) starts[bucket] += starts[bucket - 1]
  const order = new Uint32Array(count)
  for (let i = 0; i < count; i++) order[starts[hashes[i] >>> (32 - bits)]++] = i
  for (let next = 1; next < count; next++) {
    const i = order[next]
    let at = next
    for (; at > 0 && hashes[order[at - 1]] > hashes[i]; at--) order[at] = order[at - 1]
    order[at] = i
  }
  return order
}

/** Multiplies and folds the bits, so that neighbouring numbers and like texts end up far apart. */
function hashOf(identity: string | number): number {
  let hash = typeof identity === 'number' ? identity : 0
  if (typeof identity === 'string') {
    for (let i = 0; i < identity.length; i++) {
      hash = Math.imul(hash ^ identity.charCodeAt(i), 0x01000193)
    }
  }
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b)
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35)
  return (hash ^ (hash >>> 16)) >>> 0
}
