import type { AxisMarks } from './axis-marks.js'
import { collide, heldIn, thinned, type Rect } from './rect.js'

type Point = readonly [x: number, y: number]

/** The view that labels are placed in. Lengths are in CSS pixels. */
export interface Screen {
  readonly frame: Rect
  /** Where a point of the data's axes is drawn, unless it is behind the camera. */
  readonly project: (point: readonly number[]) => Point | undefined
  readonly widthOf: (text: string, title: boolean) => number
  readonly lineHeight: number
  /** The axis that points up in the field. */
  readonly up: number
  /** Places that labels keep out of. */
  readonly taken: readonly Rect[]
}

export interface AxisLabel extends Rect {
  readonly text: string
  /** 0, 1 or 2 for x, y or z. */
  readonly axis: number
  readonly title: boolean
  /** The ends of a tick's stroke. */
  readonly stroke?: readonly [Point, Point]
}

interface Edge {
  readonly from: Point
  readonly to: Point
  /** The unit vector on screen that points away from the box. */
  readonly out: Point
  /** How many pixels of the box lie beyond the edge: none if it is on the outline. */
  readonly buried: number
  readonly pointAt: (at: number) => Point | undefined
}

const TICK_LENGTH = 5
const GAP = 4
/** An axis that is shorter than this on screen is seen end-on. */
const MIN_AXIS_LENGTH = 14
/** An axis counts as upright from this steepness on, where 1 is vertical on screen. */
const MIN_STEEPNESS = 0.8
/** What is added to the steepness of the field's own up axis. */
const UP_AXIS_BONUS = 0.15
/** A tick's text may be shortened to a sixth of the frame's width, but within these widths. */
const TICK_WIDTH = { min: 72, max: 160 }
const MAX_TITLE_WIDTH = 280
/** Where a title may go along its edge, as shares of the edge's length, best first. */
const TITLE_SHARES = [0.5, 0.35, 0.65, 0.2, 0.8]
/** Longer text is cut without being measured. */
const MAX_CHARACTERS = 200
/** Matches text that is not just a number: four letters, two non-ASCII characters, or any 25. */
const WORDS = /\p{L}{4}|\P{ASCII}{2}|.{25}/u

/** Puts each axis's labels along an edge of the box's outline, so that no two overlap. */
export function placeLabels(axes: readonly (AxisMarks | undefined)[], screen: Screen): AxisLabel[] {
  const halves = axes.map((axis) => axis?.half ?? 0)
  const edges = axes.map((axis, k) => (axis ? edgesAlong(k, halves, screen) : []))
  // An axis that runs into the screen can look as steep as the one that points up.
  const steepness = edges.map((list, k) =>
    list.length > 0 ? Math.abs(list[0].out[0]) + (k === screen.up ? UP_AXIS_BONUS : 0) : 0,
  )
  const upright = steepness.indexOf(Math.max(MIN_STEEPNESS, ...steepness))
  const ticks: AxisLabel[] = []
  const titles: AxisLabel[] = []
  const chosen = axes.flatMap((axis, k) => {
    // The upright axis is read on the left and the others below, as on paper.
    const scoreOf = ({ out, buried }: Edge) =>
      (k === upright ? -out[0] : out[1] - 0.01 * out[0]) - Math.min(buried, 40) / 4
    const edge = edges[k].toSorted((a, b) => scoreOf(b) - scoreOf(a)).at(0)
    return axis && edge ? [{ axis, k, edge }] : []
  })
  const isFree = (label: Rect, others: readonly Rect[]) =>
    ![...screen.taken, ...others].some((other) => collide(label, other))

  for (const { axis, k, edge } of chosen) {
    for (const label of tickLabels(axis, k, edge, screen))
      if (isFree(label, ticks)) ticks.push(label)
  }
  for (const { axis, k, edge } of chosen) {
    const own = ticks.filter((label) => label.axis === k)
    const places = titlePlaces(axis, k, edge, own, screen, k === upright)
    const title =
      places.find((place) => isFree(place, [...ticks, ...titles])) ??
      places.find((place) => isFree(place, titles))
    if (title) titles.push(title)
  }
  return [...ticks.filter((label) => isFree(label, titles)), ...titles]
}

function edgesAlong(k: number, halves: readonly number[], { project }: Screen): Edge[] {
  const lines = [0, 1, 2, 3].map((corner) => (at: number) => {
    const point = [0, 0, 0]
    point[k] = at
    point[(k + 1) % 3] = halves[(k + 1) % 3] * (corner & 1 ? 1 : -1)
    point[(k + 2) % 3] = halves[(k + 2) % 3] * (corner & 2 ? 1 : -1)
    return project(point)
  })
  const ends = lines.map((pointAt) => [pointAt(-halves[k]), pointAt(halves[k])])
  const corners = ends.flat().filter((corner) => corner !== undefined)
  return lines.flatMap((pointAt, i) => {
    const [from, to] = ends[i]
    const length = from && to ? Math.hypot(to[0] - from[0], to[1] - from[1]) : 0
    if (!from || !to || !(length >= MIN_AXIS_LENGTH)) return []
    return [1, -1].map((side): Edge => {
      const out = [
        (side * (to[1] - from[1])) / length,
        (side * (from[0] - to[0])) / length,
      ] as const
      const beyond = corners.map(([x, y]) => (x - from[0]) * out[0] + (y - from[1]) * out[1])
      return { from, to, out, buried: Math.max(...beyond), pointAt }
    })
  })
}

