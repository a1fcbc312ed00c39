import { checkChoice, GlyphError } from '#core'
import { checkCount, checkList, checkOptions, checkPositive } from '../arguments/checks.js'
import type { DifferenceScheme, Point } from './differences.js'
import { PROBE_OPTIONS, probePoints, type ProbeOptions } from './probe-points.js'
import { largestFinite, roundingNear } from './rounding.js'
import {
  checkScalarFunction,
  numericalGradient,
  numericalHessian,
  type ScalarFunction,
} from './scalar-function.js'

export interface DerivativeCheckOptions extends ProbeOptions {
  /**
   * Steps to try, each times the variable's size where that is above 1.
   * @default 1e-2…1e-8
   */
  readonly steps?: readonly number[]
  /** @default 'central' */
  readonly scheme?: DifferenceScheme
  /**
   * The largest relative error that passes.
   * @default 1e-5, or 1e-3 with forward differences
   */
  readonly tolerance?: number
}

/** One component of a derivative at one point, with the step that agreed best. */
export interface DerivativeComparison {
  readonly point: readonly number[]
  /** `[i]` in the gradient, `[i, j]` in the Hessian. */
  readonly component: readonly number[]
  readonly step: number
  readonly analytic: number
  readonly numerical: number
  /** Relative to the component, unless that is tiny beside the others or lost in rounding. */
  readonly error: number
}

export interface DerivativeCheck {
  /** Whether something was compared, and all of it was within the tolerance. */
  readonly ok: boolean
  /** The comparison with the largest error. */
  readonly worst?: DerivativeComparison
  /** The largest error at each step. With a right formula it falls, until rounding takes over. */
  readonly steps: readonly { readonly step: number; readonly error: number }[]
  /** How many points had a component whose differences were not finite, or lost in rounding. */
  readonly skipped: number
}

export interface DerivativeReport {
  /** Whether every analytic derivative passed. */
  readonly ok: boolean
  /** Absent if the gradient is not analytic. */
  readonly gradient?: DerivativeCheck
  /** Absent if the Hessian is not analytic. */
  readonly hessian?: DerivativeCheck
  /** The findings in words, a line for each derivative. */
  readonly summary: string
}

type Order = 'gradient' | 'hessian'

const ESTIMATES = { gradient: numericalGradient, hessian: numericalHessian }
const STEPS = [1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8]

/** Compares a function's analytic derivatives with differences, over points and shrinking steps. */
export function checkDerivatives(
  fn: ScalarFunction,
  options: DerivativeCheckOptions = {},
): DerivativeReport {
  const caller = 'checkDerivatives'
  checkScalarFunction(`${caller}: fn`, fn)
  checkOptions(caller, options, [...PROBE_OPTIONS, 'steps', 'scheme', 'tolerance'])
  const { scheme = 'central', tolerance = scheme === 'forward' ? 1e-3 : 1e-5 } = options
  checkChoice(`${caller}: scheme`, scheme, ['central', 'forward'])
  checkPositive(`${caller}: tolerance`, tolerance)
  const steps = Array.from(checkList(`${caller}: steps`, options.steps ?? STEPS), (step, k) =>
    checkPositive(`${caller}: steps[${k}]`, step),
  )
  checkCount(`${caller}: the number of steps`, steps.length, 1)
  if (!fn.analytic.gradient && !fn.analytic.hessian) {
    const message = `${caller}: fn has no analytic derivative to check. Give it a gradient or hessian.`
    throw new GlyphError('invalid-argument', message)
  }
  const points = probePoints(caller, fn.dimension, options)
  const [gradient, hessian] = (['gradient', 'hessian'] as const).map((order) =>
    fn.analytic[order] ? compare(fn, order, points, { steps, scheme, tolerance }) : undefined,
  )
  return {
    ok: gradient?.ok !== false && hessian?.ok !== false,
    gradient,
    hessian,
    summary: `${summarize('gradient', gradient)}\n${summarize('Hessian', hessian)}`,
  }
}

