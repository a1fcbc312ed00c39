import { inArrivalOrder } from '../mappings/arrival-order.js'
import { scaleChannel, type ChannelScale } from '../mappings/channel-scale.js'
import { sizeOf, type Variable } from '../mappings/variable.js'
import type { Variables } from '../mappings/variables.js'
import { mappingError } from '../scales/check-options.js'
import { inferScale } from '../scales/infer-scale.js'
import { arrowFamily } from '../shapes/arrow.js'
import { defaultFamily, defaultSet } from '../shapes/default-family.js'
import type { ShapeFamily } from '../shapes/family.js'
import { solidFamily } from '../shapes/solids.js'
import type { Share } from '../space/share.js'

/** The family of a field that was given none. `shape` is the variable on that channel. */
export function chooseFamily({ assignments }: Variables, shape?: Variable): ShapeFamily {
  if (!assignments.shape) return assignments.direction ? arrowFamily() : solidFamily()
  const ordinal = shape && inferScale(shape.spec, shape.columns()) === 'ordinal'
  return ordinal ? defaultSet() : defaultFamily()
}

/**
 * The `shape` channel: one scale through the family's levels, or one for each of its parameters.
 * `chosen` says that the user chose the family.
 */
export function scaleShape(
  variables: Variables,
  share: Share,
  family: ShapeFamily,
  chosen: boolean,
): { shape?: ChannelScale; parameters?: ChannelScale[] } {
  const whole = variables.whole('shape')
  if (!whole) return {}
  const { deformation } = family
  // With no family of the user's, a vector column gives its length, as on any other channel.
  const byComponent = !whole.spec.measure && (chosen || Array.isArray(whole.spec.from))
  const size = byComponent ? sizeOf(whole) : 1
  if (size > 1 && deformation && family.sizedBy !== 'tensor') {
    if (size > deformation.parameters) {
      const limit = `the ${family.name} family shows at most ${deformation.parameters} variables`
      const remedy = 'Map fewer, or choose a shape with more, such as BlobShape.'
      throw mappingError('wrong-column-type', whole.label, `${limit}, but got ${size}. ${remedy}`)
    }
    const components = Array.from({ length: size }, (_, k) =>
      share('shape', (each) => {
        const vector = each.whole('shape')
        return vector && each.component(vector, k, String(k + 1))
      }),
    )
    return { parameters: components.flatMap((part) => (part ? scaleChannel('shape', part) : [])) }
  }

  const scalar = share('shape', (each) => each.scalar('shape'))
  if (!scalar) return {}
  const shape = scaleChannel('shape', scalar)
  const { categories, custom } = shape.transfer
  const given = scalar.spec.range
  const takesOneEach = given ? given.length > 2 : family.categorical
  if (!takesOneEach || !categories || custom) return { shape }
  const transfer = inArrivalOrder(shape.transfer, scalar)
  if (given) return { shape: { ...shape, transfer } }
  // The n-th category takes the n-th shape.
  const range = categories.map((_, i) => ((i % family.levels) + 0.5) / family.levels)
  return { shape: { ...shape, transfer, range: range.length > 0 ? range : [0] } }
}
