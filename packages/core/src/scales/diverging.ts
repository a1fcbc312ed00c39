import { describe } from '../errors/describe.js'
import { toNumber } from '../table/coerce.js'
import { mappingError, optionError } from './check-options.js'
import type { Curve } from './curves.js'
import type { ScaleType, TransferOptions } from './transfer-options.js'

export const isDiverging = ({ scale, pivot }: TransferOptions) =>
  scale === 'diverging' || pivot !== undefined

/** The value in the middle of a diverging scale. Any other scale has none. */
export function pivotOf(type: ScaleType, options: TransferOptions, label: string) {
  const { domain, map, symmetric } = options
  const refuse = (why: string) => mappingError('invalid-mapping', label, why)
  if (!isDiverging(options)) {
    if (symmetric === undefined) return undefined
    throw refuse('symmetric needs scale "diverging" or a pivot.')
  }
  if (map || type === 'ordinal' || type === 'quantile' || type === 'identity') {
    throw refuse(`${map ? 'map' : `scale "${type}"`} cannot diverge from a pivot. Remove one.`)
  }
  const middle = domain?.length === 3 ? domain[1] : undefined
  const given = options.pivot ?? middle ?? (type === 'time' ? undefined : 0)
  const pivot = toNumber(given)
  if (!Number.isFinite(pivot) || (type === 'log' && pivot <= 0)) {
    const number = type === 'log' ? 'a number above zero' : 'a finite number'
    throw optionError(label, 'pivot', given, type === 'time' ? 'a date' : number)
  }
  if (domain && domain.length > 2 && toNumber(middle) !== pivot) {
    const message = `the domain ${describe(domain)} does not have the pivot as its one middle stop.`
    throw mappingError('invalid-domain', label, `${message} Pass only its two ends.`)
  }
  return pivot
}

/**
 * Stops that reach over `stops` and have the pivot in their middle. If `symmetric`, or if one side
 * is empty, the shorter side is made as long as the other.
 */
export function stopsAround(
  pivot: number,
  stops: readonly number[],
  curve: Curve,
  symmetric: boolean,
): number[] {
  const [low, high] = [Math.min(pivot, ...stops), Math.max(pivot, ...stops)]
  const middle = curve.apply(pivot)
  const [below, above] = [middle - curve.apply(low), curve.apply(high) - middle]
  const even =
    below < above ? [curve.invert(middle - above), high] : [low, curve.invert(middle + below)]
  // The mirror image of a huge value may be no number.
  const fits = even.map(curve.apply).every(Number.isFinite)
  let around = fits && (symmetric || !below || !above) ? even : [low, pivot, high]
  if (low === high) around = [pivot, pivot]
  return stops[stops.length - 1] < stops[0] ? around.reverse() : around
}
