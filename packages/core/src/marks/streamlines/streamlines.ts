import { sameValue } from '../../cache/equality.js'
import { boundsOf, boxOf } from '../../display/bounds.js'
import { keyframesOf } from '../../display/display.js'
import type { Model } from '../../field/model.js'
import { seedsOutside, type Seeds } from '../../flow/seeds.js'
import type { FlowDirection } from '../../flow/trace-line.js'
import type { TraceRequest } from '../../flow/trace.js'
import { AXES } from '../../mappings/channels.js'
import type { Source } from '../../mappings/mapping-spec.js'
import { axisConstants } from '../../space/axes.js'
import { projectionKey } from '../../space/projection.js'
import type { AnyRow } from '../../table/table.js'
import type { MarkContext, MarkOptions, MarkType } from '../mark.js'
import { countSeedsOutside, flowStepOf, type FlowStep } from './flow-step.js'

/** Which paths through a field's vectors are drawn. */
export interface StreamlinesOptions<Row = AnyRow> extends MarkOptions {
  /**
   * The vectors to follow, in any form that a mapping's `from` takes.
   * @default the variable that is mapped to `direction`
   */
  readonly from?: Source<Row>
  /**
   * A number of evenly spread lines, a list of positions, or a sphere `{ center, radius, count }`.
   * Positions are in the units of the field's x, y and z.
   * @default 40
   */
  readonly seeds?: Seeds
  /**
   * Whether a line goes with the flow from its seed, against it, or both ways.
   * @default "both"
   */
  readonly direction?: FlowDirection
  /**
   * The greatest length of a line on each side of its seed, in the units of the positions.
   * @default until the line closes, or has gone four times the diagonal of the data's box; half of
   * the diagonal for a count or a sphere in a volume
   */
  readonly maxLength?: number
  /**
   * The width in CSS pixels.
   * @default 1.5
   */
  readonly width?: number
  /**
   * Whether arrowheads show which way the flow goes.
   * @default true
   */
  readonly arrows?: boolean
}

export function requestOf(options: StreamlinesOptions): TraceRequest {
  const { seeds = 40, direction = 'both', maxLength } = options
  return { seeds, direction, maxLength }
}

/** The lines are traced later, in the background. This says what to trace, and where to put it. */
export interface PackedStreamlines {
  /** The one moment that shows, or the two that time is between. */
  readonly steps: readonly FlowStep[]
  /** The times of all steps, if the field has any. */
  readonly times?: readonly number[]
  /** Its axes place the lines. It stays the same object while they do. */
  readonly model: Model
  /** In a transition, the lines start from the weighted mean of their places under these. */
  readonly before?: readonly { readonly model: Model; readonly weight: number }[]
}

/** Follows a field's vectors. */
export const STREAMLINES: MarkType<StreamlinesOptions, PackedStreamlines> = {
  name: 'Streamlines',
  channels: [],
  pack(display, options, context) {
    const request = requestOf(options)
    const steps = keyframesOf(display).flatMap(
      (keyframe) => flowStepOf(keyframe, options.from, request, context) ?? [],
    )
    const { timed, times } = context.field.model.timeline
    const model = placingModel(context)
    return { steps, model, ...(timed && { times }) }
  },
  blend(_display, before, after) {
    const [was, is] = [before.packed, after.packed]
    // The target's items keep their numbers, so its steps still know them.
    const steps = is.steps.length === 2 ? [is.steps[Math.round(after.mix)]] : is.steps
    if (!was.steps.some(({ axes }) => sameValue(axes, steps[0]?.axes))) return { ...is, steps }

    const earlier = was.before?.map(({ model, weight }) => ({
      model,
      weight: weight * (1 - before.mix),
    }))
    const latest = { model: was.model, weight: earlier ? before.mix : 1 }
    return { ...is, steps, before: heaviest([...(earlier ?? []), latest]) }
  },
  bounds: (display) => boxOf(boundsOf(display)),
  problems: (table, options, context) =>
    seedsOutside(countSeedsOutside(table, requestOf(options).seeds, context)),
}

/** Under a stream of changes, only the few states that still matter are kept. */
function heaviest(states: NonNullable<PackedStreamlines['before']>) {
  const kept = [...states].sort((a, b) => b.weight - a.weight).slice(0, 4)
  const sum = kept.reduce((total, { weight }) => total + weight, 0)
  return kept.map(({ model, weight }) => ({ model, weight: weight / sum }))
}

/** The field's model, without the axes of its space that it has no variable on. */
function placingModel({ field: { model }, memo }: MarkContext): Model {
  const layout = { ...model.layout, axes: AXES.map((axis) => model.scales[axis]) }
  const key = [projectionKey(layout), axisConstants(model.variables)]
  return memo.get(memo, 'model', key, () => ({ ...model, layout }))
}
