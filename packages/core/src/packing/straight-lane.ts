import { HUGE } from '../mappings/channels.js'
import { STRAIGHT, type Curve } from '../scales/curves.js'
import { quantitiesOf } from '../table/coerce.js'
import type { Column } from '../table/column.js'
import type { NumberArray } from '../table/number-array.js'
import { derive } from '../table/derive.js'
import { extentOf } from '../table/extent.js'
import { resume } from '../table/feed.js'
import type { Lane } from './lane.js'
import { withMissing, type Packing } from './packing.js'

/** A float32 within this many domain widths of zero still resolves the domain to 16 bits. */
const PRECISE_WITHIN = 128

/**
 * A lane that runs straight from `start` to `end` over a continuous domain. Its values do not
 * depend on the domain or the ends, which the GPU applies.
 */
export function straightLane(packing: Packing, curve: Curve, start: number, end: number): Lane {
  const { transfer, limits } = packing
  const column = quantitiesOf(packing.column)
  const [first, last] = transfer.domain.map(curve.apply)
  const { min, max, missing: gaps } = extentOf(column, transfer.type === 'log')
  const data = min <= max ? [curve.apply(min), curve.apply(max)] : [first, last]
  // An identity scale's domain is only a unit; the differences to keep are those of the data.
  const shown = transfer.type === 'identity' ? data : [first, last]
  const { values, pivot, radius } = store(packing, column, curve, data, shown)

  const [from, to] = transfer.reverse ? [end, start] : [start, end]
  // The ends are halved, so that a span from −1e308 to 1e308 does not overflow.
  const halfSpan = last / 2 - first / 2
  const at = (curved: number) =>
    from + (to - from) * (halfSpan ? (curved / 2 - first / 2) / halfSpan : 0.5)
  const floor = transfer.clamp ? Math.max(limits[0], Math.min(from, to)) : limits[0]
  const ceiling = transfer.clamp ? Math.min(limits[1], Math.max(from, to)) : limits[1]
  const clamp = (value: number) => Math.max(floor, Math.min(Math.max(floor, ceiling), value))
  const ends = data.map((curved) => clamp(at(curved)))
  const gain = halfSpan ? ((to - from) / 2) * (radius / halfSpan) : 0
  const line = { values, gain, bias: at(pivot), min: clamp(-HUGE), max: clamp(HUGE), gaps }
  return withMissing({ ...line, low: Math.min(...ends), high: Math.max(...ends) }, packing.missing)
}

/** Whether float32 values that are measured from a pivot can tell the parts of a span apart. */
function isPrecise(pivot: number, span: readonly number[]): boolean {
  const width = Math.abs(span[1] - span[0])
  return span.every((end) => Math.abs(end - pivot) <= PRECISE_WITHIN * width)
}

const middleOf = (span: readonly number[]) => span[0] / 2 + span[1] / 2

/**
 * A column's values as float32, each stored as `(curve(value) − pivot) / radius`. The pivot depends
 * on the domain only where precision demands it, so that a new domain seldom needs new values.
 * `extent` and `domain` are after the curve.
 */
function store(packing: Packing, column: Column, curve: Curve, extent: number[], domain: number[]) {
  const { memo, table, slot, shared } = packing
  const { values, feed, length } = column
  const fitsAsItIs = (span: number[]) => {
    const width = Math.abs(span[1] - span[0])
    return width > 1e-20 && width < 1e20 && isPrecise(0, span)
  }
  // A shared domain may shrink to the field's own extent, so the values must suit that too.
  const borrowable = values instanceof Float32Array && curve === STRAIGHT
  if (borrowable && fitsAsItIs(domain) && (!shared || fitsAsItIs(extent))) {
    // A new view tells the renderer that this column is new, even if the array is not.
    return { values: derive(column, 'borrowed', () => values.subarray()), pivot: 0, radius: 1 }
  }

  const rebase = (span: number[]) => {
    const pivot = middleOf(span)
    const radius = Math.abs(span[1] / 2 - span[0] / 2) || Math.abs(pivot) || 1
    const { values: stored, start } = resume(feed, slot, [curve.name, span], Float32Array, length)
    return {
      values: rebased(values, stored, start, curve, pivot, radius),
      pivot,
      radius,
    }
  }
  // The extent of a live column moves as it grows, so it is no lasting pivot.
  if (domain[0] === domain[1] || (!feed && isPrecise(middleOf(extent), domain))) {
    return derive(column, `rebased ${curve.name}`, () => rebase(extent))
  }
  const span = memo.get(feed ?? column, `${slot} ${curve.name}`, domain, (last?: number[]) =>
    last && isPrecise(middleOf(last), domain) && isComparable(last, domain) ? last : domain,
  )
  return memo.get(table, `${slot} zoomed`, [column, curve.name, span], () => rebase(span))
}

/** Whether values that were scaled to one span stay far from overflowing within another. */
function isComparable(before: readonly number[], now: readonly number[]): boolean {
  return Math.abs(now[1] / 2 - now[0] / 2) < 1e12 * Math.abs(before[1] / 2 - before[0] / 2)
}

function rebased(
  source: NumberArray,
  values: Float32Array,
  start: number,
  curve: Curve,
  pivot: number,
  radius: number,
) {
  const straight = curve === STRAIGHT
  for (let i = start; i < source.length; i++) {
    const value = ((straight ? source[i] : curve.apply(source[i])) - pivot) / radius
    // A finite value far outside the domain must not overflow into a missing one.
    const overflows = Math.abs(value) > HUGE && Number.isFinite(source[i])
    values[i] = overflows ? Math.sign(value) * HUGE : value
  }
  return values
}
