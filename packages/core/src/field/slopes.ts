import { outputOf } from '../mappings/channel-scale.js'
import { AXES } from '../mappings/channels.js'
import type { Slope } from '../packing/pack-rotation.js'
import { typicalSlope } from '../space/projection.js'
import { quantitiesOf } from '../table/coerce.js'
import type { Table } from '../table/table.js'
import type { Model } from './model.js'

/**
 * How each axis stretches a vector, relative to the others, and which way it runs. An axis with no
 * slope of its own, such as one of zero width, takes the mean of the rest.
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

  const slopes = axes.map((axis, k): Slope => {
    if (!axis || !Number.isFinite(means[k])) return signs[k]
    const { curve, steps, domain, type } = axis.transfer
    const own = scales[AXES[k]]
    if (!own || curve?.name === 'linear' || steps !== undefined) return means[k] / typical
    const { values } = quantitiesOf(own.columnOf(table))
    const least = type === 'log' ? 0 : Math.abs(domain[domain.length - 1] - domain[0]) * 1e-9
    return (row) => {
      const step = Math.max(least, Math.abs(values[row]) * 1e-6)
      const rise = outputOf(axis, values[row] + step) - outputOf(axis, values[row] - step)
      return rise / (2 * step) / typical || means[k] / typical
    }
  })
  return { slopes, signs }
}
