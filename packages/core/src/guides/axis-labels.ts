import { coversBox, edgesOf, reachOf, type Edge, type Point, type Viewpoint } from './axis-edges.js'
import type { AxisMarks } from './axis-marks.js'
import { collide, heldIn, thinned, type Rect } from './rect.js'

/** The view that labels are placed in. Lengths are in CSS pixels. */
export interface Screen extends Viewpoint {
  readonly widthOf: (text: string, title: boolean) => number
  readonly lineHeight: number
  /** Places that labels keep out of. */
  readonly taken: readonly Rect[]
}

type Lettering = Pick<Screen, 'frame' | 'widthOf'>

export interface AxisLabel extends Rect {
  readonly text: string
  /** 0, 1 or 2 for x, y or z. */
  readonly axis: number
  readonly title: boolean
  /** The ends of a tick's stroke. */
  readonly stroke?: readonly [Point, Point]
  /** Whether a title lies over the box, for want of a better place. */
  readonly cramped?: boolean
}

const TICK_LENGTH = 5
const GAP = 4
/** A tick's text may be shortened to a sixth of the frame's width, but within these widths. */
const TICK_WIDTH = { min: 72, max: 160 }
const MAX_TITLE_WIDTH = 280
/** A title keeps a fortieth of the frame's width from its left and right sides, within these limits. */
const TITLE_PADDING = { min: 10, max: 20 }
/** Where a title may go along its edge, as shares of the edge's length, best first. */
const TITLE_SHARES = [0.5, 0.35, 0.65, 0.2, 0.8]
/** How many lines beyond an end of its edge a title may go, if it has no nearer place. */
const TITLE_STEPS = [1, 2, 3]
/** Longer text is cut without being measured. */
const MAX_CHARACTERS = 200
/** Matches text that is not just a number: four letters, two non-ASCII characters, or any 25. */
const WORDS = /\p{L}{4}|\P{ASCII}{2}|.{25}/u

/** Puts each axis's labels along an edge of the box's outline, so that no two overlap. */
export function placeLabels(axes: readonly (AxisMarks | undefined)[], screen: Screen): AxisLabel[] {
  const { labelled, outline } = edgesOf(
    axes.map((axis) => axis?.half ?? 0),
    screen,
  )
  const chosen = axes.flatMap((axis, k) => {
    const edge = labelled[k]
    return axis && edge ? [{ axis, k, edge }] : []
  })
  const ticks: AxisLabel[] = []
  const titles: AxisLabel[] = []
  const isFree = (label: Rect, others: readonly Rect[]) =>
    ![...screen.taken, ...others].some((other) => collide(label, other))

  for (const { axis, k, edge } of chosen) {
    for (const label of tickLabels(axis, k, edge, screen))
      if (isFree(label, ticks)) ticks.push(label)
  }
  for (const { axis, k, edge } of chosen) {
    const own = ticks.filter((label) => label.axis === k)
    const places = titlePlaces(axis, k, edge, own, screen)
      .map((place) => ({ ...place, cramped: coversBox(place, outline) }))
      .toSorted((a, b) => +a.cramped - +b.cramped)
    const title =
      places.find((place) => isFree(place, [...ticks, ...titles])) ??
      places.find((place) => isFree(place, titles))
    if (title) titles.push(title)
  }
  return [...ticks.filter((label) => isFree(label, titles)), ...titles]
}

/** The pixels that the ticks and labels of an upright axis take up beside it. */
export function tickRoomOf({ ticks }: AxisMarks, lettering: Lettering): number {
  const widths = ticks.map(({ text }) => lettering.widthOf(tickText(text, lettering), false))
  return TICK_LENGTH + GAP + Math.max(0, ...widths)
}

function tickText(text: string, lettering: Lettering): string {
  const widest = Math.max(TICK_WIDTH.min, Math.min(TICK_WIDTH.max, lettering.frame.width / 6))
  // A shortened number would read as a different number, so only words are shortened.
  return WORDS.test(text) ? shortened(text, widest, false, lettering) : text
}

function tickLabels(axis: AxisMarks, k: number, edge: Edge, screen: Screen): AxisLabel[] {
  const { out } = edge
  const { frame, lineHeight: height } = screen
  const labels = axis.ticks.flatMap((tick) => {
    const start = edge.pointAt(tick.at)
    if (!start) return []
    const text = tickText(tick.text, screen)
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
  { from, to, out, upright }: Edge,
  labels: readonly Rect[],
  screen: Screen,
): AxisLabel[] {
  const { frame, lineHeight: height } = screen
  const text = shortened(axis.title, Math.min(MAX_TITLE_WIDTH, 0.6 * frame.width), true, screen)
  const width = screen.widthOf(text, true)
  const at = (x: number, y: number) => ({ x, y, width, height, text, axis: k, title: true })
  const depthOf = (rect: Rect) =>
    (rect.x - from[0]) * out[0] + (rect.y - from[1]) * out[1] + reachOf(rect, out)
  const away = Math.max(TICK_LENGTH, ...labels.map(depthOf)) + reachOf(at(0, 0), out) + 2 * GAP
  const beside = (share: number) =>
    at(
      from[0] + (to[0] - from[0]) * share + out[0] * away,
      from[1] + (to[1] - from[1]) * share + out[1] * away,
    )
  const [top, bottom] = from[1] < to[1] ? [from, to] : [to, from]
  const above = at(top[0] + (out[0] * width) / 2, top[1] - 1.3 * height)
  const below = at(bottom[0] + out[0] * (width / 2 + 20), bottom[1] + 1.6 * height)
  const sides = TITLE_SHARES.map(beside)
  // A long title that the frame pushes over the box can still clear it from further up or down.
  const higher = TITLE_STEPS.map((lines) => at(above.x, above.y - lines * height))
  const lower = TITLE_STEPS.map((lines) => at(below.x, below.y + lines * height))
  // Below an upright axis, its title stands among the ticks of the next axis, so that comes last.
  const places = upright
    ? [above, sides[0], ...higher, below, ...lower]
    : [...sides, below, ...higher.flatMap((place, i) => [place, lower[i]])]
  const padding = Math.max(TITLE_PADDING.min, Math.min(TITLE_PADDING.max, frame.width / 40))
  const inner = { ...frame, width: frame.width - 2 * padding, height: frame.height - 4 }
  return places.flatMap((place) => {
    const held = heldIn(place, inner)
    const maxShift = sides.includes(place) ? 8 : width
    return Math.abs(held.x - place.x) < maxShift && Math.abs(held.y - place.y) < height
      ? [held]
      : []
  })
}

function shortened(text: string, maxWidth: number, title: boolean, { widthOf }: Lettering): string {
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
