// SQL that is the same in every dialect. Each string that is passed is SQL already.
import type { Box, CellGrid } from '#core'
import type { Dialect } from './dialect.js'

/**
 * A finite number as a literal, with all its digits. The exponent makes it a double, where engines
 * would read `0.1` as a decimal. This is the only way in which a value enters a statement.
 */
export const literal = (value: number) =>
  value < 0 ? `(${value.toExponential()})` : value.toExponential()

/** False or null for NaN, which engines either put above infinity or compare with nothing. */
function isBetween(value: string, min = -Infinity, max = Infinity): string {
  const [low, high] = [Math.max(min, -Number.MAX_VALUE), Math.min(max, Number.MAX_VALUE)]
  return `${value} BETWEEN ${literal(low)} AND ${literal(high)}`
}

/** Whether every coordinate is finite, and within the box if there is one. */
export const isWithin = (axes: readonly string[], box?: Box) =>
  axes.map((axis, k) => isBetween(axis, box?.min[k], box?.max[k])).join(' AND ')

export const nullUnless = (condition: string, value: string) =>
  `CASE WHEN ${condition} THEN ${value} END`

export const finiteOrNull = (value: string) => nullUnless(isBetween(value), value)

/** The index of the cell of a row in the grid. It takes the steps of `binOf`, and so rounds alike. */
export function cellIndex(axes: readonly string[], grid: CellGrid, { integer }: Dialect): string {
  const terms = axes.map((axis, k) => {
    const [min, max, bins] = [grid.min[k], grid.max[k], grid.bins[k]]
    if (min === max) return '0'
    const place = `(${axis} - ${literal(min)}) * ${literal(bins)} / ${literal(max - min)}`
    const stride = grid.bins.slice(0, k).reduce((product, count) => product * count, 1)
    return `least(${integer(`floor(${place})`)}, ${bins - 1}) * ${stride}`
  })
  return terms.join(' + ')
}

/** The values of a SELECT, each with its alias. */
export const selectList = (values: Iterable<readonly [alias: string, value: string]>) =>
  Array.from(values, ([alias, value]) => `${value} AS ${alias}`).join(',\n  ')
