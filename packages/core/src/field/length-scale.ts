import { scaleChannel } from '../mappings/channel-scale.js'
import type { MappingSpec } from '../mappings/mapping-spec.js'
import { tensorLengths } from '../mappings/tensor-column.js'
import { mapColumns } from '../mappings/variable.js'
import type { Variables } from '../mappings/variables.js'
import type { ShapeFamily } from '../shapes/family.js'
import type { Share } from '../space/share.js'
import type { Column } from '../table/column.js'
import { derive, magnitudeOf } from '../table/derive.js'
import { extentOf } from '../table/extent.js'
import { sortedSample } from '../table/sample.js'

/** The longest vector is an outlier if it is this many times the 95th percentile. */
const OUTLIER = 8
/** Then the scale ends at the longest within this many times that percentile. */
const KEPT = 3

/** The size of arrows and tensor glyphs where `size` is not mapped: in proportion to magnitude. */
export function scaleLength(variables: Variables, share: Share, family: ShapeFamily) {
  // A tensor sizes any family: with no shape of its own, it stretches a sphere to its ellipsoid.
  const sizedBy = variables.assignments.tensor ? 'tensor' : family.sizedBy
  const variable = sizedBy && share(sizedBy, (each) => lengthVariable(each, sizedBy))
  if (!variable) return undefined
  const { scale, domain, range, levels } = variable.spec
  const longest = Math.max(0, ...variable.columns().map((column) => lengthsOf(column).longest))
  const proportional = scale !== 'log' && scale !== 'quantile'
  const spec: MappingSpec = {
    ...variable.spec,
    domain: domain ?? (proportional ? [0, longest || 1] : undefined),
    // With levels, the whole of the first would have length zero and vanish.
    range: range ?? (proportional && !levels ? [0, 1] : undefined),
  }
  return scaleChannel('size', { ...variable, spec })
}

/** The magnitudes of a field's vectors or tensors, with those of the mapping's options that suit them. */
function lengthVariable(variables: Variables, channel: 'direction' | 'tensor') {
  const variable = variables.whole(channel)
  if (!variable || variables.assignments.size) return undefined
  const { label, spec: given } = variable
  // The options of a mapping to several channels are meant for the others, except that a range of
  // numbers cannot be meant for colour.
  const others = [given.to].flat().filter((other) => other !== channel)
  const range = others.every((other) => other === 'color') ? given.range : undefined
  const spec: MappingSpec = {
    ...(others.length === 0 && given),
    to: 'size',
    range,
    missing: undefined,
  }
  const lengths = mapColumns(variable, (column) =>
    channel === 'tensor' ? tensorLengths(column, label) : magnitudeOf(column),
  )
  return { ...lengths, spec }
}

/** The greatest length, outliers aside, and the one that three quarters stay within. */
export function lengthsOf(lengths: Column): { longest: number; usual: number } {
  return derive(lengths, 'lengths', () => {
    const { values, length } = lengths
    const max = Math.max(0, extentOf(lengths).max)
    const sample = sortedSample(length, (row) => values[row] || NaN)
    const [usual, high] = [0.75, 0.95].map(
      (share) => sample[Math.floor(share * (sample.length - 1))],
    )
    const stray = sample.length >= 4 && max > OUTLIER * high
    return { longest: (stray && sample.findLast((value) => value <= KEPT * high)) || max, usual }
  })
}
