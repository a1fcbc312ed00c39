import { isDated, stopsOf, type Scale } from '../mappings/channel-scale.js'
import { createTransfer } from '../scales/transfer.js'
import { quantitiesOf } from '../table/coerce.js'
import { isValidTime } from './format.js'
import { grainOf, type Grain } from './grain.js'

/** The values of a scale along a line from 0 to 1, before any reversing, steps or `map`. */
export interface Ruler {
  readonly type: 'linear' | 'log' | 'symlog' | 'sqrt' | 'pow'
  /** Evenly spaced along the line. */
  readonly stops: readonly number[]
  readonly dated: boolean
  /** How many equal parts of the line each look alike, if the scale has steps. */
  readonly bins?: number
  /** The unit that the data comes in, such as whole numbers or days. */
  readonly grain?: Grain
  /** The middle of a diverging scale. */
  readonly pivot?: number
  readonly place: (value: number) => number
  readonly valueAt: (place: number) => number
}

/** The ruler of a scale that is not ordinal. */
export function rulerOf(scale: Scale): Ruler {
  const { type: given, exponent, steps, custom, pivot } = scale.transfer
  const stops = given === 'quantile' ? withoutEmptyBins(stopsOf(scale)) : stopsOf(scale)
  const curved = given === 'log' || given === 'symlog' || given === 'sqrt' || given === 'pow'
  const type = curved ? given : 'linear'
  const { unit } = createTransfer(
    { scale: type, domain: stops, exponent, clamp: false },
    [],
    scale.label,
  )
  const valueAt = (place: number) => {
    const last = stops.length - 1
    const i = Math.max(0, Math.min(last - 1, Math.floor(place * last)))
    let [from, to] = [stops[i], stops[i + 1]]
    if (place * last <= i || from === to) return from
    if (place * last >= i + 1) return to
    // Bisection inverts any curve. 64 halvings exceed the precision of a float64.
    for (let step = 0; step < 64; step++) {
      const middle = type === 'log' ? Math.sqrt(from) * Math.sqrt(to) : from / 2 + to / 2
      // Rounding can put the middle of two neighbouring floats outside them.
      if (middle < from === middle < to) break
      if (unit(middle) < place) from = middle
      else to = middle
    }
    return to
  }
  const dated = isDated(scale) && stops.every(isValidTime)
  const grain = grainOf(scale.columns().map(quantitiesOf), dated)
  const stepCount = given === 'quantile' ? stops.length - 1 : steps
  const bins = custom || given === 'identity' ? undefined : stepCount
  return { type, stops, dated, bins, grain, pivot, place: unit, valueAt }
}

/**
 * Where a value is repeated often, quantiles share an edge. A bin holds its lower edge but not its
 * upper one, so a bin between equal edges is empty. Only the last holds both, and is kept.
 */
const withoutEmptyBins = (edges: readonly number[]) =>
  edges.filter((edge, i) => i >= edges.length - 2 || edge !== edges[i + 1])
