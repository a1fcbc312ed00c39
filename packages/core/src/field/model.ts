import type { Memo } from '../cache/memo.js'
import { scaleChannel, type ChannelScale } from '../mappings/channel-scale.js'
import {
  APPEARANCE_CHANNELS,
  rulesOf,
  type Channel,
  type ScalarChannel,
} from '../mappings/channels.js'
import type { Assignments } from '../mappings/check-spec.js'
import { checkVectors } from '../mappings/check-vectors.js'
import { scaleColor, type ColorChannelScale } from '../mappings/color-scale.js'
import type { Variable } from '../mappings/variable.js'
import type { Variables } from '../mappings/variables.js'
import type { RowBuffers } from '../packing/row-buffers.js'
import type { ShapeFamily } from '../shapes/family.js'
import { axesForField } from '../space/axes.js'
import type { Layout } from '../space/layout.js'
import { sharing, type Member } from '../space/share.js'
import type { Steps } from '../table/steps.js'
import type { Table } from '../table/table.js'
import { createTimeline, type Timeline } from '../time/timeline.js'
import { scaleLength } from './length-scale.js'
import { chooseFamily, scaleShape } from './shape-scales.js'

type Scales = Partial<Record<ScalarChannel, ChannelScale>> & { color?: ColorChannelScale }

/** A family that sizes and turns its glyphs itself, in place of the channels that usually do. */
export interface FieldFamily extends ShapeFamily {
  readonly place?: (
    model: Model,
    table: Table,
    glyphSize: number,
    memo: Memo,
  ) => Partial<RowBuffers>
  /** What a legend says of the glyphs' form, before the label of the tensor. */
  readonly meaning?: string
}

/** How a field shows its data: every scale and the shapes, but no packed rows yet. */
export interface Model {
  readonly assignments: Assignments
  readonly variables: Variables
  readonly timeline: Timeline
  /** The layout of the field's space. */
  readonly layout: Layout
  readonly backdrop: boolean
  /** The channels that at least one of the field's marks draws. */
  readonly shown: ReadonlySet<Channel>
  readonly family: FieldFamily
  /** The scale of each channel that shows a variable as one number. */
  readonly scales: Readonly<Scales>
  /** The scales of a tuple on `shape`, one for each parameter of the family's deformation. */
  readonly parameters: readonly ChannelScale[]
  /** Whether `scales.size` is the magnitude of the vectors or tensors, not a mapping of its own. */
  readonly sizedByLength: boolean
  readonly direction?: Variable
  readonly tensor?: Variable
}

/** A field as its own options describe it, before it is placed in a space. */
export interface FieldInput extends Member {
  readonly steps: Steps
  readonly shown: ReadonlySet<Channel>
  readonly shape?: ShapeFamily
}

/** `members` are all fields of the space, and are absent for a field that is its own. */
export function buildModel(
  input: FieldInput,
  layout: Layout,
  members: readonly Member[] | undefined,
  memo: Memo,
): Model {
  const { variables, steps, backdrop, shown } = input
  const share = sharing(variables, members)
  const shareScalar = (channel: Channel) => share(channel, (each) => each.scalar(channel))

  const family: FieldFamily = input.shape ?? chooseFamily(variables, shareScalar('shape'))
  const [direction, tensor] = [variables.whole('direction'), variables.whole('tensor')]
  for (const table of variables.tables) {
    if (direction) checkVectors(direction.columnOf(table), [2, 3], 'a direction', direction.label)
    if (tensor) checkVectors(tensor.columnOf(table), [6, 9], 'a tensor', tensor.label)
  }
  const { shape, parameters = [] } = scaleShape(variables, share, family, !!input.shape)
  const length = family.place ? undefined : scaleLength(variables, share, family)
  const [x, y, z] = axesForField(layout.axes, variables, members !== undefined)

  const scales: Scales = { x, y, z, shape, size: length }
  for (const channel of APPEARANCE_CHANNELS) {
    const variable = channel === 'shape' ? undefined : shareScalar(channel)
    if (!variable) continue
    if (channel !== 'color') scales[channel] = scaleChannel(channel, variable)
    else scales.color = scaleColor(variables.whole(channel) ?? variable, variable, memo)
  }

  return {
    assignments: variables.assignments,
    variables,
    timeline: createTimeline(steps, variables.scalar('time'), variables.whole('key')),
    layout,
    backdrop,
    shown,
    family,
    scales,
    parameters,
    sizedByLength: length !== undefined,
    direction,
    tensor,
  }
}

/** The variables that are mapped to a channel. Those of `position` count as on x, y and z. */
export function variablesOn(model: Model, channel: Channel): (Variable | ChannelScale)[] {
  const { scales, parameters, variables, timeline, sizedByLength } = model
  if (channel === 'position' || (channel === 'size' && sizedByLength)) return []
  if (channel === 'shape' && parameters.length > 0) return [...parameters]
  const { role } = rulesOf(channel)
  const scaled = role === 'axis' || role === 'appearance'
  const whole = () => (channel === 'time' ? timeline.time : variables.whole(channel))
  const variable = scaled ? scales[channel as keyof Scales] : whole()
  return variable ? [variable] : []
}
