import { checkOptions, checkPositive } from '../arguments/checks.js'
import { PROBE_OPTIONS, probePoints, type ProbeOptions } from './probe-points.js'
import { checkScalarFunction, type ScalarFunction } from './scalar-function.js'

// Browsers, workers and Node all have it, but the language's own types do not.
declare const performance: { now(): number }

export interface CostOptions extends ProbeOptions {
  /**
   * About how long to spend on each of the three, in milliseconds.
   * @default 50
   */
  readonly duration?: number
}

export interface CallCost {
  /** Milliseconds per call. */
  readonly milliseconds: number
  /** The cost as a multiple of the value's. */
  readonly relative: number
  /** How many calls were timed. */
  readonly calls: number
}

export type FunctionCost = Readonly<Record<'value' | 'gradient' | 'hessian', CallCost>>

/** Measures what a function's value, gradient and Hessian cost on this machine. */
export function measureCost(fn: ScalarFunction, options: CostOptions = {}): FunctionCost {
  checkScalarFunction('measureCost: fn', fn)
  checkOptions('measureCost', options, [...PROBE_OPTIONS, 'duration'])
  const duration = checkPositive('measureCost: duration', options.duration ?? 50)
  const points = probePoints('measureCost', fn.dimension, options)
  const [value, gradient, hessian] = (['value', 'gradient', 'hessian'] as const).map((part) => {
    const call = (index: number) => fn[part](points[index % points.length])
    // The first calls pay for compilation.
    repeat(call, duration / 4)
    return repeat(call, (3 * duration) / 4)
  })
  const compared = (cost: typeof value) => ({
    ...cost,
    relative: cost.milliseconds / value.milliseconds,
  })
  return { value: compared(value), gradient: compared(gradient), hessian: compared(hessian) }
}

/** Calls in growing batches, so that reading the clock costs next to nothing. */
function repeat(call: (index: number) => unknown, duration: number) {
  const start = performance.now()
  let calls = 0
  let elapsed = 0
  while (elapsed < duration) {
    for (const end = calls + 1 + Math.floor(calls / 4); calls < end; calls++) call(calls)
    elapsed = performance.now() - start
  }
  return { milliseconds: elapsed / calls, calls }
}
