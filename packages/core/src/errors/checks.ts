import { describe } from './describe.js'
import { GlyphError } from './glyph-error.js'
import { suggest } from './suggest.js'

/** The error for an argument or option that is not what is `wanted`. */
export function refusal(name: string, value: unknown, wanted: string, code = 'invalid-argument') {
  return new GlyphError(code, `${name} is ${describe(value)}. Pass ${wanted}.`)
}

/** Throws unless an option is a finite number from `least` to `most`. */
export function checkNumber(
  option: string,
  value: unknown,
  least: number,
  most: number,
  kind: 'number' | 'whole number' = 'number',
): void {
  const isKind = kind === 'number' ? Number.isFinite(value) : Number.isInteger(value)
  if (isKind && (value as number) >= least && (value as number) <= most) return
  throw refusal(
    option,
    value,
    `a ${kind} from ${least} to ${most}`,
    isKind ? 'out-of-range' : undefined,
  )
}

/** Throws unless an option is absent, or a finite number above 0. */
export function checkAmount(option: string, value: number | undefined): void {
  if (value === undefined || (Number.isFinite(value) && value > 0)) return
  throw refusal(option, value, 'a finite number above 0')
}

/** Throws unless an option is absent, or a finite number that is 0 or more. */
export function checkNotNegative(option: string, value: number | undefined): void {
  if (value === undefined || (Number.isFinite(value) && value >= 0)) return
  throw refusal(option, value, 'a finite number, 0 or more')
}

/** Gives an option back if it is one of a few names, and otherwise throws. */
export function checkChoice<Name extends string>(
  option: string,
  value: unknown,
  choices: readonly Name[],
): Name {
  if (choices.includes(value as Name)) return value as Name
  const message = `${option} is ${describe(value)}, which is unknown. ${suggest(value, choices)}`
  throw new GlyphError('invalid-argument', message)
}