function tickLabels(axis: AxisMarks, k: number, edge: Edge, screen: Screen): AxisLabel[] {
  const { out } = edge
  const { frame, lineHeight: height } = screen
  const widest = Math.max(TICK_WIDTH.min, Math.min(TICK_WIDTH.max, frame.width / 6))
  const labels = axis.ticks.flatMap((tick) => {
    const start = edge.pointAt(tick.at)
    if (!start) return []
    // A shortened number would read as a different number, so only words are shortened.
    const text = WORDS.test(tick.text) ? shortened(tick.text, widest, false, screen) : tick.text
    const width = screen.widthOf(text, false)
    // Shifts the label by up to half its size, so that its near side faces the tick.
    const lean = (part: number) => Math.max(-0.5, Math.min(0.5, 1.3 * part))
    const end = [start[0] + TICK_LENGTH * out[0], start[1] + TICK_LENGTH * out[1]] as const
    const x = end[0] + GAP * out[0] + lean(out[0]) * width
    const y = end[1] + GAP * out[1] + lean(out[1]) * height
    return [{ x, y, width, height, text, axis: k, title: false, stroke: [start, end] as const }]
  })
  const shown = labels.flatMap((label) => {
    const held = heldIn(label, frame)
    const near = Math.abs(held.x - label.x) < label.width / 2 && Math.abs(held.y - label.y) < 3
    return near ? [held] : []
  })
  const zero = shown.findIndex(({ text }) => text === '0')
  return thinned(shown, Math.max(0, zero))
}

/** Where a title may go, best first. */
function titlePlaces(
  axis: AxisMarks,
  k: number,
  { from, to, out }: Edge,
  labels: readonly Rect[],
  screen: Screen,
  upright: boolean,
): AxisLabel[] {
  const { frame, lineHeight: height } = screen
  const text = shortened(axis.title, Math.min(MAX_TITLE_WIDTH, 0.6 * frame.width), true, screen)
  const width = screen.widthOf(text, true)
  const at = (x: number, y: number) => ({ x, y, width, height, text, axis: k, title: true })
  const reach = (rect: Rect) => (Math.abs(out[0]) * rect.width + Math.abs(out[1]) * rect.height) / 2
  const depthOf = (rect: Rect) =>
    (rect.x - from[0]) * out[0] + (rect.y - from[1]) * out[1] + reach(rect)
  const away = Math.max(TICK_LENGTH, ...labels.map(depthOf)) + reach(at(0, 0)) + 2 * GAP
  const beside = (share: number) =>
    at(
      from[0] + (to[0] - from[0]) * share + out[0] * away,
      from[1] + (to[1] - from[1]) * share + out[1] * away,
    )
  const [top, bottom] = from[1] < to[1] ? [from, to] : [to, from]
  const above = at(top[0] + (out[0] * width) / 2, top[1] - 1.3 * height)
  const below = at(bottom[0] + out[0] * (width / 2 + 20), bottom[1] + 1.6 * height)
  const sides = TITLE_SHARES.map(beside)
  const places = upright ? [above, sides[0], below] : [...sides, below]
  const inner = { ...frame, width: frame.width - 8, height: frame.height - 4 }
  return places.flatMap((place) => {
    const held = heldIn(place, inner)
    const maxShift = place === above || place === below ? width : 8
    return Math.abs(held.x - place.x) < maxShift && Math.abs(held.y - place.y) < height
      ? [held]
      : []
  })
}

function shortened(text: string, maxWidth: number, title: boolean, { widthOf }: Screen): string {
  if (text.length < MAX_CHARACTERS && widthOf(text, title) <= maxWidth) return text
  return ellipsized(text, (part) => widthOf(part, title) <= maxWidth)
}

/** The longest start of a text that fits with an ellipsis after it. */
export function ellipsized(text: string, fits: (text: string) => boolean): string {
  const letters = Array.from(text.slice(0, MAX_CHARACTERS))
  const start = (count: number) => `${letters.slice(0, count).join('').trimEnd()}…`
  let [low, high] = [1, letters.length]
  while (low < high) {
    const middle = Math.ceil((low + high) / 2)
    if (fits(start(middle))) low = middle
    else high = middle - 1
  }
  return start(low)
}
