import { minIndex } from 'd3-array'
import { isDated, outputOf, stopsOf, type Scale } from '../mappings/channel-scale.js'
import { bisect } from '../scales/bisect.js'
import { curveOf } from '../scales/curves.js'
import type { DomainValue } from '../scales/transfer-options.js'
import { stepOf } from '../scales/transfer.js'

/** How many values are tried along a scale that can only be inverted by searching. */
const SAMPLES = 256

/** The value that an axis draws at a coordinate. For categories and steps it is the nearest one. */
export function valueAt(axis: Scale, coordinate: number): DomainValue {
  const { categories, custom, steps, type, exponent, reverse } = axis.transfer
  const distanceOf = (value: unknown) => Math.abs(outputOf(axis, value) - coordinate)
  if (categories) return categories[minIndex(categories, distanceOf)] ?? NaN

  const dated = isDated(axis)
  const curve = curveOf(type, exponent)
  const stops = (custom ? stopsOf(axis) : axis.transfer.domain).map(curve.apply)
  const numberAt = (place: number) => curve.invert(interpolate(stops, place))

  let value: number
  if (custom || !isMonotonic(axis.range)) {
    const distanceAt = (place: number) =>
      distanceOf(dated ? new Date(numberAt(place)) : numberAt(place))
    value = numberAt(search(distanceAt))
  } else {
    const forward = placeAmong(axis.range, coordinate)
    const unit = reverse ? 1 - forward : forward
    const step = steps && Math.max(0, Math.min(steps - 1, stepOf(unit, steps)))
    value = numberAt(steps && step !== undefined ? (step + 0.5) / steps : unit)
  }
  return dated ? new Date(Math.round(value)) : value + 0
}

/** The number at a place from 0 to 1 along evenly spaced stops. The end pieces run on beyond. */
function interpolate(stops: readonly number[], place: number): number {
  const last = stops.length - 1
  const i = Math.max(0, Math.min(last - 1, Math.floor(place * last)))
  const share = place * last - i
  return stops[i] === stops[i + 1] ? stops[i] : stops[i] * (1 - share) + stops[i + 1] * share
}

/** The inverse of `interpolate`, for stops that run one way. */
function placeAmong(stops: readonly number[], value: number): number {
  const last = stops.length - 1
  const sign = stops[last] < stops[0] ? -1 : 1
  const ascending = stops.map((stop) => stop * sign)
  const i = bisect(ascending, value * sign, 1, last) - 1
  const width = stops[i + 1] - stops[i]
  return width ? (i + (value - stops[i]) / width) / last : 0.5
}

function isMonotonic(stops: readonly number[]): boolean {
  const rises = stops.slice(1).map((stop, i) => stop - stops[i])
  return rises.every((rise) => rise >= 0) || rises.every((rise) => rise <= 0)
}

/** The place from 0 to 1 with the least distance: the best of some samples, refined a few times. */
function search(distanceAt: (place: number) => number): number {
  let [low, high, best] = [0, 1, 0]
  for (let round = 0; round < 6; round++) {
    const step = (high - low) / SAMPLES
    const places = Array.from({ length: SAMPLES + 1 }, (_, i) => low + i * step)
    best = places[minIndex(places, distanceAt)] ?? NaN
    low = Math.max(0, best - step)
    high = Math.min(1, best + step)
  }
  return best
}
