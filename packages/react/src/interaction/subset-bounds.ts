import { AXES, describe, GlyphError, type DomainValue } from '#core'
import type { End, Track } from './track.js'

/**
 * The lowest and highest value that a box keeps on each axis, in data units: numbers, dates or
 * categories. `null` leaves an end open, and an axis that is absent keeps everything.
 */
export type SubsetBounds = {
  readonly [Axis in 'x' | 'y' | 'z']?: readonly [DomainValue | null, DomainValue | null]
}

export type Span = NonNullable<SubsetBounds['x']>

export const OPEN: Span = [null, null]

export function checkBounds(bounds: SubsetBounds): void {
  const isRange = ([axis, span]: [string, unknown]) =>
    AXES.some((name) => name === axis) &&
    (span === undefined || (Array.isArray(span) && span.length === 2))
  if (bounds && typeof bounds === 'object' && Object.entries(bounds).every(isRange)) return
  const remedy = 'Pass { x: [min, max] }, with any of x, y and z, and null for an open end.'
  throw new GlyphError('invalid-filter', `A SubsetBox's bounds are ${describe(bounds)}. ${remedy}`)
}

/** A span with its low end first. A filter takes the ends in either order. */
export function inOrder(track: Track, span: Span = OPEN): Span {
  const [a, b] = span
  const backwards = a != null && b != null && track.shareOf(a, 0) > track.shareOf(b, 0)
  return backwards ? [b, a] : span
}

/** Where the two faces of a span lie on their track. */
export function sharesOf(track: Track, span: Span): [number, number] {
  const shareOf = (end: End) => {
    const value = span[end]
    const share = value == null ? end : track.shareOf(value, end)
    return Number.isNaN(share) ? end : share
  }
  return [shareOf(0), shareOf(1)]
}

/** Rounding errors must not keep a face from reaching its end. */
const NEAR = 1e-6

/** A face at its own end of the track is open, so that it also keeps what comes later. */
function boundAt(track: Track, share: number, end: End): DomainValue | null {
  if (Math.abs(share - end) < NEAR) return null
  const value = track.valueAt(share, end)
  return track.shareOf(value, end) === end ? null : value
}

/** A span with one face moved to a share, but not past the other. */
export function moveFace(track: Track, span: Span, end: End, share: number): Span {
  const value = boundAt(track, Math.max(0, Math.min(1, share)), end)
  const moved: Span = end ? [span[0], value] : [value, span[1]]
  const other = span[1 - end]
  return inOrder(track, moved) === moved ? moved : [other, other]
}

/** Where the outermost glyphs that a span keeps may lie. */
function contentOf(track: Track, span: Span): number[] {
  const [low, high] = sharesOf(track, span)
  return [low === 0 ? 0 : low + track.gap, high === 1 ? 1 : high - track.gap]
}

const faceRound = ({ gap }: Track, content: number, end: End) =>
  Math.max(0, Math.min(1, content + (end ? gap : -gap)))

/** A span with one face moved by a share. */
export const shiftFace = (track: Track, span: Span, end: End, by: number): Span =>
  moveFace(track, span, end, faceRound(track, contentOf(track, span)[end] + by, end))

/** A span with both faces moved by a share, as far as the track allows. */
export function slide(track: Track, span: Span, by: number): Span {
  const content = contentOf(track, span)
  const room = Math.max(-content[0], Math.min(1 - content[1], by))
  const shift = track.gap ? Math.round(room / track.stride) * track.stride : room
  if (Math.abs(shift) < NEAR) return span
  const bound = (end: End) => boundAt(track, faceRound(track, content[end] + shift, end), end)
  return inOrder(track, [bound(0), bound(1)])
}
