import { Vector3 } from 'three'
import {
  attributeOf,
  between,
  FAINTEST,
  fractionsOf,
  ITEM_MASK,
  NO_SEGMENT,
  SEGMENT_MASK,
  strengthOf,
  UNDRAWN,
  WEIGHT,
  type Vertex,
} from '#core'
import type { DrawnStrokes } from '../strokes/strokes-view.js'
import { blendsColors, type PointLook } from '../strokes/strokes.js'
import { tipReach } from '../strokes/tips.js'
import { sidesOf, type EyePoint } from './lens.js'
import type { Placement } from './placement.js'

/** Where the end of a segment holds how far along it lies, from 0 to 1, before any cut. */
export const SHARE = WEIGHT + 1

/** A straight piece of a line, on screen. */
export interface Segment {
  readonly name: string
  /** The same for the segments of one line of a mark. */
  readonly line: number
  readonly width: number
  readonly ends: readonly Vertex[]
  /** Whether its start, and its end, are those of the whole line. */
  readonly isFree?: readonly [start: boolean, end: boolean]
  /** The sRGB and opacity at a share of the way along. */
  readonly colorAt: (share: number) => ArrayLike<number>
}

interface Point extends PointLook {
  readonly place: EyePoint
}

/** Adds the segments of one mark that are in view to a list, with their caps and arrowheads. */
export function readStrokes(drawn: DrawnStrokes, placement: Placement, segments: Segment[]): void {
  const { strokes, mix } = drawn
  if (!strokes) return
  const { display, path, width, dots, tips } = strokes
  const { name, lens, toEye } = placement
  const planes = [...sidesOf(display.cut, toEye), ...placement.clipping, ...lens.sides]
  const [reader, place] = [strokes.points.reader({ mix }), new Vector3()]
  const look = { color: new Float64Array(4), ramp: -1, tip: 0 }
  const pointAt = (at: number): Point | undefined => {
    if (at >= path.length || reader(path[at] & ITEM_MASK, place, look) === undefined)
      return undefined
    const { x, y, z } = place.applyMatrix4(toEye)
    return { color: look.color.slice(), ramp: look.ramp, tip: look.tip, place: [x, y, z, 1] }
  }
  const { colors } = display.to.buffers.palette
  const blends = blendsColors(display)

  /** The segments of the line that is being read. */
  let open: Segment[] = []
  let [line, isLedTo, next] = [segments.length, false, pointAt(0)]
  for (let at = 0; at < path.length; at++) {
    const [start, kind] = [next, path[at] & SEGMENT_MASK]
    next = pointAt(at + 1)
    const leadsOn = !!start && !!next && kind !== NO_SEGMENT
    const isDot = dots && !leadsOn && !isLedTo
    const end = isDot ? start : next
    if (!isLedTo && open.length > 0) {
      finishLine(open, segments)
      open = []
      line = segments.length
    }
    isLedTo = leadsOn
    const strength = kind === NO_SEGMENT ? 1 : strengthOf(kind, mix)
    if (!start || !end || !(leadsOn || isDot) || kind === UNDRAWN || strength < FAINTEST) continue

    const ends = lens.projectSegment([...start.place, 0], [...end.place, 1], planes)
    if (!ends) continue
    if (!placement.spend(1)) return
    const colorAt = (share: number) => {
      const color = between([...start.color], [...end.color], share)
      const opacity = color[3] * strength
      if (Math.min(start.ramp, end.ramp) < 0)
        return (blends ? color : [...(share < 0.5 ? start : end).color]).with(3, opacity)
      const word = colors[Math.floor(start.ramp + (end.ramp - start.ramp) * share)]
      return fractionsOf(word).with(3, opacity)
    }
    const segment = { name, line, width, ends, colorAt }
    open.push(segment)
    if (tips) segments.push(...tipOf(segment, 1, end.tip, tipReach(strokes)))
    if (tips === 'caps') segments.push(...tipOf(segment, 0, start.tip, tipReach(strokes)))
  }
  finishLine(open, segments)
}

export const lengthOf = ({ ends: [from, to] }: Segment) =>
  Math.hypot(to[0] - from[0], to[1] - from[1])

/** Adds a line's segments to a list. Those of no length go, unless the whole line is a dot. */
function finishLine(line: readonly Segment[], segments: Segment[]): void {
  const long = line.filter((segment) => lengthOf(segment) > 0)
  if (long.length === 0) return void segments.push(...line.slice(0, 1))
  const isOpen = long[0].ends[0].some(
    (value, k) => k < 2 && value !== long[long.length - 1].ends[1][k],
  )
  long.forEach((segment, at) => {
    const isFree = [isOpen && at === 0, isOpen && at === long.length - 1] as const
    segments.push(isFree.includes(true) ? { ...segment, isFree } : segment)
  })
}

/** The two strokes of a tip. An end that is cut off has none, and nor has a segment with no direction. */
function tipOf(segment: Segment, end: 0 | 1, size: number, [back, out]: number[]): Segment[] {
  const [tip, other] = [segment.ends[end], segment.ends[1 - end]]
  const length = Math.hypot(other[0] - tip[0], other[1] - tip[1])
  if (!(size > 0 && length > 1e-4) || Math.abs(attributeOf(tip, SHARE) - end) > 1e-9) return []
  const [x, y] = [0, 1].map((k) => (size * (other[k] - tip[k])) / length)
  const [first, second] = [-out, out].map((side) => [
    tip[0] + back * x - side * y,
    tip[1] + back * y + side * x,
    ...tip.slice(2),
  ])
  return [
    { ...segment, ends: [first, tip] },
    { ...segment, ends: [tip, second] },
  ]
}
