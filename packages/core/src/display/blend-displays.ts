import { readLane } from '../packing/lane.js'
import { pair, type Members } from '../time/pairing.js'
import { keyframesOf, rowOfItem, type Display, type Keyframe } from './display.js'
import { snapshot } from './snapshot.js'

/** A display, with what identifies its items from one state to the next. */
export interface KeyedDisplay {
  readonly display: Display
  readonly keyOf?: Members['keyOf']
}

/** Identifies each item of a display by the key of its row. */
export function itemKeys(
  display: Display,
  keysIn: (keyframe: Keyframe) => Members['keyOf'],
): Members['keyOf'] {
  const keyframes = keyframesOf(display).reverse()
  const keys = keyframes.map(keysIn)
  if (!keys[0]) return undefined
  return (item) => {
    const k = rowOfItem(keyframes[0], item) >= 0 ? 0 : 1
    const row = keyframes[k] ? rowOfItem(keyframes[k], item) : -1
    return row < 0 ? null : (keys[k]?.(row) ?? null)
  }
}

/**
 * The display that blends from how items look now to how they are to look, matched by key. The
 * target's items keep their numbers, and those that leave come after them. In its `from` keyframe,
 * an item's row is the number that it had in the current display.
 */
export function blendDisplays(
  current: KeyedDisplay,
  currentMix: number,
  target: KeyedDisplay,
  targetMix: number,
): KeyedDisplay {
  const { display } = target
  const empty = display.count === 0
  // If the target is empty, glyphs keep their current shapes while they fade out.
  const template = empty ? current.display : display
  const from = snapshot(current.display, currentMix, template)
  const [before, after] = [current.keyOf, target.keyOf]
  // Items that have faded out are dropped, or they would pile up over a stream of changes.
  const drawn =
    before &&
    after &&
    new Int32Array(from.buffers.count)
      .map((_, i) => i)
      .filter((i) => !Number.isNaN(readLane(from.buffers.x, i)))
  const pairing = pair(
    { count: drawn?.length ?? current.display.count, rows: drawn, keyOf: before },
    { count: display.count, keyOf: after },
  )

  const nearest = display.from && targetMix < 0.5 ? display.from : display.to
  const end = display.from ? snapshot(display, targetMix, display, nearest.table) : display.to
  const rows = Int32Array.from({ length: pairing.count }, (_, i) => {
    const item = pairing.to?.[i] ?? i
    return item >= 0 && item < display.count ? (end.rows?.[item] ?? item) : -1
  })
  const to = { ...(empty ? from : end), rows }
  const blended: Display = { ...template, ...pairing, from: { ...from, rows: pairing.from }, to }
  if (!before || !after) return { display: blended }

  // The keys of those that leave are copied, so that no earlier state is kept alive.
  const leaving = Array.from(pairing.from?.subarray(display.count) ?? [], before)
  const keyOf = (item: number) =>
    item < display.count ? after(item) : leaving[item - display.count]
  return { display: blended, keyOf }
}
