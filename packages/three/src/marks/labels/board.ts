import type { Rect } from '#core'
import type { Effort } from './effort.js'
import type { Picture, Spot } from './picture.js'
import type { TextBox } from './text.js'

/** Where a label lies from its glyph: −1, 0 or 1 across, and the same down. */
export type Side = readonly [number, number]

const CENTER: Side = [0, 0]
const BESIDE: readonly Side[] = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
]

/**
 * The pixels kept clear round a label, across and down. It needs more to take a place than to keep
 * one, so a small move of the camera cannot turn it on and off.
 */
const CLEARANCE = { keeping: [2, 1], taking: [7, 4] }

/** At rest, a label moves to a side that covers this much less of the glyphs, as a share of itself. */
const WORTH_MOVING = 0.2

/** A label that asks for room. It has a spot and a rectangle in each picture. */
export interface Claim {
  readonly box: TextBox
  readonly spots: readonly Spot[]
  /** Whether it is for a place, such as the middle of a group, and not for a glyph. */
  readonly centered: boolean
  /** What share of a rectangle of the first picture lies over other glyphs, from 0 to 1. */
  readonly clutterAt: (rect: Rect) => number
  side?: Side
  rects: readonly Rect[]
}

/** The labels that have room in some pictures. None covers another, or the middle of another's glyph. */
export class Board<Label extends Claim> {
  readonly labels = new Set<Label>()
  readonly #pictures: readonly Picture[]
  readonly #moving: boolean
  readonly #effort: Effort

  constructor(pictures: readonly Picture[], moving: boolean, effort: Effort) {
    this.#pictures = pictures
    this.#moving = moving
    this.#effort = effort
  }

  /**
   * Finds room for a label: on the side that it had, or else where it covers the fewest glyphs. It
   * takes the room of labels that it `outranks` only if there is none free. It gives those back, or
   * `undefined` if it found no room.
   */
  place(label: Label, outranks: (other: Label) => boolean): Label[] | undefined {
    const sides = sidesOf(label)
    let best: { side: Side; rects: Rect[]; rivals: Label[]; cost: number } | undefined
    const returnsToCenter = !this.#moving && sides[0] === CENTER && label.side !== CENTER
    const kept = label.side && sides.includes(label.side) ? [label.side] : []
    for (const [turn, side] of [...kept, ...sides].entries()) {
      const keeps = turn < kept.length
      const rects = label.spots.map((spot) => rectOf(label.box, spot, side))
      const rivals = this.#rivalsOf(label, rects, keeps ? CLEARANCE.keeping : CLEARANCE.taking)
      if (!rivals?.every(outranks)) continue
      const isIdeal = side === CENTER || (keeps && this.#moving)
      const clutter = isIdeal ? -1 : label.clutterAt(rects[0]) - (keeps ? WORTH_MOVING : 0)
      const cost = 3 * rivals.length + clutter
      if (!best || cost < best.cost) best = { side, rects, rivals, cost }
      if (cost <= 0 && !(keeps && returnsToCenter)) break
    }
    if (!best) return undefined
    for (const rival of best.rivals) this.labels.delete(rival)
    label.side = best.side
    label.rects = best.rects
    this.labels.add(label)
    return best.rivals
  }

  /** The labels that are in the way of one at some rectangles, or `undefined` if something else is. */
  #rivalsOf(
    label: Label,
    rects: readonly Rect[],
    clearance: readonly number[],
  ): Label[] | undefined {
    const fits = this.#pictures.every(
      ({ room, covered }, k) =>
        isWithin(rects[k], room, clearance[1]) &&
        !covered.some((other) => overlap(rects[k], other, clearance)),
    )
    if (!fits) return undefined
    this.#effort.steps += this.labels.size
    // A label that has its place may creep a little way over a glyph.
    const margin = clearance[1] - CLEARANCE.taking[1]
    const rivals = []
    for (const other of this.labels) {
      let meets =
        (!other.centered && covers(rects[0], other.spots[0], margin)) ||
        (!label.centered && covers(other.rects[0], label.spots[0], margin))
      for (let k = 0; k < rects.length; k++) meets ||= overlap(rects[k], other.rects[k], clearance)
      if (meets) rivals.push(other)
    }
    return rivals
  }
}

/** The sides that a label may take, in order of preference. One that fits on its glyph goes there. */
function sidesOf({ box, spots, centered, side }: Claim): readonly Side[] {
  const fitsOnGlyph = box.width < spots[0].radius * (side === CENTER ? 2.2 : 1.8)
  return centered || fitsOnGlyph ? [CENTER, ...BESIDE] : BESIDE
}

function rectOf({ width, height }: TextBox, { x, y, radius }: Spot, [across, down]: Side): Rect {
  return {
    x: x + across * (radius + 1 + width / 2),
    y: y + down * (radius + height / 2),
    width,
    height,
  }
}

const overlap = (a: Rect, b: Rect, clearance: readonly number[]) =>
  Math.abs(a.y - b.y) < (a.height + b.height) / 2 + clearance[1] &&
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 + clearance[0]

const isWithin = (rect: Rect, room: Rect, margin: number) =>
  Math.abs(rect.x - room.x) + margin <= (room.width - rect.width) / 2 &&
  Math.abs(rect.y - room.y) + margin <= (room.height - rect.height) / 2

const covers = (rect: Rect, { x, y }: Spot, margin: number) =>
  Math.abs(rect.y - y) < rect.height / 2 + margin && Math.abs(rect.x - x) < rect.width / 2 + margin
