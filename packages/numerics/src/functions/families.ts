import { checkOptions, checkPositive, invalidArgument } from '../arguments/checks.js'
import type { Point } from './differences.js'
import { defineParametric, type ParametricFunction } from './parametric-function.js'

/** A family's parameters, each 1 unless stated, and its number of variables, by default 3. */
export type ParametricOptions<Name extends string> = Readonly<
  Partial<Record<Name | 'dimension', number>>
>

/** amplitude · exp(−|x|² / 2σ²). */
export function gaussian(
  options: ParametricOptions<'sigma' | 'amplitude'> = {},
): ParametricFunction<'sigma' | 'amplitude'> {
  checkOptions('gaussian', options, ['dimension', 'sigma', 'amplitude'])
  const { dimension = 3, sigma = 1, amplitude = 1 } = options
  return defineParametric('gaussian', {
    name: 'Gaussian',
    description: 'amplitude · exp(−|x|² / 2σ²)',
    dimension,
    parameters: { sigma, amplitude },
    check: (parameters) => checkPositive('gaussian: sigma', parameters.sigma),
    ...radial<Record<'sigma' | 'amplitude', number>>((squared, parameters) => {
      const rate = -1 / (2 * parameters.sigma ** 2)
      const value = parameters.amplitude * Math.exp(rate * squared)
      return { value, slope: rate * value, curvature: rate * rate * value }
    }),
  })
}

/** √(|x|² + c²): a cone whose tip is rounded over a distance c. */
export function multiquadric(options: ParametricOptions<'c'> = {}): ParametricFunction<'c'> {
  return quadricPower('multiquadric', 0.5, options, 'Multiquadric', '√(|x|² + c²)')
}

/** 1 / √(|x|² + c²): the potential of a charge that is smeared over a distance c. */
export function inverseMultiquadric(options: ParametricOptions<'c'> = {}): ParametricFunction<'c'> {
  const labels = ['Inverse multiquadric', '1 / √(|x|² + c²)'] as const
  return quadricPower('inverseMultiquadric', -0.5, options, ...labels)
}

/**
 * (Σ|xᵢ|ᵖ)^(1/p) for p ≥ 1, by default 2. At the origin the gradient is 0 and the Hessian is NaN;
 * for 1 < p < 2 the Hessian is infinite wherever a coordinate is 0.
 */
export function pNorm(options: ParametricOptions<'p'> = {}): ParametricFunction<'p'> {
  checkOptions('pNorm', options, ['dimension', 'p'])
  const { dimension = 3, p: power = 2 } = options
  return defineParametric('pNorm', {
    name: 'p-norm',
    description: '(Σ|xᵢ|ᵖ)^(1/p)',
    dimension,
    parameters: { p: power },
    check({ p }) {
      if (p < 1) throw invalidArgument('pNorm: p', 'at least 1', p)
    },
    value: (x, { p }) => norm(x, p),
    gradient: (x, { p }) => normGradient(x, p),
    hessian(x, { p }) {
      const length = norm(x, p)
      const slopes = normGradient(x, p)
      const diagonal = relativePowers(x, p, p - 2)
      const diagonalAt = (i: number) => (p === 1 ? 0 : diagonal[i])
      return slopes.map((a, i) =>
        slopes.map((b, j) => ((p - 1) * ((i === j ? diagonalAt(i) : 0) - a * b)) / length),
      )
    },
  })
}

/**
 * Sums the powers of the coordinates relative to the largest, so that a high power does not
 * overflow.
 */
function powerSum(x: Point, p: number) {
  const largest = x.reduce((most, part) => Math.max(most, Math.abs(part)), 0)
  return { largest, sum: x.reduce((sum, part) => sum + (Math.abs(part) / largest) ** p, 0) }
}

function norm(x: Point, p: number): number {
  const { largest, sum } = powerSum(x, p)
  return largest === 0 ? 0 : largest * sum ** (1 / p)
}

/**
 * Computes (|xᵢ| / norm)^power without forming the norm, whose rounding a high power would magnify.
 */
function relativePowers(x: Point, p: number, power: number): number[] {
  const { largest, sum } = powerSum(x, p)
  return x.map((part) => (Math.abs(part) / largest) ** power / sum ** (power / p))
}

function normGradient(x: Point, p: number): number[] {
  return relativePowers(x, p, p - 1).map((share, k) => (x[k] === 0 ? 0 : Math.sign(x[k]) * share))
}

function quadricPower(
  caller: string,
  power: number,
  options: ParametricOptions<'c'>,
  name: string,
  description: string,
): ParametricFunction<'c'> {
  checkOptions(caller, options, ['dimension', 'c'])
  const { dimension = 3, c = 1 } = options
  return defineParametric(caller, {
    name,
    description,
    dimension,
    parameters: { c },
    check: (parameters) => checkPositive(`${caller}: c`, parameters.c),
    ...radial<{ c: number }>((squared, parameters) => {
      const base = squared + parameters.c ** 2
      const value = base ** power
      const slope = (power * value) / base
      return { value, slope, curvature: (power * (power - 1) * value) / base / base }
    }),
  })
}

/** A value, with its first and second derivatives with respect to |x|². */
interface RadialProfile {
  readonly value: number
  readonly slope: number
  readonly curvature: number
}

/** The formulas of a function that depends only on the squared distance from the origin. */
function radial<Params>(profile: (squared: number, parameters: Params) => RadialProfile) {
  const at = (x: Point, parameters: Params) =>
    profile(
      x.reduce((sum, part) => sum + part * part, 0),
      parameters,
    )
  return {
    value: (x: Point, parameters: Params) => at(x, parameters).value,
    gradient(x: Point, parameters: Params) {
      const { slope } = at(x, parameters)
      return x.map((part) => 2 * slope * part)
    },
    hessian(x: Point, parameters: Params) {
      const { slope, curvature } = at(x, parameters)
      const entries: number[] = []
      x.forEach((a, i) =>
        x.forEach((b, j) => entries.push(4 * curvature * (a * b) + (i === j ? 2 * slope : 0))),
      )
      return entries
    },
  }
}
