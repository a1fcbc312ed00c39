import { numberColumn, withFeed } from '../table/column.js'
import { extentOf } from '../table/extent.js'
import type { Feed } from '../table/feed.js'

/** What 1 is stored as in 16 bits. Most counts of levels divide it, so their edges are exact. */
export const COMPACT_ONE = 55440
export const COMPACT_MISSING = 0xffff

/**
 * One number for each glyph: `values[row] × gain + bias`, held within `min`…`max`. The shaders read
 * it by the same rule, so a new domain or range needs no new values.
 */
export interface Lane {
  /** Null if every glyph has `bias`. A float that is not finite is missing. */
  readonly values: Float32Array | Uint16Array | Uint32Array | null
  /** If present, `values` are indices into it, and its entries take their place in the rule. */
  readonly lookup?: Float32Array
  readonly gain: number
  readonly bias: number
  readonly min: number
  readonly max: number
  /** What a missing value gives. NaN hides the glyph. */
  readonly missing: number
  /** How many values are missing. */
  readonly gaps: number
  /** The least and the greatest number that any glyph has. */
  readonly low: number
  readonly high: number
}

export function constantLane(value: number): Lane {
  const [low, high] = [value, value]
  return { values: null, gain: 0, bias: value, min: low, max: high, missing: 0, gaps: 0, low, high }
}

/** A lane of numbers that need no scale. NaN hides a glyph. */
export const plainLane = (values: Float32Array): Lane => liveLane(values, undefined)

/** The same for numbers that may continue those of a feed. */
export function liveLane(values: Float32Array, feed: Feed | undefined): Lane {
  const { min, max, missing: gaps } = extentOf(withFeed(numberColumn(values), feed))
  const [low, high] = min <= max ? [min, max] : [0, 0]
  return { values, gain: 1, bias: 0, min: low, max: high, missing: NaN, gaps, low, high }
}

export function negatedLane(lane: Lane): Lane {
  const { gain, bias, min, max, missing, low, high } = lane
  const limits = { min: -max, max: -min, low: -high, high: -low }
  return { ...lane, ...limits, gain: -gain, bias: -bias, missing: -missing }
}

export function readLane(lane: Lane, row: number): number {
  const { values } = lane
  if (values === null) return lane.bias
  const stored = lane.lookup ? lane.lookup[values[row]] : values[row]
  if (lane.gaps > 0) {
    // `stored - stored` is 0 only for a finite number.
    const missing =
      values instanceof Uint16Array ? stored === COMPACT_MISSING : stored - stored !== 0
    if (missing) return lane.missing
  }
  const value = stored * lane.gain + lane.bias
  if (value < lane.min) return lane.min
  return value > lane.max ? lane.max : value
}

/** Whether a lane hides some of its glyphs. */
export const hides = (lane: Lane) => lane.gaps > 0 && Number.isNaN(lane.missing)