function compare(
  fn: ScalarFunction,
  order: Order,
  points: readonly Point[],
  { steps, scheme, tolerance }: { steps: number[]; scheme: DifferenceScheme; tolerance: number },
): DerivativeCheck {
  const n = fn.dimension
  const largest = steps.map((step) => ({ step, error: 0 }))
  let worst: DerivativeComparison | undefined
  let skipped = 0
  for (const point of points) {
    const estimate = (step: number, by: DifferenceScheme) =>
      ESTIMATES[order](fn, point, {
        scheme: by,
        step: point.map((x) => step * Math.max(1, Math.abs(x))),
      })
    const estimates = steps.map((step) => estimate(step, scheme))
    // Where the derivative vanishes, a wide one-sided difference still shows what counts as small.
    const negligible = 1e-3 * largestFinite(estimate(Math.max(...steps), 'forward'))
    const rounding = roundingErrors(fn, order, point, steps)
    let complete = true
    for (const [at, analytic] of fn[order](point).entries()) {
      const component = order === 'gradient' ? [at] : [Math.floor(at / n), at % n]
      const numbers = estimates.map((entries) => entries[at])
      const uncertainty = uncertaintyOf(numbers, rounding(component))
      const floor = Math.max(negligible, uncertainty / tolerance)
      let best: Pick<DerivativeComparison, 'step' | 'numerical' | 'error'> | undefined
      for (const [s, step] of steps.entries()) {
        const numerical = numbers[s]
        if (!Number.isFinite(numerical)) continue
        const error = relativeError(analytic, numerical, floor)
        largest[s].error = Math.max(largest[s].error, error)
        if (!best || error < best.error) best = { step, numerical, error }
      }
      // If rounding could hide a large error, agreement proves nothing, so the point is skipped.
      const isTooUncertain =
        uncertainty > Math.max(negligible, 1e-3 * Math.max(1, Math.abs(analytic)))
      if (!best || (isTooUncertain && best.error <= tolerance)) complete = false
      else if (!worst || best.error > worst.error) {
        worst = { point, component, analytic, ...best }
      }
    }
    if (!complete) skipped++
  }
  return { ok: worst !== undefined && worst.error <= tolerance, worst, steps: largest, skipped }
}

/** What rounding alone may add to the difference for a component, at each step. */
function roundingErrors(fn: ScalarFunction, order: Order, point: Point, steps: number[]) {
  const ofGradients = order === 'hessian' && fn.analytic.gradient
  const source = (x: Point) => (ofGradients ? fn.gradient(x) : Float64Array.of(fn.value(x)))
  const rounding = roundingNear(source, point)
  const power = order === 'hessian' && !ofGradients ? 2 : 1
  const size = Math.max(1, largestFinite(point))
  return (component: readonly number[]) => {
    const error = ofGradients ? Math.max(...component.map((k) => rounding[k])) : rounding[0]
    return steps.map((step) => error / (step * size) ** power)
  }
}

/**
 * The uncertainty of a component: the rounding error at the step where its estimates have settled
 * best. It does not look at the formula under test, so a wrong formula cannot pass by matching a
 * noisy step.
 */
function uncertaintyOf(estimates: number[], rounding: number[]): number {
  let best = { spread: Infinity, rounding: rounding[0] }
  for (let s = 1; s < estimates.length; s++) {
    const spread = Math.abs(estimates[s] - estimates[s - 1]) + rounding[s]
    if (spread < best.spread) best = { spread, rounding: rounding[s] }
  }
  // A formula may magnify rounding, but any spread beyond this bound is truncation error, which
  // must not loosen the check.
  return Math.min(Math.max(best.spread, 16 * best.rounding), 200 * best.rounding)
}

function relativeError(analytic: number, numerical: number, floor: number): number {
  if (analytic === numerical) return 0
  if (!Number.isFinite(analytic)) return Infinity
  return Math.abs(analytic - numerical) / Math.max(Math.abs(analytic), Math.abs(numerical), floor)
}

function summarize(name: string, check?: DerivativeCheck): string {
  if (!check) return `The ${name} is not analytic.`
  const { ok, worst, skipped } = check
  if (!worst) return `The ${name} was not checked: no difference was usable. Choose other points.`
  const brief = (x: number) => Number(x.toPrecision(7))
  const note = skipped > 0 ? ` Differences were unusable at ${skipped} of the points.` : ''
  if (ok) return `The ${name} agrees with differences to ${worst.error.toExponential(1)}.${note}`
  const where = [...worst.point.slice(0, 6).map(brief), ...(worst.point.length > 6 ? ['…'] : [])]
  return (
    `The ${name} disagrees: at (${where.join(', ')}) component [${worst.component.join(', ')}] ` +
    `is ${brief(worst.analytic)}, but differences give ${brief(worst.numerical)}.${note}`
  )
}
