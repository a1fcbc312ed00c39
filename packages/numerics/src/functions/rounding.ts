import type { Point } from './differences.js'

/**
 * Samples this close together make the sixth difference of a smooth function pure rounding error.
 * The wider spacings are for a result so flat that its last digit seldom changes.
 */
const SPACINGS = [1e-6, 1e-5, 1e-4, 1e-3]
const ORDER = 6
const SAMPLES = 12
/** A sixth difference magnifies independent errors by √(12 choose 6). */
const GAIN = Math.sqrt(924)
/**
 * Scatter above this many units in the last place comes from a kink or a sharp bend, not from
 * rounding.
 */
const MAX_ROUNDING_ULPS = 1000

type Formula = (x: Point) => Float64Array

export function largestFinite(numbers: ArrayLike<number>): number {
  return Array.from(numbers).reduce(
    (most, x) => (Number.isFinite(x) ? Math.max(most, Math.abs(x)) : most),
    0,
  )
}

/**
 * The rounding error in each of a formula's results near a point. It is measured, because a formula
 * may lose far more than its last digit: a 60th power magnifies the rounding of its base 60 times.
 */
export function roundingNear(formula: Formula, point: Point): Float64Array {
  const here = formula(point)
  const ulp = Number.EPSILON * largestFinite(here)
  const differences = SPACINGS.map((spacing) => highDifferences(formula, point, spacing))
  return here.map((_, k) => {
    const scatters = differences.map((rows) => largestFinite(rows.map((row) => row[k])) / GAIN)
    return Math.max(ulp, ...scatters.filter((size) => size <= MAX_ROUNDING_ULPS * ulp))
  })
}

/** The sixth differences along a short line from the point. */
function highDifferences(formula: Formula, point: Point, spacing: number): Float64Array[] {
  // The strides differ, so that the line follows no level set. Adding and subtracting x makes each
  // exact, so that the points are evenly spaced.
  const stride = point.map((x, k) => x + spacing * Math.max(1, Math.abs(x)) * Math.cos(k + 1) - x)
  let rows = Array.from({ length: SAMPLES }, (_, i) =>
    formula(point.map((x, k) => x + (i + 1) * stride[k])),
  )
  for (let order = 0; order < ORDER; order++) {
    const lower = rows
    rows = lower.slice(1).map((row, i) => row.map((entry, k) => entry - lower[i][k]))
  }
  return rows
}
