import { randomIndex, type Random } from '../random.js'
import { distanceBetween } from './pair-kernels.js'
import type { Region } from './region.js'

/** Disturbs a minimum enough that a descent may end in a neighbouring one. */
export type Hop = (region: Region, x: Float64Array, random: Random) => void

const CANDIDATES = 30

export const shake: Hop = (region, x, random) => region.shake(x, 0.25 + 0.15 * random(), random)

/** Moves one particle to the emptiest of a few random places, inside or on the surface. */
export const relocate: Hop = (region, x, random) => {
  const { count, dimension } = region
  const moved = randomIndex(random, count)
  const place = x.subarray(moved * dimension, (moved + 1) * dimension)
  const emptiest = place.slice()
  const ontoSurface = !region.surfaceOnly && random() < 0.5
  let bestClearance = 0
  for (let candidate = 0; candidate < CANDIDATES; candidate++) {
    region.scatter(x, moved, random, ontoSurface)
    let clearance = Infinity
    for (let j = 0; j * dimension < x.length && clearance > bestClearance; j++) {
      if (j !== moved) clearance = Math.min(clearance, distanceBetween(x, dimension, moved, j))
    }
    if (clearance <= bestClearance) continue
    bestClearance = clearance
    emptiest.set(place)
  }
  place.set(emptiest)
}

/** Exchanges two particles, which matters when their charges differ. */
export const swap: Hop = ({ count, dimension }, x, random) => {
  const first = randomIndex(random, count)
  const [a, b] = [first, (first + 1 + randomIndex(random, count - 1)) % count].map(
    (i) => i * dimension,
  )
  const kept = x.slice(a, a + dimension)
  x.copyWithin(a, b, b + dimension)
  x.set(kept, b)
}
