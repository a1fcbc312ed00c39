import { randomNormal, randomIndex, type Random } from '../random.js'
import type { Region } from './region.js'

/** Overwrites the free particles with an arrangement to descend from. */
export type Start = (region: Region, x: Float64Array, random: Random) => void

/**
 * A descent seldom changes how many particles are on the surface, so a start must choose that:
 * about as many as in the arrangement that it overwrites.
 */
export const scatteredStart: Start = (region, x, random) => {
  const { count, surfaceOnly } = region
  let outer = 0
  for (let i = 0; i < count; i++) if (region.isOnSurface(x, i)) outer++
  const wanted = surfaceOnly ? count : Math.round(outer + (1 + outer / 16) * randomNormal(random))
  const first = surfaceOnly ? 0 : randomIndex(random, count)
  for (let i = 0; i < count; i++) region.scatter(x, i, random, (first + i) % count < wanted)
}

/**
 * Random particles, repeated by a rotation in the first two coordinates. The deepest minima tend
 * to be symmetric, and a descent that starts symmetric chooses among far fewer minima.
 */
export const symmetricStart: Start = (region, x, random) => {
  const { count, dimension } = region
  scatteredStart(region, x, random)
  if (dimension < 2) return
  // Particles that the rotation leaves over must lie on its axis: at two poles, or the centre of a
  // disc.
  const axial = dimension > 2 ? 2 : region.surfaceOnly ? 0 : 1
  const orders = [2, 2, 3, 3, 5].filter((order) => count % order <= axial && order <= count)
  if (orders.length === 0) return
  const order = orders[randomIndex(random, orders.length)]
  const bothPoles = order === 2 && count % 2 === 0 && axial === 2 && random() < 0.3
  const poles = bothPoles ? 2 : count % order
  const [cos, sin] = [Math.cos((2 * Math.PI) / order), Math.sin((2 * Math.PI) / order)]
  for (let i = 0, at = 0; i < count - poles; i++, at += dimension) {
    if (i % order === 0) continue
    x.copyWithin(at, at - dimension, at)
    x.set([cos * x[at] - sin * x[at + 1], sin * x[at] + cos * x[at + 1]], at)
  }
  x.fill(0, (count - poles) * dimension, count * dimension)
  for (let pole = 0; pole < poles && dimension > 2; pole++) {
    x[(count - pole) * dimension - 1] = pole === 0 ? 1 : -1
  }
}
