import { ticks } from 'd3-array'
import { scaleUtc } from 'd3-scale'
import { isOnGrain, unitsWithin } from './grain.js'
import type { Ruler } from './ruler.js'

/** No screen has room for more. */
const MOST_VALUES = 1000
/** Neighbours are at least this share of an even spacing apart. */
const LEAST_SPACING = 0.6

/**
 * At most `most` round values along a ruler, in its order, and among them its pivot. They are whole
 * units of the data, such as whole numbers or days, wherever the ruler spans two of those.
 */
export function roundValues(ruler: Ruler, most: number): number[] {
  if (!(most >= 1)) return []
  const [first, last] = [ruler.valueAt(0), ruler.valueAt(1)]
  if (first === last) return [first]
  const [low, high] = [Math.min(first, last), Math.max(first, last)]
  const room = Math.floor(Math.min(most, MOST_VALUES))
  let values = choose(ruler, low, high, Math.max(2, room))

  const { pivot, place } = ruler
  if (pivot === undefined || pivot < low || pivot > high) values = values.slice(0, room)
  else if (room === 1 || !values.includes(pivot)) {
    // The pivot takes the place of the values nearest to it.
    const away = (value: number) => Math.abs(place(value) - place(pivot))
    const others = values
      .toSorted((a, b) => away(b) - away(a))
      .filter((value, i) => i === 0 || away(value) >= LEAST_SPACING / values.length)
    values = [pivot, ...others].slice(0, room)
  }
  return values.toSorted((a, b) => (first < last ? a - b : b - a))
}

function choose(ruler: Ruler, low: number, high: number, most: number): number[] {
  const { grain, place, type, stops } = ruler
  const units = grain && unitsWithin(grain, low, high)
  const suits = (value: number) =>
    value >= low && value <= high && (!units || isOnGrain(grain, value))
  const wellSpaced = (values: number[]) =>
    values
      .map(place)
      .every((at, i, all) => i === 0 || Math.abs(at - all[i - 1]) >= LEAST_SPACING / most)
  const lists = candidates(ruler, low, high, most).filter(
    (list) => list.length > 1 && list.length <= most && list.every(suits) && wellSpaced(list),
  )
  const full = lists.find((list) => list.length > 2)
  if (full) return full
  const curved = type !== 'linear' || stops.length > 2
  const scattered = curved ? spread(ruler, most, suits) : []
  return scattered.length > 1 ? scattered : (lists.at(0) ?? units ?? [low, high])
}

/** Lists of round values, the best first. */
function candidates({ type, dated }: Ruler, low: number, high: number, most: number): number[][] {
  const counts = Array.from({ length: most }, (_, i) => most - i)
  const even = counts.map((count) => evenValues(low, high, count, dated))
  if (dated || (type !== 'symlog' && (type !== 'log' || high / low < 8))) return even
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
  return [decades([1, 2, 5], 1), decades([1, 3], 1), ...strides, ...even]
}

/** About `count` round values at even steps. */
function evenValues(low: number, high: number, count: number, dated: boolean): number[] {
  const span = high - low
  // The calendar's steps end at a millisecond.
  if (dated && span >= 2) {
    const times = scaleUtc([low, high], [0, 1]).ticks(count).map(Number)
    return times.filter((time) => time >= low && time <= high)
  }
  // d3 overflows on the widest spans, and on the reciprocal of the narrowest.
  if (span === Infinity) return ticks(low / 10, high / 10, count).map((value) => value * 10)
  return span > 1e-300 ? ticks(low, high, count) : []
}

/** The roundest value near each of some evenly spaced places, for a ruler that bends too much. */
function spread({ valueAt, dated }: Ruler, most: number, suits: (value: number) => boolean) {
  const parts = Math.min(4, most - 1)
  const values = Array.from({ length: parts + 1 }, (_, i) => {
    const ends = [i - 0.2, i + 0.2].map((at) => valueAt(Math.max(0, Math.min(1, at / parts))))
    const [low, high] = [Math.min(...ends), Math.max(...ends)]
    if (low <= 0 && high >= 0) return 0
    const round = [1, 2, 5].flatMap((count) => evenValues(low, high, count, dated))
    return [...round, low, high].find((value) => value >= low && value <= high && suits(value))
  })
  return [...new Set(values)].filter((value) => value !== undefined)
}
