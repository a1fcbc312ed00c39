import { keyframesOf, type Display, type Keyframe } from '../../display/display.js'
import { snapshot } from '../../display/snapshot.js'
import type { ColorChannelScale } from '../../mappings/color-scale.js'
import type { MarkContext, MarkMoment } from '../mark.js'
import { hasRamp, levelLanes, rampOf, type ColorRamp } from './color-ramp.js'
import { canMorph, nodesOf, renumber, type Nodes } from './nodes.js'

/** How the pixels between nodes get their colour. */
export type Paint =
  /** The colours of the nodes are mixed. */
  | 'mixed'
  /** Between two categories lies no third, so the nearest node gives its colour. */
  | 'nearest'
  /** The level is mixed, and looked up on the ramp. */
  | 'ramp'

/** One keyframe of a surface. */
export interface SurfaceFrame {
  /** Absent if it has no rows. */
  readonly nodes?: Nodes
  readonly ramp?: ColorRamp
}

/** What both kinds of surface pack. */
export interface PackedSurface {
  /** What to draw in place of the field's display. With ramps, its `parameters` are `levelLanes`. */
  readonly display: Display
  /** One for each keyframe, the earlier first. Either all have a ramp or none has. */
  readonly frames: readonly SurfaceFrame[]
  /** Whether one frame turns into the other. If they are joined differently, it jumps halfway. */
  readonly morphs: boolean
  readonly paint: Paint
}

export interface SurfaceColors {
  /** The field's colour scale, if the surface makes any use of it. */
  readonly scale?: ColorChannelScale
  /** Whether it takes its colours from that. */
  readonly painted: boolean
}

export function packSurface(
  given: Display,
  who: string,
  { scale, painted }: SurfaceColors,
  { memo }: MarkContext,
): PackedSurface {
  const ramp = scale && hasRamp(scale) ? rampOf(scale, memo) : undefined
  const leavesHoles = painted && scale?.spec.missing === undefined
  const adapt = (keyframe: Keyframe): Keyframe => {
    const { buffers, table } = keyframe
    const color = leavesHoles ? { ...buffers.color, missing: NaN } : buffers.color
    const parameters = ramp && scale && table ? levelLanes(ramp, scale, table, memo) : []
    return { ...keyframe, buffers: { ...buffers, color, parameters } }
  }
  // The parameters of a categorical family would jump from one keyframe to the other.
  const family = { ...given.family, categorical: false }
  const display = { ...given, family, to: adapt(given.to), from: given.from && adapt(given.from) }
  const frames = keyframesOf(display).map((each) => ({ nodes: nodesOf(each, who, memo), ramp }))

  let paint: Paint = 'mixed'
  if (painted && ramp) paint = 'ramp'
  else if (painted && scale?.transfer.categories) paint = 'nearest'
  return { display, frames, morphs: morph(frames), paint }
}

/** The frame that gives the surface its faces at a moment. */
export const nearestFrame = ({ frames }: PackedSurface, mix: number) =>
  frames[mix < 0.5 ? 0 : frames.length - 1]

/** How far the drawn surface is from its one keyframe to its other. */
export const drawnMix = ({ morphs }: PackedSurface, mix: number) => (morphs ? mix : Math.round(mix))

/** Follows the field's pairing of items in a transition, but with the surface's own keyframes. */
export function blendSurfaces(
  paired: Display,
  before: MarkMoment<PackedSurface>,
  after: MarkMoment<PackedSurface>,
): PackedSurface {
  const [start, end] = [before, after].map(({ packed, mix }) => nearestFrame(packed, mix))
  // A surface whose rows all go keeps its look while it fades.
  const { display: target, paint } = end.nodes ? after.packed : before.packed
  const freeze = ({ packed, mix }: MarkMoment<PackedSurface>) =>
    snapshot(packed.display, drawnMix(packed, mix), target, paired.to.table)
  const from = { ...freeze(before), rows: paired.from?.rows }
  const last = end.nodes && target.from ? freeze(after) : target.to
  const to = { ...last, rows: paired.to.rows }

  const left = start.nodes && renumber(start.nodes, from.rows, from.buffers.count)
  const [first, second] = [left ? start : end, end.nodes ? end : start]
  const haveRamps = first.ramp && second.ramp
  const frames = [
    { nodes: left ?? end.nodes, ramp: haveRamps && first.ramp },
    { nodes: end.nodes ?? left, ramp: haveRamps && second.ramp },
  ]
  const paints = [left ? before.packed.paint : paint, paint]
  return {
    display: { ...paired, family: target.family, from, to },
    frames,
    morphs: morph(frames),
    paint: paints[0] === paint ? paint : paints.includes('nearest') ? 'nearest' : 'mixed',
  }
}

function morph([first, second = first]: readonly SurfaceFrame[]): boolean {
  return !!first.nodes && !!second.nodes && canMorph(first.nodes, second.nodes)
}
