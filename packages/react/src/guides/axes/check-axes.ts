import { AXES, checkChoice, describe, GlyphError } from '#core'

const MAX_TICKS = 100

interface UncheckedProps {
  ticks?: number | object
  format?: object
  inset?: number
}

/** Throws `invalid-argument` if a prop of `<Axes>` has the wrong form. */
export function checkAxes({ ticks, format, inset }: UncheckedProps): void {
  const refuse = (message: string) => new GlyphError('invalid-argument', `<Axes>: ${message}`)
  const perAxis = typeof ticks === 'object' && !Array.isArray(ticks)
  for (const asked of perAxis ? Object.values(ticks ?? {}) : [ticks]) {
    const count = typeof asked === 'number' && Number.isInteger(asked) && asked >= 0
    if (asked === undefined || (count && asked <= MAX_TICKS) || (perAxis && Array.isArray(asked)))
      continue
    const remedy = `Pass a whole number up to ${MAX_TICKS}, or values as in { x: [0, 5, 10] }.`
    throw refuse(`ticks is ${describe(asked)}. ${remedy}`)
  }
  for (const axis of Object.keys({
    ...(perAxis && ticks),
    ...(typeof format === 'object' && format),
  })) {
    checkChoice('An axis of <Axes>', axis, AXES)
  }
  const formatters = typeof format === 'object' ? Object.values(format ?? {}) : [format && null]
  if (formatters.some((write) => write !== undefined && typeof write !== 'function')) {
    throw refuse(
      'format needs a function for each axis that it names, as in { x: (x) => `${x} km` }.',
    )
  }
  if (inset !== undefined && !(inset >= 0 && inset < Infinity)) {
    throw refuse(`inset is ${describe(inset)}. Pass a distance of 0 or more.`)
  }
}
