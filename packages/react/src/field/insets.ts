import type { CanvasSide, Contribution } from './contributions.js'

/** The room that a space's guides ask for round it, as a fraction of its size. */
export const marginOf = (all: readonly Contribution[]) =>
  Math.max(0, ...all.map(({ margin = 0 }) => margin))

/** The pixels that a space's guides cover from one side of the canvas. */
export const coveredOf = (all: readonly Contribution[], side: CanvasSide) =>
  Math.max(0, ...all.map(({ covers }) => covers?.[side] ?? 0))
