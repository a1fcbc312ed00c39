import {
  checkFinite,
  checkFunction,
  checkOptions,
  invalidArgument,
  isList,
} from '../arguments/checks.js'
import {
  defineFunction,
  DEFINITION_KEYS,
  type FunctionDefinition,
  type Matrix,
  type ScalarFunction,
} from './scalar-function.js'

/** One member of a family of functions. */
export interface ParametricFunction<Name extends string = string> extends ScalarFunction {
  readonly parameters: Readonly<Record<Name, number>>
  /** The member of the family with some parameters replaced. This one stays as it is. */
  withParameters(changes: Partial<Record<Name, number>>): ParametricFunction<Name>
}

type Formula<Name extends string, Result> = (
  x: readonly number[],
  parameters: Readonly<Record<NoInfer<Name>, number>>,
) => Result

export interface ParametricDefinition<Name extends string> extends Omit<
  FunctionDefinition,
  'value' | 'gradient' | 'hessian'
> {
  /** Every parameter, with its present value. */
  readonly parameters: Readonly<Record<Name, number>>
  readonly value: Formula<Name, number>
  /** @default differences of `value` */
  readonly gradient?: Formula<Name, ArrayLike<number>>
  /** @default differences of `gradient` if that is given, otherwise of `value` */
  readonly hessian?: Formula<Name, Matrix>
  /**
   * Throws if the parameters are not allowed.
   * @default any finite numbers are
   */
  readonly check?: (parameters: Readonly<Record<NoInfer<Name>, number>>) => void
}

/** Like `scalarFunction`, with named parameters that every formula gets as its second argument. */
export function parametricFunction<Name extends string>(
  definition: ParametricDefinition<Name>,
): ParametricFunction<Name> {
  checkOptions('parametricFunction', definition, [...DEFINITION_KEYS, 'parameters', 'check'])
  return defineParametric('parametricFunction', { ...definition })
}

export function defineParametric<Name extends string>(
  caller: string,
  definition: ParametricDefinition<Name>,
): ParametricFunction<Name> {
  const { parameters: given, value, gradient, hessian, check, ...plain } = definition
  if (typeof given !== 'object' || given === null || isList(given)) {
    throw invalidArgument(`${caller}: parameters`, 'an object of named numbers', given)
  }
  const parameters = Object.freeze({ ...given })
  for (const [name, number] of Object.entries(parameters)) checkFinite(`${caller}: ${name}`, number)
  if (check !== undefined) checkFunction(`${caller}: check`, check)
  check?.(parameters)

  const bind = <Result>(name: string, formula: Formula<Name, Result>) => {
    checkFunction(`${caller}: ${name}`, formula)
    return (x: readonly number[]) => formula(x, parameters)
  }
  return Object.freeze({
    ...defineFunction(caller, {
      ...plain,
      value: bind('value', value),
      gradient: gradient && bind('gradient', gradient),
      hessian: hessian && bind('hessian', hessian),
    }),
    parameters,
    withParameters(changes: Partial<Record<Name, number>>) {
      checkOptions('withParameters', changes, Object.keys(parameters))
      const definedChanges = Object.entries(changes).filter(([, number]) => number !== undefined)
      const replaced = { ...parameters, ...Object.fromEntries(definedChanges) }
      return defineParametric('withParameters', { ...definition, parameters: replaced })
    },
  })
}
