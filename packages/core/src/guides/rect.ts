/** A rectangle on screen whose x and y are its centre, in CSS pixels, with y downward. */
export interface Rect {
  readonly x: number
  readonly y: number
  readonly width: number
  readonly height: number
}

/** A distance from each side of a rectangle, in CSS pixels. */
export type Insets = Readonly<Record<'left' | 'right' | 'top' | 'bottom', number>>

/** What is left of a rectangle inside some insets. It is never less than a pixel each way. */
export function insetBy(rect: Rect, { left, right, top, bottom }: Insets): Rect {
  return {
    x: rect.x + (left - right) / 2,
    y: rect.y + (top - bottom) / 2,
    width: Math.max(1, rect.width - left - right),
    height: Math.max(1, rect.height - top - bottom),
  }
}

/** Words that stand nearer than this side by side read as one. */
const WORD_GAP = 7

export function collide(a: Rect, b: Rect): boolean {
  return (
    Math.abs(a.x - b.x) < (a.width + b.width) / 2 + WORD_GAP &&
    Math.abs(a.y - b.y) < (a.height + b.height) / 2 + 1
  )
}

/** The rectangle, moved as little as it must be to lie inside another. */
export function heldIn<Moved extends Rect>(rect: Moved, frame: Rect): Moved {
  const clamp = (at: number, centre: number, leeway: number) =>
    Math.max(centre - leeway / 2, Math.min(centre + leeway / 2, at))
  return {
    ...rect,
    x: clamp(rect.x, frame.x, frame.width - rect.width),
    y: clamp(rect.y, frame.y, frame.height - rect.height),
  }
}

/** Every n-th of a row of labels, with the least n that keeps them apart. `anchor` stays. */
export function thinned<Label extends Rect>(labels: readonly Label[], anchor = 0): Label[] {
  for (let stride = 1; stride <= labels.length; stride++) {
    const kept = labels.filter((_, i) => (i - anchor) % stride === 0)
    if (kept.every((label, i) => i === 0 || !collide(label, kept[i - 1]))) return kept
  }
  return []
}
