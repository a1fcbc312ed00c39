import { checkFlag, checkOptions, checkPositive } from '../arguments/checks.js'
import {
  checkEnds,
  checkNodeCount,
  gridFromProportions,
  type Grid,
  type Proportions,
} from './grid.js'

export interface GeometricGridOptions {
  /**
   * Each interval's length over that of the one before it.
   * @default 1
   */
  readonly growth?: number
  /**
   * Grows the intervals from the middle toward both ends.
   * @default false
   */
  readonly centered?: boolean
  /**
   * Stretches the grid about its first node, or about its middle when centred.
   * @default 1
   */
  readonly scale?: number
}

/** `n` evenly spaced nodes from `from` to `to`. */
export function uniformGrid(from: number, to: number, n: number): Grid {
  checkEnds('uniformGrid', from, to)
  checkNodeCount('uniformGrid: n', n)
  return gridFromProportions('uniformGrid', from, to, accumulate(new Float64Array(n - 1).fill(1)))
}

/** `n` nodes from `from` to `to`, whose intervals grow by a constant factor. */
export function geometricGrid(
  from: number,
  to: number,
  n: number,
  options: GeometricGridOptions = {},
): Grid {
  checkEnds('geometricGrid', from, to)
  checkNodeCount('geometricGrid: n', n)
  checkOptions('geometricGrid', options, ['growth', 'centered', 'scale'])
  const { growth = 1, centered = false, scale = 1 } = options
  checkPositive('geometricGrid: growth', growth)
  checkFlag('geometricGrid: centered', centered)
  checkPositive('geometricGrid: scale', scale)

  const power = (i: number) => (centered ? Math.floor(Math.abs(i - (n - 2) / 2)) : i)
  // Powers are counted from the widest interval where they would otherwise overflow.
  const offset = growth ** power(n - 2) > 1e100 ? power(n - 2) : 0
  const widths = new Float64Array(n - 1).map((_, i) => growth ** (power(i) - offset))
  const [first, last] = scaledEnds(from, to, scale, centered)
  checkEnds('geometricGrid', first, last, ['from × scale', 'to × scale'])
  return gridFromProportions('geometricGrid', first, last, accumulate(widths))
}

function scaledEnds(from: number, to: number, scale: number, centered: boolean): [number, number] {
  if (scale === 1) return [from, to]
  const pivot = centered ? from / 2 + to / 2 : from
  return [pivot + scale * (from - pivot), pivot + scale * (to - pivot)]
}

/** Sums the widths, since the closed form (gⁱ − 1)/(gⁿ − 1) cancels for a growth near 1. */
function accumulate(widths: Float64Array): Proportions {
  return {
    widths,
    fromStart: runningSums(widths),
    toEnd: runningSums(widths.toReversed()).reverse(),
  }
}

/** Uses compensated summation, so that the error does not grow with the count. */
function runningSums(terms: Float64Array): Float64Array {
  const sums = new Float64Array(terms.length + 1)
  let sum = 0
  let lost = 0
  for (let i = 0; i < terms.length; i++) {
    const next = sum + terms[i]
    lost += sum >= terms[i] ? sum - next + terms[i] : terms[i] - next + sum
    sum = next
    sums[i + 1] = sum + lost
  }
  return sums
}
