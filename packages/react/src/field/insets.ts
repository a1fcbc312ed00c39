import type { Insets } from '#core'
import type { CanvasSide, Contribution } from './contributions.js'

/** The room that a space's guides ask for round it, as a fraction of its size. */
export const marginOf = (all: readonly Contribution[]) =>
  Math.max(0, ...all.map(({ margin = 0 }) => margin))

/** The pixels that a space's guides cover from one side of the canvas. */
export const coveredOf = (all: readonly Contribution[], side: CanvasSide) =>
  Math.max(0, ...all.map(({ covers }) => covers?.[side] ?? 0))

/** The same for all four sides. No side takes so much that nothing is left of the canvas. */
export function insetsOf(
  all: readonly Contribution[],
  { width, height }: { width: number; height: number },
): Insets {
  const from = (side: CanvasSide, length: number) => Math.min(0.45 * length, coveredOf(all, side))
  return {
    left: from('left', width),
    right: from('right', width),
    top: from('top', height),
    bottom: from('bottom', height),
  }
}
