import { scaleLinear, scaleLog, scaleSqrt, scaleSymlog } from 'd3-scale'
import type { Column } from 'glyphfield/core'
import { extentOf, quantityReader, spreadingScale } from './profile.js'

export const BINS = 40

/** How the rows of a column spread over its extent. */
export interface Histogram {
  readonly min: number
  readonly max: number
  readonly counts: readonly number[]
  readonly scale: keyof typeof SCALES
  /** A value's place along the histogram, from 0 to 1. */
  place(value: number): number
  valueAt(place: number): number
}

const SCALES = { linear: scaleLinear, log: scaleLog, symlog: scaleSymlog, sqrt: scaleSqrt }
const histograms = new WeakMap<Column, Histogram>()

export function histogramOf(column: Column): Histogram {
  const known = histograms.get(column)
  if (known) return known
  const read = quantityReader(column)
  const extent = extentOf(column)
  const [min, max] = extent[0] <= extent[1] ? extent : [0, 0]
  const proposed = spreadingScale(column) ?? 'linear'
  // The proposal comes from a sample, which may have missed a value that has no logarithm.
  const scale = proposed === 'log' && min <= 0 ? 'symlog' : proposed
  const place = (SCALES[scale] as typeof scaleLinear)([min, max], [0, 1]).clamp(true)
  const edges = Array.from({ length: BINS }, (_, i) => place.invert(i / BINS))
  const counts = new Array<number>(BINS).fill(0)
  for (let row = 0; row < column.length; row++) {
    const value = read(row)
    if (Number.isFinite(value)) counts[binOf(edges, value)]++
  }
  const histogram = { min, max, counts, scale, place, valueAt: place.invert } as const
  histograms.set(column, histogram)
  return histogram
}

function binOf(edges: readonly number[], value: number): number {
  let low = 0
  let high = edges.length
  while (high - low > 1) {
    const middle = (low + high) >> 1
    if (value < edges[middle]) high = middle
    else low = middle
  }
  return low
}

/** The values of a column of text or booleans with their numbers of rows, the most frequent first. */
export function tallyOf(column: Column): { value: string | boolean; count: number }[] {
  const values = column.type === 'boolean' ? [false, true] : column.categories
  const tally = values.map((value) => ({ value, count: 0 }))
  for (const code of column.values) if (Number.isFinite(code)) tally[code].count++
  return tally.filter(({ count }) => count > 0).sort((a, b) => b.count - a.count)
}
