import { refusal } from '../errors/checks.js'
import { describe } from '../errors/describe.js'
import { GlyphError } from '../errors/glyph-error.js'
import { outputOf, type Scale } from '../mappings/channel-scale.js'
import { isStraight } from '../scales/range.js'
import type { DomainValue } from '../scales/transfer-options.js'
import { valueAt } from './invert.js'
import { upright, type Layout, type Vector } from './layout.js'

/** A place as the data has it: a number, a date or a category for each of x, y and z. */
export type DataPoint = readonly [
  x: DomainValue | null | undefined,
  y: DomainValue | null | undefined,
  z?: DomainValue | null,
]

/**
 * Where a data point lies in the space's own coordinates. A value that is left out, or whose axis
 * shows no variable, lies in the middle of the box. One that its scale cannot show gives NaN.
 */
export function project({ axes, origin, zUp }: Layout, point: DataPoint): Vector {
  if (!Array.isArray(point) || point.length < 2 || point.length > 3) {
    throw refusal('The point to project', point, 'an array [x, y, z] of values from the data')
  }
  const places = axes.map((axis, k) =>
    axis && point[k] !== undefined ? outputOf(axis, point[k]) : origin[k],
  )
  const [x, y, z] = upright(places, zUp)
  // Adding zero turns −0 into 0.
  return [x + 0, y + 0, z + 0]
}

/** The data values at a place in the space's own coordinates. An axis with no variable gives 0. */
export function unproject(
  { axes, zUp }: Layout,
  place: { x: number; y: number; z: number },
): [x: DomainValue, y: DomainValue, z: DomainValue] {
  if (![place?.x, place?.y, place?.z].every((part) => typeof part === 'number')) {
    throw refusal('The place to unproject', place, 'a Vector3')
  }
  const places = zUp ? [place.x, -place.z, place.y] : [place.x, place.y, place.z]
  const [x, y, z] = axes.map((axis, k) => (axis ? valueAt(axis, places[k]) : 0))
  return [x, y, z]
}

/** Equal by value for layouts that project alike. */
export function projectionKey({ axes, origin, zUp, hasRows }: Layout): unknown {
  return [axes.map((axis) => axis && [axis.transfer.key, axis.range]), origin, zUp, hasRows]
}

/** How an axis takes data units to the space's: `value × slope + offset`. */
export interface AxisLine {
  readonly slope: number
  readonly offset: number
}

/** The line of each of the data's axes. It throws `nonlinear-scale` if an axis has none. */
export function axisLines({ axes, origin }: Layout): AxisLine[] {
  const slopes = axes.map((axis) => (axis ? slopeOf(axis) : NaN))
  // An axis with no variable or a single value borrows a slope, so that models are not flattened.
  const typical = typicalSlope(slopes)
  return axes.map((axis, k) => {
    const slope = slopes[k] || (axis?.transfer.reverse ? -typical : typical)
    const anchor = axis?.transfer.domain[0] ?? 0
    return { slope, offset: (axis ? outputOf(axis, anchor) : origin[k]) - anchor * slope }
  })
}

/** The geometric mean of the sizes of some slopes. Those that are zero or NaN are left out. */
export function typicalSlope(slopes: readonly number[]): number {
  const logs = slopes.map((slope) => Math.log(Math.abs(slope))).filter(Number.isFinite)
  return Math.exp(logs.reduce((sum, log) => sum + log, 0) / (logs.length || 1))
}

export const isLinear = ({ axes }: Layout) => axes.every((axis) => !axis || !bendOf(axis))

/** What keeps an axis from being a straight line, in words, if anything does. */
function bendOf(axis: Scale): string | undefined {
  const { type, domain, custom, steps, exponent } = axis.transfer
  const straight =
    ['linear', 'time', 'identity'].includes(type) || (type === 'pow' && exponent === 1)
  return [
    custom && 'a map function',
    !straight && `the scale ${describe(type)}`,
    steps !== undefined && 'levels',
    domain.length > 2 && 'a domain of several parts',
    !isStraight(axis.range) && 'a range that is not two ends',
  ].find((bend) => typeof bend === 'string')
}

function slopeOf(axis: Scale): number {
  const bend = bendOf(axis)
  if (bend) {
    const message =
      `Drawing in data units needs linear axes, but ${axis.channel} shows ` +
      `${describe(axis.label)} with ${bend}. Place points with <At> or project instead.`
    throw new GlyphError('nonlinear-scale', message)
  }
  const [first, last] = axis.transfer.domain
  return (outputOf(axis, last) - outputOf(axis, first)) / (last - first)
}
