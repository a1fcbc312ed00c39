import {
  checkCount,
  checkFunction,
  checkList,
  checkOptions,
  checkResult,
  checkSize,
  checkText,
  checkVector,
  invalidArgument,
  isList,
} from '../arguments/checks.js'
import {
  checkDifferences,
  gradientFromValues,
  hessianFromGradients,
  hessianFromValues,
  type DifferenceOptions,
  type DifferenceSettings,
  type Point,
} from './differences.js'

/** A square matrix: an array of rows, or one flat array, row after row. */
export type Matrix = ArrayLike<number> | readonly ArrayLike<number>[]

/** A function of `dimension` variables, with its first and second derivatives. */
export interface ScalarFunction {
  readonly name: string
  readonly description: string
  /** The number of variables. */
  readonly dimension: number
  /** Which derivatives come from formulas. The others come from differences. */
  readonly analytic: { readonly gradient: boolean; readonly hessian: boolean }
  value(x: ArrayLike<number>): number
  gradient(x: ArrayLike<number>): Float64Array
  /** `dimension`² numbers, row after row. */
  hessian(x: ArrayLike<number>): Float64Array
}

export interface FunctionDefinition {
  /** @default 'f' */
  readonly name?: string
  /** @default empty */
  readonly description?: string
  /** The number of variables. */
  readonly dimension: number
  readonly value: (x: readonly number[]) => number
  /** @default differences of `value` */
  readonly gradient?: (x: readonly number[]) => ArrayLike<number>
  /** @default differences of `gradient` if that is given, otherwise of `value` */
  readonly hessian?: (x: readonly number[]) => Matrix
  /** @default central differences */
  readonly differences?: DifferenceOptions
}

export const DEFINITION_KEYS = [
  'name',
  'description',
  'dimension',
  'value',
  'gradient',
  'hessian',
  'differences',
]

/** Makes a function from its value, and from whichever derivatives you have formulas for. */
export function scalarFunction(definition: FunctionDefinition): ScalarFunction {
  checkOptions('scalarFunction', definition, DEFINITION_KEYS)
  return defineFunction('scalarFunction', definition)
}

/** `scalarFunction` for other functions, whose name `caller` appears in error messages. */
export function defineFunction(caller: string, definition: FunctionDefinition): ScalarFunction {
  const { name = 'f', description = '', dimension, value, gradient, hessian } = definition
  checkText(`${caller}: name`, name)
  checkText(`${caller}: description`, description)
  checkSize(`${caller}: dimension`, checkCount(`${caller}: dimension`, dimension, 1))
  checkFunction(`${caller}: value`, value)
  if (gradient !== undefined) checkFunction(`${caller}: gradient`, gradient)
  if (hessian !== undefined) checkFunction(`${caller}: hessian`, hessian)
  const settings = checkDifferences(caller, definition.differences ?? {}, dimension)

  const [ofPoint, ofValue, ofGradient, ofHessian] = [
    'x',
    'the result of value',
    'the result of gradient',
    'the result of hessian',
  ].map((part) => `${name}: ${part}`)
  const read = (x: ArrayLike<number>) => checkVector(ofPoint, x, dimension)
  const fn: ScalarFunction = {
    name,
    description,
    dimension,
    analytic: Object.freeze({ gradient: gradient !== undefined, hessian: hessian !== undefined }),
    value: (x) => checkResult(ofValue, value(read(x))),
    gradient: (x) =>
      gradient
        ? readNumbers(ofGradient, gradient(read(x)), dimension)
        : gradientFromValues(fn.value, read(x), settings),
    hessian(x) {
      checkSize(ofHessian, dimension * dimension)
      if (hessian) return readMatrix(ofHessian, hessian(read(x)), dimension)
      return estimateHessian(fn, read(x), settings)
    },
  }
  return Object.freeze(fn)
}

/** The gradient from differences of values, even if `fn` has an analytic one. */
export function numericalGradient(
  fn: ScalarFunction,
  x: ArrayLike<number>,
  options: DifferenceOptions = {},
): Float64Array {
  checkScalarFunction('numericalGradient: fn', fn)
  const settings = checkDifferences('numericalGradient', options, fn.dimension)
  const point = checkVector('numericalGradient: x', x, fn.dimension)
  return gradientFromValues((at) => fn.value(at), point, settings)
}

/** The Hessian from differences: of the gradient if that is analytic, otherwise of values. */
export function numericalHessian(
  fn: ScalarFunction,
  x: ArrayLike<number>,
  options: DifferenceOptions = {},
): Float64Array {
  checkScalarFunction('numericalHessian: fn', fn)
  checkSize('numericalHessian: fn', fn.dimension ** 2)
  const settings = checkDifferences('numericalHessian', options, fn.dimension)
  return estimateHessian(fn, checkVector('numericalHessian: x', x, fn.dimension), settings)
}

function estimateHessian(fn: ScalarFunction, x: Point, settings: DifferenceSettings): Float64Array {
  return fn.analytic.gradient
    ? hessianFromGradients((at) => fn.gradient(at), x, settings)
    : hessianFromValues((at) => fn.value(at), x, settings)
}

export function checkScalarFunction(name: string, fn: ScalarFunction): void {
  if (typeof fn === 'object' && fn?.analytic && typeof fn.value === 'function') return
  throw invalidArgument(name, 'made by scalarFunction({ dimension, value })', fn)
}

/**
 * Checks and copies a formula's result, so that the formula may reuse the array that it returns.
 */
function readNumbers(name: string, given: unknown, length: number): Float64Array {
  const list = checkList(name, given, length)
  const numbers = new Float64Array(length)
  for (let k = 0; k < length; k++) {
    const item = list[k]
    numbers[k] = typeof item === 'number' ? item : checkResult(`${name}[${k}]`, item)
  }
  return numbers
}

export function readMatrix(name: string, given: Matrix, n: number): Float64Array {
  if (!isList(checkList(name, given)[0])) return readNumbers(name, given, n * n)
  const rows = checkList(name, given, n)
  const flat = new Float64Array(n * n)
  for (let i = 0; i < n; i++) flat.set(readNumbers(`${name}[${i}]`, rows[i], n), i * n)
  return flat
}
