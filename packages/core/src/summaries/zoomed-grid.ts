import type { CellGrid } from './cell-grid.js'
import type { Box } from './options.js'

/** A finer grid over part of a summary's whole grid. */
export interface ZoomedGrid extends CellGrid {
  /** How many times finer the cells are than those of the whole. */
  readonly zoom: number
}

/** Cells get finer in steps of this factor, which in three dimensions doubles their number. */
const STEP = 2 ** (1 / 3)
/** At about a million million times finer, a double could not tell the edges apart. */
const MAX_STEPS = 120
/**
 * However thin the region, an axis gets at most this many times its cells, so that they stay
 * visible.
 */
const MAX_GROWTH = 3

/**
 * The finest grid that covers a region with no more cells than the whole has. Its edges line up
 * with a grid over the whole, so that the cells stay where they are while the view pans. It is
 * clipped to `limits`. The result is `undefined` if the region lies outside the whole or the
 * limits.
 */
export function zoomedGrid(whole: CellGrid, region: Box, limits: Box): ZoomedGrid | undefined {
  const outer = overlap(whole, limits)
  const wanted = overlap(outer, region)
  if (wanted.min.some((low, k) => low > wanted.max[k])) return undefined

  const gridAt = (step: number): ZoomedGrid => {
    const zoom = STEP ** step
    const axes = whole.bins.map((bins, k) => {
      const [start, end] = [whole.min[k], whole.max[k]]
      if (end === start) return { min: start, max: end, bins: 1 }
      const cells = Math.round(bins * zoom)
      const placeOf = (value: number) => ((value - start) / (end - start)) * cells
      const edge = (i: number) => (i === cells ? end : start + ((end - start) * i) / cells)
      const first = Math.min(cells - 1, Math.floor(placeOf(wanted.min[k])))
      const last = Math.max(first + 1, Math.ceil(placeOf(wanted.max[k])))
      // Rounding must not leave out an end of what is wanted.
      const min = Math.max(outer.min[k], Math.min(edge(first), wanted.min[k]))
      const max = Math.min(outer.max[k], Math.max(edge(last), wanted.max[k]))
      return { min, max, bins: last - first }
    })
    const each = (name: 'min' | 'max' | 'bins') => axes.map((axis) => axis[name])
    return { min: each('min'), max: each('max'), bins: each('bins'), zoom }
  }

  const maxCells = product(whole.bins.filter((_, k) => whole.max[k] > whole.min[k]))
  const fits = ({ bins }: CellGrid) =>
    product(bins) <= maxCells && bins.every((count, k) => count <= MAX_GROWTH * whole.bins[k])
  let step = 0
  while (step < MAX_STEPS && fits(gridAt(step + 1))) step++
  return gridAt(step)
}

const product = (numbers: readonly number[]) => numbers.reduce((a, b) => a * b, 1)

const overlap = (a: Box, b: Box): Box => ({
  min: a.min.map((low, k) => Math.max(low, b.min[k])),
  max: a.max.map((high, k) => Math.min(high, b.max[k])),
})
