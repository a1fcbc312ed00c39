import type { Column, Table } from 'glyphfield/core'
import type { Encoding } from '../../view/view.js'
import { extentOf, likeness, profileOf, quantile } from '../profile.js'

type Curve = 'linear' | 'log' | 'sqrt' | 'symlog'
export type Interval = [number, number]

const signed = (curve: (value: number) => number) => (value: number) =>
  Math.sign(value) * curve(Math.abs(value))
const CURVES: Record<Curve, Record<'to' | 'from', (value: number) => number>> = {
  linear: { to: (value) => value, from: (value) => value },
  log: { to: Math.log, from: Math.exp },
  sqrt: { to: signed(Math.sqrt), from: signed((value) => value ** 2) },
  symlog: { to: signed(Math.log1p), from: signed(Math.expm1) },
}

/** The share of the rows at each end that may lie beyond an axis, and beyond a scale of colour or size. */
const TAILS = { axis: 0.005, guide: 0.02 }
/** A large table gives up this share of its rows, which are zero or less, for a log axis. */
const SPARE = { share: 0.03, fromRows: 1000 }

/** The curve that spreads out a sorted sample. `spare` is the share of it that a log scale may drop. */
function curveFor(sorted: Float64Array, spare = 0): Curve {
  const at = (share: number) => quantile(sorted, share)
  if (new Set(sorted).size < 8) return 'linear'
  const [low, high] = [at(TAILS.axis), at(1 - TAILS.axis)]
  if (at(spare) < 0) {
    // Symlog is linear within ±1, so it spreads only values that are larger.
    return at(0.9) - at(0.1) < 0.1 * (high - low) && high - low > 100 ? 'symlog' : 'linear'
  }
  const placeOf = (share: number) => (at(share) - low) / (high - low)
  if (!(placeOf(0.5) < 0.12 || placeOf(0.75) < 0.2)) return 'linear'
  if (at(spare) > 0) return high / Math.max(low, at(spare)) > 20 ? 'log' : 'linear'
  return placeOf(0.75) < 0.04 && high > 100 ? 'symlog' : 'sqrt'
}

/** The domain without the outliers, if they would take more than a fifth of the scale. */
export function robustDomain(column: Column, tail: number, curve: Curve = 'linear') {
  const { to, from } = CURVES[curve]
  const above = curve === 'log' ? 0 : -Infinity
  const sorted = profileOf(column).sorted.filter((value) => value > above)
  const [min, max] = extentOf(column, above)
  const [low, high] = [tail, 1 - tail].map((share) => to(quantile(sorted, share)))
  const margin = 0.1 * (high - low)
  // An end that is only a little further out is kept.
  const start = low - to(min) < 2.5 * margin ? to(min) : low - margin
  const end = to(max) - high < 2.5 * margin ? to(max) : high + margin
  if (!(end > start && end - start < 0.8 * (to(max) - to(min)))) return undefined
  const stepAt = (value: number) => (from(value + margin) - from(value)) / 2
  const domain: Interval = [
    start > to(min) ? rounded(from(start), stepAt(start), Math.floor) : min,
    end < to(max) ? rounded(from(end), stepAt(end), Math.ceil) : max,
  ]
  const isUsable = domain.every(Number.isFinite) && domain[0] > above && domain[0] < domain[1]
  return isUsable ? domain : undefined
}

/** A number as a multiple of the greatest power of ten within `step`. */
export function rounded(value: number, step: number, round = Math.round): number {
  const unit = 10 ** Math.floor(Math.log10(step))
  return Number((round(value / unit) * unit).toPrecision(12))
}

function encoded(from: string, column: Column, curve: Curve, tail: number): Encoding {
  if (column.type === 'date') return { from }
  // Years that came as text.
  if (column.type === 'category') return { from, scale: 'linear' }
  const domain = robustDomain(column, tail, curve)
  return { from, ...(curve !== 'linear' && { scale: curve }), ...(domain && { domain }) }
}

/** A quantity for colour or size, spread over the whole range. Outliers are held at its ends. */
export function guideFor(table: Table, from: string): Encoding {
  const column = table.column(from)
  const curve = curveFor(profileOf(column).sorted)
  // The sample may have missed a value that has no logarithm.
  const hasNoLog = curve === 'log' && extentOf(column)[0] <= 0
  return encoded(from, column, hasNoLog ? 'sqrt' : curve, TAILS.guide)
}

/**
 * An axis for each of some quantities. Like ones get the curve that suits them together. Outliers are
 * held at the wall, where they stay in sight.
 */
export function axesFor(
  table: Table,
  names: readonly string[],
  { linear = false } = {},
): Encoding[] {
  const spare = table.length >= SPARE.fromRows ? SPARE.share : 0
  const columns = names.map((name) => table.column(name))
  return columns.map((column, k) => {
    const alike = columns.filter((other) => other === column || areAlike(column, other))
    const pooled = Float64Array.from(alike.flatMap((each) => [...profileOf(each).sorted])).sort()
    const axis = encoded(names[k], column, linear ? 'linear' : curveFor(pooled, spare), TAILS.axis)
    return axis.domain ? { ...axis, clamp: true } : axis
  })
}

/** Amounts of one kind, such as a cost and a revenue, are of like size and vary together. */
function areAlike(a: Column, b: Column): boolean {
  const [first, second] = [a, b].map((column) => quantile(profileOf(column).sorted, 0.9))
  const ratio = first / second
  return a.type === b.type && ratio > 0.2 && ratio < 5 && likeness(a, b) > 0.4
}

/** Whether a few large values dwarf the rest, as with populations. Such an amount reads best as a size. */
export const isLongTailed = (column: Column) => curveFor(profileOf(column).sorted) !== 'linear'

/** A quantity as size. No glyph is too small to show its colour. */
export function sizeFor(table: Table, from: string): Encoding {
  const column = table.column(from)
  const guide = isLongTailed(column)
    ? encoded(from, column, 'sqrt', TAILS.guide)
    : guideFor(table, from)
  return { ...guide, range: [0.3, 1] }
}

/** Whether a fair share of a quantity lies on each side of zero. */
export function isSigned(column: Column): boolean {
  const { sorted } = profileOf(column)
  return column.type !== 'date' && quantile(sorted, 0.15) < 0 && quantile(sorted, 0.85) > 0
}
