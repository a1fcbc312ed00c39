import { checkChoice, GlyphError } from '#core'
import { checkList, checkOptions, checkPositive, isList } from '../arguments/checks.js'

export type DifferenceScheme = 'central' | 'forward'

/** How derivatives that are not analytic are estimated. */
export interface DifferenceOptions {
  /**
   * Forward differences cost half as much, and keep fewer digits.
   * @default 'central'
   */
  readonly scheme?: DifferenceScheme
  /**
   * One step, or one for each variable.
   * @default the step that balances rounding against truncation for the scheme and derivative,
   * times the variable's size where that is above 1
   */
  readonly step?: number | ArrayLike<number>
}

export interface DifferenceSettings {
  readonly scheme: DifferenceScheme
  readonly step?: number | readonly number[]
}

export type Point = readonly number[]

export function checkDifferences(
  caller: string,
  options: DifferenceOptions,
  dimension: number,
): DifferenceSettings {
  checkOptions(caller, options, ['scheme', 'step'])
  const { scheme = 'central', step } = options
  const name = `${caller}: step`
  checkChoice(`${caller}: scheme`, scheme, ['central', 'forward'])
  if (step === undefined) return { scheme }
  if (!isList(step)) return { scheme, step: checkPositive(name, step) }
  const steps = checkList(name, step, dimension)
  return { scheme, step: Array.from(steps, (h, k) => checkPositive(`${name}[${k}]`, h)) }
}

/** The steps for a derivative of some order, rounded so that x + h is exactly h from x. */
function stepsAt(x: Point, { scheme, step }: DifferenceSettings, order: number): number[] {
  const balanced = Number.EPSILON ** (1 / (order + (scheme === 'central' ? 2 : 1)))
  return x.map((value, k) => {
    const given = typeof step === 'number' ? step : step?.[k]
    const exact = value + (given ?? balanced * Math.max(1, Math.abs(value))) - value
    if (exact !== 0) return exact
    const message = `A step of ${given} is too small to change x[${k}] = ${value}. Use a larger one.`
    throw new GlyphError('out-of-range', message)
  })
}

function shifted(x: Point, k: number, by: number): number[] {
  const point = x.slice()
  point[k] += by
  return point
}

export function gradientFromValues(
  value: (x: Point) => number,
  x: Point,
  settings: DifferenceSettings,
) {
  const steps = stepsAt(x, settings, 1)
  const here = settings.scheme === 'forward' ? value(x) : undefined
  const gradient = new Float64Array(x.length)
  steps.forEach((h, k) => {
    const above = value(shifted(x, k, h))
    gradient[k] =
      here === undefined ? (above - value(shifted(x, k, -h))) / (2 * h) : (above - here) / h
  })
  return gradient
}

export function hessianFromGradients(
  gradient: (x: Point) => Float64Array,
  x: Point,
  settings: DifferenceSettings,
): Float64Array {
  const n = x.length
  const here = settings.scheme === 'forward' ? gradient(x) : undefined
  const hessian = new Float64Array(n * n)
  stepsAt(x, settings, 1).forEach((h, i) => {
    const above = gradient(shifted(x, i, h))
    const below = here ?? gradient(shifted(x, i, -h))
    for (let j = 0; j < n; j++) {
      // Half goes to each side of the diagonal, which makes the estimate exactly symmetric.
      const half = (above[j] - below[j]) / (here ? h : 2 * h) / 2
      hessian[i * n + j] += half
      hessian[j * n + i] += half
    }
  })
  return hessian
}

export function hessianFromValues(
  value: (x: Point) => number,
  x: Point,
  settings: DifferenceSettings,
) {
  const n = x.length
  const h = stepsAt(x, settings, 2)
  const here = value(x)
  const along = (sign: number) => h.map((step, k) => value(shifted(x, k, sign * step)))
  const diagonally = (sign: number, i: number, j: number) =>
    value(shifted(shifted(x, i, sign * h[i]), j, sign * h[j]))
  const above = along(1)
  const below = settings.scheme === 'central' ? along(-1) : undefined
  const secondDifference = (i: number, j: number) => {
    if (below && i === j) return above[i] - here + (below[i] - here)
    const ahead = diagonally(1, i, j) - above[i] - (above[j] - here)
    return below ? (ahead + (diagonally(-1, i, j) - below[i] - (below[j] - here))) / 2 : ahead
  }
  const hessian = new Float64Array(n * n)
  for (let i = 0; i < n; i++) {
    for (let j = i; j < n; j++) {
      hessian[i * n + j] = hessian[j * n + i] = secondDifference(i, j) / (h[i] * h[j])
    }
  }
  return hessian
}
