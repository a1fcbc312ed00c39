import { scaleChannel, type ChannelScale, type Variable } from '../mappings/channel-scale.js'
import { assignChannels, type Assignments } from '../mappings/check-spec.js'
import { checkVectors } from '../mappings/check-vectors.js'
import { scaleColor, type ColorChannelScale } from '../mappings/color-scale.js'
import type { MappingSpec } from '../mappings/mapping-spec.js'
import type { SourceCache } from '../mappings/source.js'
import type { Memo } from '../memo.js'
import type { ShapeFamily } from '../shapes/family.js'
import type { Steps } from '../time/steps.js'
import { createTimeline, type Timeline } from '../time/timeline.js'
import { layOut, type Fit, type Layout } from './layout.js'
import { scaleLength } from './length-scale.js'
import { chooseFamily, scaleShape } from './shape-scales.js'
import { Variables } from './variables.js'

const PLAIN_CHANNELS = ['size', 'sizeX', 'sizeY', 'sizeZ', 'opacity'] as const

type Scales = Partial<
  Record<'x' | 'y' | 'z' | 'shape' | (typeof PLAIN_CHANNELS)[number], ChannelScale>
>

/** How a field shows its data: every scale, the layout and the shapes, but no glyphs yet. */
export interface Model {
  readonly assignments: Assignments
  readonly variables: Variables
  readonly timeline: Timeline
  readonly layout: Layout
  readonly family: ShapeFamily
  /** The scale of each channel that shows a variable as one number. */
  readonly scales: Scales & { readonly color?: ColorChannelScale }
  /** The scales of a tuple on `shape`, one for each parameter of the family's deformation. */
  readonly parameters: readonly ChannelScale[]
  /** Whether `scales.size` is the magnitude of the vectors or tensors, not a mapping of its own. */
  readonly sizedByLength: boolean
  readonly direction?: Variable
  readonly tensor?: Variable
}

export interface ModelOptions {
  readonly mappings?: readonly MappingSpec[]
  readonly shape?: ShapeFamily
  readonly fit?: Fit
  readonly up?: 'y' | 'z'
}

export function buildModel(
  steps: Steps,
  options: ModelOptions,
  sources: SourceCache,
  memo: Memo,
): Model {
  const specs = options.mappings?.length ? options.mappings : (steps.given?.mappings ?? [])
  const assignments = assignChannels(specs, steps.first())
  const tables = steps.loaded().filter((table) => table.length > 0)
  const variables = new Variables(assignments, tables, sources)
  const layout = layOut(variables, options.fit, options.up === 'z')
  const family = options.shape ?? chooseFamily(variables)
  const [direction, tensor] = [variables.whole('direction'), variables.whole('tensor')]
  for (const table of tables) {
    if (direction) checkVectors(direction.columnOf(table), [2, 3], 'a direction', direction.label)
    if (tensor) checkVectors(tensor.columnOf(table), [6, 9], 'a tensor', tensor.label)
  }

  const { shape, parameters = [] } = scaleShape(variables, family, !!options.shape)
  const length = scaleLength(variables, family)
  const [x, y, z] = layout.axes
  const scales: Scales = { x, y, z, shape, size: length }
  for (const channel of PLAIN_CHANNELS) {
    const variable = variables.scalar(channel)
    if (variable) scales[channel] = scaleChannel(channel, variable, tables)
  }
  const whole = variables.whole('color')
  const color = whole && scaleColor(whole, tables, memo)

  return {
    assignments,
    variables,
    timeline: createTimeline(steps, variables.scalar('time'), variables.whole('key')),
    layout,
    family,
    scales: { ...scales, color },
    parameters,
    sizedByLength: length !== undefined,
    direction,
    tensor,
  }
}
