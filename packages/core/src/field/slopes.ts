import { outputOf, type Scale } from '../mappings/channel-scale.js'
import { AXES } from '../mappings/channels.js'
import { isStraight } from '../scales/range.js'
import { typicalSlope } from '../space/projection.js'
import { quantitiesOf } from '../table/coerce.js'
import type { Column } from '../table/column.js'
import { extentOf } from '../table/extent.js'
import type { Table } from '../table/table.js'
import type { Model } from './model.js'

/** How far one unit of data reaches along an axis: `factor`, times `byRow.at(row)` if it bends. */
export interface AxisSlope {
  readonly factor: number
  /** `key` is equal by value for functions that give the same. */
  readonly byRow?: { readonly at: (row: number) => number; readonly key: unknown }
}

/**
 * How each axis stretches a vector, relative to the `typical` one, and which way it runs. An axis
 * with no slope of its own, such as one of zero width, takes the mean of the rest.
 */
export function slopesOf({ layout, scales }: Model, table: Table) {
  const { axes } = layout
  const means = axes.map((axis) => {
    if (!axis || axis.transfer.categories) return NaN
    const { domain, custom, type } = axis.transfer
    // A user's map of dates must not be called with numbers.
    if (custom && type === 'time') return NaN
    const [first, last] = [domain[0], domain[domain.length - 1]]
    return (outputOf(axis, last) - outputOf(axis, first)) / (last - first) || NaN
  })
  const typical = typicalSlope(means)
  const signs = means.map((mean, k) => Math.sign(mean) || (axes[k]?.transfer.reverse ? -1 : 1))

  const slopes = axes.map((axis, k): AxisSlope => {
    if (!axis || !Number.isFinite(means[k])) return { factor: signs[k] }
    const { curve, steps } = axis.transfer
    const column = scales[AXES[k]]?.columnOf(table)
    if (!column || curve?.name === 'linear' || steps !== undefined)
      return { factor: means[k] / typical }
    return bentSlope(axis, quantitiesOf(column), typical, means[k])
  })
  return { slopes, signs, typical }
}

/** The slope of an axis that is not linear. `mean` is its slope from end to end. */
function bentSlope(axis: Scale, column: Column, typical: number, mean: number): AxisSlope {
  const { curve, domain, key } = axis.transfer
  const [first, last] = [domain[0], domain[domain.length - 1]]
  if (curve && isStraight(axis.range)) {
    // The domain only multiplies the curve, so it stays out of what is worked out for each row.
    const gain = (mean * (last - first)) / (curve.apply(last) - curve.apply(first))
    const { min, max } = extentOf(column)
    const width = curve.name === 'log' ? 0 : max - min || Math.abs(max) || 1
    const at = derivativeOf(curve.apply, column, width)
    return { factor: gain / typical, byRow: { at, key: [column, curve.name] } }
  }
  const width = axis.transfer.type === 'log' ? 0 : Math.abs(last - first)
  const derivative = derivativeOf((value) => outputOf(axis, value), column, width)
  const at = (row: number) => (derivative(row) || mean) / typical
  return { factor: 1, byRow: { at, key: [column, key, axis.range, typical] } }
}

/** A function's derivative at each row. `width` is the span of the values, and sets the least step. */
function derivativeOf(apply: (value: number) => number, { values }: Column, width: number) {
  return (row: number) => {
    const step = Math.max(width * 1e-9, Math.abs(values[row]) * 1e-6)
    return (apply(values[row] + step) - apply(values[row] - step)) / (2 * step)
  }
}
