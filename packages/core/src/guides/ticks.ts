import type { Scale } from '../mappings/channel-scale.js'
import { dateLabels } from './date-labels.js'
import { formatDate, formatNumbers, formatValue, isValidTime } from './format.js'
import { roundValues } from './round-values.js'
import { rulerOf, type Ruler } from './ruler.js'

/** Values to mark, in the order of their ruler, with their labels. */
export interface Ticks {
  readonly values: readonly number[]
  readonly texts: readonly string[]
  /** What all labels leave out, such as the year. */
  readonly context?: string
}

/** At most `most` round values, or the edges of the scale's steps if those are few enough. */
export function ticksOf(ruler: Ruler, most: number): Ticks {
  return labelled(ruler, binEdges(ruler, most) ?? roundValues(ruler, most))
}

/** Both ends and the round values between them that are not too like an end: at most `most`. */
export function samplesOf(ruler: Ruler, most: number): Ticks {
  const [first, last] = [ruler.valueAt(0), ruler.valueAt(1)]
  if (first === last) return labelled(ruler, [first])
  // The ends of a span of time would need longer labels than its round dates do.
  const dates = ruler.dated ? roundValues(ruler, most) : []
  if (dates.length > 2) return labelled(ruler, dates)
  for (let count = most; count >= 2; count--) {
    const round = roundValues(ruler, count)
    const step = Math.abs(ruler.place(round[1]) - ruler.place(round[0])) || 1
    const isInner = (value: number) => Math.abs(ruler.place(value) - 0.5) < 0.5 - 0.4 * step
    const inner = round.filter((value) => value !== first && value !== last && isInner(value))
    if (inner.length + 2 <= most) return labelled(ruler, [first, ...inner, last])
  }
  return labelled(ruler, [first, last])
}

export function binEdges(ruler: Ruler, most: number): number[] | undefined {
  const { bins, pivot = 0, place, valueAt } = ruler
  if (bins === undefined || bins >= most || valueAt(0) === valueAt(1)) return undefined
  return Array.from({ length: bins + 1 }, (_, i) => {
    // `valueAt` bisects, so it just misses an edge that should be exactly zero, or the pivot.
    const isHere = (value: number) => i > 0 && i < bins && Math.abs(place(value) - i / bins) < 1e-12
    return [pivot, 0].find(isHere) ?? valueAt(i / bins)
  })
}

/**
 * Labels for values of a ruler. Unless they are to be `exact`, they get about three digits, and as
 * many more as keep each within a fiftieth of the way to the next.
 */
export function labelled(ruler: Ruler, values: readonly number[], exact = false): Ticks {
  const leeways = values.map((value) => {
    const gaps = values.map((other) => Math.abs(other - value) || Infinity)
    return Math.min(...gaps) / 50
  })
  if (ruler.dated && values.every(isValidTime)) {
    const tolerances = leeways.map((leeway) => (exact || leeway === Infinity ? 0 : leeway))
    return { values, ...dateLabels(values, tolerances) }
  }
  const tolerances = values.map((value, i) => {
    const size = Math.abs(value)
    const lone = values.length === 1
    const inFull = exact || lone || value === ruler.pivot
    if (Number.isSafeInteger(value) && (inFull || size < 1e4)) return 0
    // A lone value may be a float32, of which seven digits mean something.
    if (lone && !exact) return Math.min(size * 1e-7, 0.005)
    return Math.min(size * (inFull ? 1e-15 : 5e-3), leeways[i])
  })
  return { values, texts: formatNumbers(values, tolerances) }
}

/** A guide's title: its label, and what its ticks leave out. */
export const titleOf = (label: string, { context }: Pick<Ticks, 'context'>) =>
  context ? `${label} (${context})` : label

/** The values at the low and the high end of a channel, as in "0 to 10". */
export function extentText(scale: Scale): string {
  const { categories, reverse } = scale.transfer
  if (categories && categories.length !== 2) return `${categories.length} kinds`
  const ruler = categories ? undefined : rulerOf(scale)
  const ends = ruler ? [ruler.valueAt(0), ruler.valueAt(1)] : []
  const texts = ruler?.dated ? ends.map(formatDate) : ruler && labelled(ruler, ends).texts
  const both = texts ?? categories?.map((category) => formatValue(category)) ?? []
  return (reverse ? both.toReversed() : both).join(' to ')
}
