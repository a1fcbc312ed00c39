import {
  attributeOf,
  between,
  DEPTH,
  FAINTEST,
  hexOf,
  HIDDEN,
  opacityOf,
  type Occluders,
  type Vertex,
} from '#core'
import { lengthOf, SHARE, type Segment } from './read-strokes.js'

/** A piece of a line that is short enough to have one depth, one colour and one cover. */
export interface Dash {
  readonly segment: Segment
  readonly from: Vertex
  readonly to: Vertex
  readonly depth: number
  /** How many translucent surfaces lie in front of it. */
  readonly cover: number
  readonly color: string
  readonly opacity?: number
}

/** A dash is about this many pixels long, unless there would be more than `MOST_DASHES`. */
const DASH_LENGTH = 3
const MOST_DASHES = 300_000
/** How often a dash is halved to find where it passes behind a surface. */
const HALVINGS = 5
/** Where colour or opacity changes along a line, it goes in this many steps from 0 to 1. */
const STEPS = 51

/** Cuts segments into dashes, and leaves out what opaque surfaces hide. */
export function cutStrokes(segments: readonly Segment[], surfaces: Occluders): Dash[] {
  const total = segments.reduce((sum, segment) => sum + lengthOf(segment), 0)
  const longest = Math.max(DASH_LENGTH, total / MOST_DASHES)
  const dashes: Dash[] = []
  for (const segment of segments) {
    const [start, end] = segment.ends
    const [first, last] = [segment.colorAt(0), segment.colorAt(1)]
    const rounded = (value: number) => Math.round(value * STEPS) / STEPS
    const add = (from: Vertex, to: Vertex, cover: number) => {
      const middle = between(from, to, 0.5)
      const exact = Array.from(segment.colorAt(attributeOf(middle, SHARE)))
      const isPlain = (value: number, k: number) => value === first[k] || value === last[k]
      const color = hexOf(exact.slice(0, 3).every(isPlain) ? exact : exact.map(rounded))
      const opacity =
        Math.abs(first[3] - last[3]) < 1e-4 ? Math.round(1000 * first[3]) / 1000 : rounded(exact[3])
      if (cover === HIDDEN || opacity < FAINTEST) return
      const depth = middle[DEPTH]
      dashes.push({ segment, from, to, depth, cover, color, opacity: opacityOf(opacity) })
    }

    const count = Math.max(1, Math.ceil(lengthOf(segment) / longest))
    let [from, cover] = [start, surfaces.coverAt(start)]
    for (let step = 1; step <= count; step++) {
      const to = step === count ? end : between(start, end, step / count)
      const coverAtEnd = surfaces.coverAt(to)
      if (coverAtEnd !== cover) {
        const change = changeBetween(from, to, (point) => surfaces.coverAt(point) === cover)
        add(from, change, cover)
        from = change
      }
      add(from, to, coverAtEnd)
      from = to
      cover = coverAtEnd
    }
  }
  return dashes
}

/** The point at which a test that holds at one end of a dash stops holding. */
function changeBetween(from: Vertex, to: Vertex, holds: (point: Vertex) => boolean): Vertex {
  let [low, high] = [from, to]
  for (let step = 0; step < HALVINGS; step++) {
    const middle = between(low, high, 0.5)
    if (holds(middle)) low = middle
    else high = middle
  }
  return between(low, high, 0.5)
}
