import { ticks as evenTicks } from 'd3-array'
import { scaleUtc } from 'd3-scale'
import type { Scale } from '../mappings/channel-scale.js'
import { formatDate, formatNumbers, formatValue } from './format.js'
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
    const inner = round.filter((value) => Math.abs(ruler.place(value) - 0.5) < 0.5 - 0.4 * step)
    if (inner.length + 2 <= most) return labelled(ruler, [first, ...inner, last])
  }
  return labelled(ruler, [first, last])
}

export function binEdges({ bins, place, valueAt }: Ruler, most: number): number[] | undefined {
  if (bins === undefined || bins >= most || valueAt(0) === valueAt(1)) return undefined
  // `valueAt` bisects, so it gives a tiny number for an edge that should be exactly zero.
  const isZero = (i: number) => i > 0 && i < bins && Math.abs(place(0) - i / bins) < 1e-12
  return Array.from({ length: bins + 1 }, (_, i) => (isZero(i) ? 0 : valueAt(i / bins)))
}

function roundValues(ruler: Ruler, most: number): number[] {
  const [first, last] = [ruler.valueAt(0), ruler.valueAt(1)]
  if (first === last) return [first]
  const [low, high] = [Math.min(first, last), Math.max(first, last)]
  const wellSpaced = (values: number[]) => {
    const places = values.map(ruler.place)
    return places.every((place, i) => !(Math.abs(place - places[i - 1]) < 0.6 / most))
  }
  const fitting = candidates(ruler, low, high, most).filter((list) => list.length <= most)
  const found = fitting.find((list) => list.length > 2 && wellSpaced(list))
  const even = fitting.find((list) => list.length > 1 && wellSpaced(list))
  const curved = ruler.type !== 'linear' || ruler.stops.length > 2
  const values = found ?? (curved ? spread(ruler, most) : even) ?? [low, high]
  return values.toSorted((a, b) => (first < last ? a - b : b - a))
}

/** Lists of round values, from the longest. */
function candidates({ type, dated }: Ruler, low: number, high: number, most: number): number[][] {
  const counts = Array.from({ length: most }, (_, i) => most - i)
  if (dated) return counts.map((count) => scaleUtc([low, high], [0, 1]).ticks(count).map(Number))
  const even = counts.map((count) => evenTicks(low, high, count))
  if (type !== 'log' && type !== 'symlog') return even
  const top = Math.ceil(Math.log10(Math.max(high, -low)))
  const bottom = type === 'log' ? Math.floor(Math.log10(low)) : 0
  const decades = (factors: number[], stride: number) => {
    const values = [0]
    for (let power = Math.ceil(bottom / stride) * stride; power <= top; power += stride) {
      for (const factor of factors) values.push(+`${factor}e${power}`, -`${factor}e${power}`)
    }
    const inside = (value: number) => value >= low && value <= high
    const nearZero = (value: number) => type === 'symlog' && top > 2 && Math.abs(value) === 1
    return values.filter((value) => inside(value) && !nearZero(value)).sort((a, b) => a - b)
  }
  const strides = [1, 2, 3, 5, 10, 20, 50, 100, 200].map((stride) => decades([1], stride))
  const powers = [decades([1, 2, 5], 1), decades([1, 3], 1), ...strides]
  return type === 'log' && high / low < 8 ? even : powers
}

/** The roundest value near each of some evenly spaced places, for a ruler that bends too much. */
function spread({ valueAt }: Ruler, most: number): number[] {
  const parts = Math.max(1, Math.min(4, most - 1))
  const values = Array.from({ length: parts + 1 }, (_, i) => {
    const ends = [-0.2, 0.2].map((away) => valueAt((i + away) / parts))
    const [low, high] = [Math.min(...ends), Math.max(...ends)]
    if (low <= 0 && high >= 0) return 0
    const round = [1, 2, 5].flatMap((count) => evenTicks(low, high, count))
    return round.at(0) ?? low
  })
  return [...new Set(values)]
}

/** Labels for values of a ruler. Unless they are to be `exact`, they get about three digits. */
export function labelled(ruler: Ruler, values: readonly number[], exact = false): Ticks {
  if (ruler.dated) return { values, ...dateTexts(values) }
  const tolerances = values.map((value, i) => {
    const [size, whole] = [Math.abs(value), Number.isSafeInteger(value)]
    // A lone value may be a float32, of which seven digits mean something.
    if (exact || values.length === 1) return whole ? 0 : size * (exact ? 1e-14 : 1e-7)
    const gaps = [values[i - 1], values[i + 1]].map((other) => Math.abs(other - value) || Infinity)
    return whole && size < 1e4 ? 0 : Math.min(size * 5e-3, Math.min(...gaps) / 50)
  })
  return { values, texts: formatNumbers(values, tolerances) }
}

const SECOND = 1000
const MINUTE = 60 * SECOND
const DAY = 24 * 60 * MINUTE

/** The pattern for times of day that tells apart ticks which are `gap` milliseconds apart. */
function clockPattern(gap: number): string {
  if (gap >= MINUTE) return '%H:%M'
  return gap >= SECOND ? '%H:%M:%S' : '%H:%M:%S.%L'
}

/** Each label can be read alone, since any of its neighbours may be left out for lack of space. */
function dateTexts(values: readonly number[]): Omit<Ticks, 'values'> {
  if (values.length < 2) return { texts: values.map(formatDate) }
  const write = (pattern: string) => {
    const format = scaleUtc().tickFormat(0, pattern)
    return values.map((value) => format(new Date(value)))
  }
  const shared = (pattern: string) => new Set(write(pattern)).size === 1
  const gap = Math.min(
    ...values.slice(1).map((value, i) => Math.abs(value - values[i]) || Infinity),
  )
  const allAre = (pattern: string, text: string) => write(pattern).every((part) => part === text)
  const startYears = allAre('%j %H%M%S%L', '001 000000000')
  const startMonths = allAre('%d %H%M%S%L', '01 000000000')
  if (gap >= 5 * 365 * DAY || startYears) return { texts: write('%Y') }
  if (gap >= 150 * DAY || startMonths) return { texts: write('%b %Y') }
  const [year, day] = [write('%Y')[0], write('%b %-d, %Y')[0]]
  if (gap >= DAY) {
    return shared('%Y') ? { texts: write('%b %-d'), context: year } : { texts: write('%Y-%m-%d') }
  }
  const clock = clockPattern(gap)
  if (shared('%Y %j')) return { texts: write(clock), context: `${day}, UTC` }
  return { texts: write(`%b %-d ${clock}`), context: `${year}, UTC` }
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
