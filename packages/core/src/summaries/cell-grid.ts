import type { Box } from './options.js'

/**
 * A box that is cut into equal cells. A row is in it if every coordinate is finite and from `min`
 * to `max`, both included. Every source must do exactly the arithmetic of `binOf`, in doubles, so
 * that all put a value on an edge into the same cell.
 */
export interface CellGrid extends Box {
  readonly bins: readonly number[]
}

/** Whether a box has an open end, which only the extent of the rows can close. */
export const isOpen = ({ min, max }: Box) => ![...min, ...max].every(Number.isFinite)

/** A box whose open ends are those of the extent of all rows that have a position. */
export function closeBox({ min, max }: Box, extent: Box): Box {
  return {
    min: min.map((low, k) => (Number.isFinite(low) ? low : Math.min(extent.min[k], max[k]))),
    max: max.map((high, k) => (Number.isFinite(high) ? high : Math.max(extent.max[k], min[k]))),
  }
}

/**
 * The cell along one axis that holds a value from `min` to `max`. A cell includes its lower edge,
 * and the last also its upper one. Multiplying first keeps whole numbers exact.
 */
export function binOf(value: number, min: number, max: number, bins: number): number {
  return max > min ? Math.min(bins - 1, Math.floor(((value - min) * bins) / (max - min))) : 0
}
