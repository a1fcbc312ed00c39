import type { SummaryBounds, SummarySource } from 'glyphfield/core'
import { summarize } from 'glyphfield/numerics'

/** The `i`-th of an evenly spread sequence from 0 to 1. Each prime gives another sequence. */
const spread = (i: number, prime: number) => (i * Math.sqrt(prime)) % 1
/** The same, but gathered round 0, from −1 to 1. */
const scatter = (i: number, prime: number) => (2 * spread(i, prime) - 1) ** 3

/** A made-up galaxy with two spiral arms. */
const stars = Array.from({ length: 30_000 }, (_, i) => {
  const radius = 12 * spread(i, 2) ** 1.3
  const angle = Math.PI * i + 0.45 * radius + 0.3 * scatter(i, 3)
  return {
    x: radius * Math.cos(angle) + 1.2 * scatter(i, 5),
    y: radius * Math.sin(angle) + 1.2 * scatter(i, 7),
  }
})

function starsWithin(bounds?: SummaryBounds) {
  // `useSummary` always sends its bounds as lists of numbers.
  const { min, max } = bounds as { min: number[]; max: number[] }
  return stars.filter(({ x, y }) => x >= min[0] && x <= max[0] && y >= min[1] && y <= max[1])
}

/** Stands in for a database. In an app, each of these functions would ask a server. */
export const galaxySource: SummarySource = {
  extent: async () => ({ min: [-14, -14], max: [14, 14] }),
  summarize: async ({ by, bins, bounds }) => summarize(stars, { by, bins, bounds }),
  rows: async ({ bounds, limit }) => starsWithin(bounds).slice(0, limit),
}
