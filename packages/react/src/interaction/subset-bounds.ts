import { AXES, describe, GlyphError, type DomainValue } from '#core'
import type { End, Track } from './track.js'

/**
 * The lowest and highest value that a box keeps on each axis, in data units: numbers, dates or
 * categories. `null` leaves an end open, and an axis that is absent keeps everything.
 */
export type SubsetBounds = {
  readonly [Axis in 'x' | 'y' | 'z']?: readonly [DomainValue | null, DomainValue | null]
}

export type Interval = NonNullable<SubsetBounds['x']>

export const OPEN: Interval = [null, null]

export function checkBounds(bounds: SubsetBounds): void {
  const isRange = ([axis, interval]: [string, unknown]) =>
    AXES.some((name) => name === axis) &&
    (interval === undefined || (Array.isArray(interval) && interval.length === 2))
  if (bounds && typeof bounds === 'object' && Object.entries(bounds).every(isRange)) return
  const remedy = 'Pass { x: [min, max] }, with any of x, y and z, and null for an open end.'
  throw new GlyphError('invalid-filter', `A SubsetBox's bounds are ${describe(bounds)}. ${remedy}`)
}

/** An interval with its low end first. A filter takes the ends in either order. */
export function inOrder(track: Track, interval: Interval = OPEN): Interval {
  const [a, b] = interval
  const backwards = a != null && b != null && track.fractionOf(a, 0) > track.fractionOf(b, 0)
  return backwards ? [b, a] : interval
}

/** Where the two faces of an interval lie on their track. */
export function fractionsOf(track: Track, interval: Interval): [number, number] {
  const fractionOf = (end: End) => {
    const value = interval[end]
    const fraction = value == null ? end : track.fractionOf(value, end)
    return Number.isNaN(fraction) ? end : fraction
  }
  return [fractionOf(0), fractionOf(1)]
}

/** Rounding errors must not keep a face from reaching its end. */
const TOLERANCE = 1e-6

/** A face at its own end of the track is open, so that it also keeps what comes later. */
function boundAt(track: Track, fraction: number, end: End): DomainValue | null {
  if (Math.abs(fraction - end) < TOLERANCE) return null
  const value = track.valueAt(fraction, end)
  return track.fractionOf(value, end) === end ? null : value
}

/** An interval with one face moved to a fraction, but not past the other. */
export function moveFace(track: Track, interval: Interval, end: End, fraction: number): Interval {
  const value = boundAt(track, Math.max(0, Math.min(1, fraction)), end)
  const moved: Interval = end ? [interval[0], value] : [value, interval[1]]
  const other = interval[1 - end]
  return inOrder(track, moved) === moved ? moved : [other, other]
}

/** Where the outermost glyphs that an interval keeps may lie. */
function contentOf(track: Track, interval: Interval): number[] {
  const [low, high] = fractionsOf(track, interval)
  return [low === 0 ? 0 : low + track.gap, high === 1 ? 1 : high - track.gap]
}

const faceOutside = ({ gap }: Track, content: number, end: End) =>
  Math.max(0, Math.min(1, content + (end ? gap : -gap)))

/** An interval with one face moved by a fraction. */
export const shiftFace = (track: Track, interval: Interval, end: End, by: number): Interval =>
  moveFace(track, interval, end, faceOutside(track, contentOf(track, interval)[end] + by, end))

/** An interval with both faces moved by a fraction, as far as the track allows. */
export function slide(track: Track, interval: Interval, by: number): Interval {
  const content = contentOf(track, interval)
  const room = Math.max(-content[0], Math.min(1 - content[1], by))
  const shift = track.gap ? Math.round(room / track.keyStep) * track.keyStep : room
  if (Math.abs(shift) < TOLERANCE) return interval
  const bound = (end: End) => boundAt(track, faceOutside(track, content[end] + shift, end), end)
  return inOrder(track, [bound(0), bound(1)])
}
