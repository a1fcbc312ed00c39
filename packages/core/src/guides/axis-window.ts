import { edgesOf, type Point, type Viewpoint } from './axis-edges.js'
import type { Rect } from './rect.js'

/** The two ends of a part of an axis, ascending. */
export type Span = readonly [low: number, high: number]

/** A part of each of the data's axes, measured from the layout's origin. */
export type AxisWindow = readonly Span[]

/** Points along an edge, from −1 to 1, that tell whether it is in view. */
const SAMPLES = [-1, -0.75, -0.5, -0.25, 0, 0.25, 0.5, 0.75, 1]
/** An edge with fewer of its samples in view than this has lost too many ticks. */
const MIN_SAMPLES_IN_VIEW = 7
/** The pixels from an edge to the middle of its labels. */
const LABEL_DISTANCE = 20

const holds = ({ x, y, width, height }: Rect, point: Point | undefined) =>
  !!point && Math.abs(point[0] - x) <= width / 2 && Math.abs(point[1] - y) <= height / 2

const cornersOf = (window: AxisWindow) =>
  Array.from({ length: 8 }, (_, corner) => window.map((span, k) => span[(corner >> k) & 1]))

/**
 * The part of a box to mark, once a zoom or a pan has taken its labels out of the frame: the largest
 * round `focus` that is drawn inside `room`. It is `undefined` while the whole box will do, and when
 * no part of it is in view.
 */
export function visibleWindow(
  halves: readonly number[],
  focus: readonly number[],
  room: Rect,
  viewpoint: Viewpoint,
): AxisWindow | undefined {
  const { project } = viewpoint
  if (keepsLabels(halves, viewpoint) || !holds(room, project(focus))) return undefined
  const fits = (window: AxisWindow) =>
    cornersOf(window).every((corner) => holds(room, project(corner)))

  /** Moves some faces outwards, all by the same distance, as far as the room and the box allow. */
  const grown = (window: AxisWindow, moves: (axis: number, end: number) => boolean) => {
    const by = (distance: number) =>
      window.map(([low, high], k): Span => [
        moves(k, 0) ? Math.max(-halves[k], low - distance) : low,
        moves(k, 1) ? Math.min(halves[k], high + distance) : high,
      ])
    let [fitting, tooFar] = [0, 4 * Math.max(...halves)]
    for (let step = 0; step < 40; step++) {
      const distance = (fitting + tooFar) / 2
      if (fits(by(distance))) fitting = distance
      else tooFar = distance
    }
    return by(fitting)
  }

  const point = focus.map((at): Span => [at, at])
  let window = grown(point, () => true)
  for (const axis of [0, 1, 2]) {
    for (const end of [0, 1]) window = grown(window, (k, side) => k === axis && side === end)
  }
  return window
}

/** Whether a box is in the frame, or at least most of each edge that carries labels. */
function keepsLabels(halves: readonly number[], viewpoint: Viewpoint): boolean {
  const { frame, project } = viewpoint
  const corners = cornersOf(halves.map((half) => [-half, half])).map(project)
  if (corners.every((corner) => holds(frame, corner))) return true
  if (corners.includes(undefined)) return false
  return edgesOf(halves, viewpoint).labelled.every((edge, k) => {
    if (!edge) return true
    const [dx, dy] = edge.out.map((part) => part * LABEL_DISTANCE)
    const points = SAMPLES.map((share) => edge.pointAt(share * halves[k]))
    const inView = points.filter((at) => at && holds(frame, [at[0] + dx, at[1] + dy]))
    return inView.length >= MIN_SAMPLES_IN_VIEW
  })
}

/**
 * What a rectangle on screen shows of a box that is seen face-on, without perspective. It may reach
 * beyond the box. The axis that points at the camera stays whole.
 */
export function plotWindow(
  halves: readonly number[],
  plot: Rect,
  { project }: Viewpoint,
): AxisWindow {
  const origin = project([0, 0, 0]) ?? [0, 0]
  const steps = halves.map((_, k) => {
    const [x, y] = project(halves.map((_, i) => (i === k ? 1 : 0))) ?? origin
    return [x - origin[0], y - origin[1]]
  })
  const longest = Math.max(...steps.flat().map(Math.abs))
  return steps.map(([dx, dy], k): Span => {
    const [step, offset, size] =
      Math.abs(dx) > Math.abs(dy)
        ? [dx, plot.x - origin[0], plot.width]
        : [dy, plot.y - origin[1], plot.height]
    if (halves[k] === 0 || !(Math.abs(step) > longest / 1000)) return [-halves[k], halves[k]]
    const half = size / 2 / Math.abs(step)
    return [offset / step - half, offset / step + half]
  })
}
