import { GlyphError } from '../errors/glyph-error.js'
import type { Flow } from './flow.js'
import type { Pausable, Stencil } from './locator.js'
import { Stepper } from './stepper.js'
import { addScaled, distance, dot } from './vectors.js'

/** Which way a line goes from its seed: with the flow, against it, or both. */
export type FlowDirection = 'forward' | 'backward' | 'both'

/** A point of a line, with the nodes that its values are interpolated from. */
export interface LinePoint {
  readonly position: Float64Array
  readonly nodes: readonly number[]
  readonly weights: readonly number[]
}

export interface LineRules {
  readonly direction: FlowDirection
  /** The length of line on each side of the seed. */
  readonly maxLength: number
  /** Whether a line ends when it comes back to its seed. */
  readonly stopsWhenClosed: boolean
  /** Whether the line must end before it reaches a position. */
  readonly isBlocked?: (position: Float64Array) => boolean
  /** With more points than this on one side of the seed, tracing throws `too-large`. */
  readonly maxPoints: number
}

/** A line has closed if it comes back to within this fraction of its length from its seed. */
const CLOSING_GAP = 1e-3
const STEPS_PER_PAUSE = 16

/**
 * The points of the line through a seed, in the order of the flow. A seed outside the data gives
 * none.
 */
export function* traceLine(
  flow: Flow,
  seed: Float64Array,
  rules: LineRules,
): Pausable<LinePoint[]> {
  if (flow.read(seed, new Float64Array(3)) === 'absent') return []
  const start = pointOf(flow.stencil)
  const ahead = rules.direction === 'backward' ? [] : yield* follow(flow, start, 1, rules)
  const isWhole = rules.direction === 'forward' || ahead.at(-1) === start
  const behind = isWhole ? [] : yield* follow(flow, start, -1, rules)
  return [...behind.reverse(), start, ...ahead]
}

/** The points on one side of the seed. If the line closes, the last of them is the seed itself. */
function* follow(flow: Flow, start: LinePoint, sign: number, rules: LineRules) {
  const { maxLength, stopsWhenClosed, isBlocked, maxPoints } = rules
  const stepper = new Stepper(flow, start.position, sign)
  const points: LinePoint[] = []
  for (let steps = 1; stepper.length < maxLength * (1 - 1e-12); steps++) {
    if (!stepper.advance(maxLength - stepper.length)) break
    const point = pointOf(flow.stencil)
    const last = points.at(-1) ?? start
    if (
      stopsWhenClosed &&
      last !== start &&
      passesNear(last, point, start, CLOSING_GAP * stepper.length)
    ) {
      return [...points, start]
    }
    if (isBlocked?.(point.position)) break
    // The previous point is too near to tell from this one, which takes its place.
    if (stepper.lastStepWasTiny) points.pop()
    if (points.push(point) > maxPoints) throw tooManyPoints()
    if (steps % STEPS_PER_PAUSE === 0) yield
  }
  return points
}

function pointOf({ point, nodes, weights, count }: Stencil): LinePoint {
  return { position: point.slice(), nodes: nodes.slice(0, count), weights: weights.slice(0, count) }
}

/** Whether the segment between two points goes past a third, no farther off than `gap`. */
function passesNear(from: LinePoint, to: LinePoint, { position }: LinePoint, gap: number): boolean {
  if (distance(from.position, position) > distance(from.position, to.position) + gap) return false
  const along = to.position.map((end, k) => end - from.position[k])
  const offset = position.map((end, k) => end - from.position[k])
  const fraction = dot(offset, along) / dot(along, along)
  addScaled(offset, along, -fraction)
  return fraction > 0 && fraction <= 1 && dot(offset, offset) <= gap * gap
}

function tooManyPoints(): GlyphError {
  const message = 'The streamlines have too many points. Give fewer seeds, or a smaller maxLength.'
  return new GlyphError('too-large', message)
}
