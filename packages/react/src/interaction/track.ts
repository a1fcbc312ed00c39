import { minIndex, pairs, range } from 'd3-array'
import {
  categoryKey,
  isDated,
  outputOf,
  stopsOf,
  toNumber,
  type DomainValue,
  type Scale,
} from '#core'

/** The low or the high end of a range. */
export type End = 0 | 1

/**
 * An axis as the faces of a box slide along it. A fraction is a place on it, from 0 where its lowest
 * value or first category is drawn to 1 at its other end, whichever way that runs in the scene.
 */
export interface Track {
  readonly label: string
  /** The coordinates of the fractions 0 and 1. */
  readonly ends: readonly [number, number]
  /** The fraction that one press of a key moves a face. */
  readonly keyStep: number
  /** The fraction by which a face lies outside the last glyphs that it keeps. */
  readonly gap: number
  /** Where the face lies that keeps the values from this one on (0), or up to it (1). */
  fractionOf(value: DomainValue, end: End): number
  /** The outermost value that a face at a fraction keeps. */
  valueAt(fraction: number, end: End): DomainValue
}

const SAMPLES = 32
/** A bound is rounded for as long as that moves its face by less than this fraction. */
const PRECISION = 1e-3

/** The track of an axis. It has none if it has no length, or if its values are not in order. */
export function trackOf(scale: Scale): Track | undefined {
  const { categories, domain, custom } = scale.transfer
  const stops = custom ? domain : stopsOf(scale)
  const [low, high] = [Math.min(...stops), Math.max(...stops)]
  const between = (fraction: number) => (1 - fraction) * low + fraction * high
  const values = categories ?? range(SAMPLES + 1).map((i) => between(i / SAMPLES))
  const ends = [outputOf(scale, values[0]), outputOf(scale, values.at(-1))] as const
  const place = (value: unknown) => (outputOf(scale, value) - ends[0]) / (ends[1] - ends[0])
  const fractions = values.map(place)
  if (fractions.length < 2 || !pairs(fractions).every(([a, b]) => a <= b + 1e-9)) return undefined

  const common = { label: scale.label, ends }
  if (categories) return { ...common, ...categoryTrack(categories, fractions) }
  const dated = isDated(scale)
  const { steps } = scale.transfer
  return {
    ...common,
    gap: 0,
    keyStep: Math.max(0.02, steps ? 1 / (steps - 1) : 0),
    fractionOf(value) {
      const number = toNumber(value)
      return number <= low ? 0 : number >= high ? 1 : place(number)
    },
    valueAt(fraction, end) {
      // On a scale with steps, a face goes to the nearest step and keeps the whole of it.
      const aim = steps ? (Math.round(fraction * (steps - 1)) + end - 0.5) / (steps - 1) : fraction
      const exact = bisect(low, high, (value) => place(value) < aim)[1 - end]
      const suits = (value: number) => Math.abs(place(value) - fraction) < PRECISION
      const rounded = steps ? exact : (roundings(exact, dated).find(suits) ?? exact)
      return dated ? new Date(end ? Math.floor(rounded) : Math.ceil(rounded)) : rounded
    },
  }
}

/** A face lies halfway between the last category that it keeps and the next. */
function categoryTrack(categories: readonly DomainValue[], fractions: readonly number[]) {
  const keys = categories.map(categoryKey)
  const faceOf = (index: number, end: End) =>
    (fractions[index] + (fractions[index + 2 * end - 1] ?? fractions[index])) / 2
  return {
    keyStep: 1 / (categories.length - 1),
    gap: 0.5 / (categories.length - 1),
    fractionOf(value: DomainValue, end: End) {
      const index = keys.indexOf(categoryKey(value))
      return index < 0 ? NaN : faceOf(index, end)
    },
    valueAt: (fraction: number, end: End) =>
      categories[minIndex(fractions, (_, index) => Math.abs(faceOf(index, end) - fraction))],
  }
}

/** The neighbouring numbers between which `before` stops being true. */
function bisect(low: number, high: number, before: (value: number) => boolean): number[] {
  for (let middle = low / 2 + high / 2; middle > low && middle < high;) {
    if (before(middle)) low = middle
    else high = middle
    middle = low / 2 + high / 2
  }
  return [low, high]
}

/** A number, rounded from coarsely to finely. */
function roundings(value: number, dated: boolean): number[] {
  if (!dated) return [0, ...range(1, 17).map((digits) => Number(value.toPrecision(digits)))]
  return [86_400_000, 3_600_000, 60_000, 1000].map((unit) => Math.round(value / unit) * unit)
}
