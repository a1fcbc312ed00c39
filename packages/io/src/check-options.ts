import { describe, GlyphError, refusal, suggest } from '#core'

/** What an option has to be. */
export interface Rule {
  /** The words that follow "Pass" in an error message. */
  readonly wanted: string
  readonly accepts: (value: unknown) => boolean
}

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null

export function ofType(type: string): Rule {
  return { wanted: `a ${type}`, accepts: (value) => typeof value === type }
}

export function oneOf(...choices: unknown[]): Rule {
  return { wanted: choices.map(describe).join(' or '), accepts: (value) => choices.includes(value) }
}

export const STRING_ARRAY: Rule = {
  wanted: 'an array of strings',
  accepts: (value) => Array.isArray(value) && value.every((item) => typeof item === 'string'),
}

/** Throws `invalid-argument` for an option that has no rule, or breaks it. */
export function checkOptions(caller: string, options: unknown, rules: Record<string, Rule>): void {
  const names = Object.keys(rules)
  if (!isObject(options)) {
    const message = `The options of ${caller} are ${describe(options)}. Pass an object, such as { ${names[0]} }.`
    throw new GlyphError('invalid-argument', message)
  }
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue
    if (!names.includes(name)) {
      const message = `${caller} has no option ${describe(name)}. ${suggest(name, names)}`
      throw new GlyphError('invalid-argument', message)
    }
    const { wanted, accepts } = rules[name]
    if (!accepts(value)) throw refusal(`The option ${name}`, value, wanted)
  }
}
