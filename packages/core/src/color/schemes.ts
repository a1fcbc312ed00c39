import { describe } from '../errors/describe.js'
import { GlyphError } from '../errors/glyph-error.js'
import { clip, type Color } from './color.js'
import { colorAt, findScheme, sampleScheme, type Scheme, type SchemeName } from './find-scheme.js'
import { PALETTE_NAMES, RAMP_NAMES } from './named-schemes.js'
import { toColor } from './to-color.js'

/** The names of the built-in schemes: all of them, or those of one kind. */
export function schemeNames(kind?: 'continuous' | 'categorical'): SchemeName[] {
  return [
    ...(kind === 'categorical' ? [] : RAMP_NAMES),
    ...(kind === 'continuous' ? [] : PALETTE_NAMES),
  ]
}

/**
 * A scheme as a function of 0…1, clamped at its ends. A categorical scheme gives each of its
 * colours an equal step. NaN gives a transparent colour.
 */
export function schemeRamp(scheme: Scheme): (t: number) => Color {
  const found = findScheme(scheme)
  return (t) => (Number.isNaN(t) ? toColor('transparent') : colorAt(found, clip(t)))
}

/**
 * `count` colours: a categorical scheme's own, repeated if they run out, or even samples of a
 * continuous one from end to end. A single sample is the middle.
 */
export function schemeColors(scheme: Scheme, count: number): Color[] {
  if (!Number.isInteger(count) || count < 0) {
    throw new GlyphError(
      'invalid-argument',
      `A scheme cannot give ${describe(count)} colours. Ask for a whole number, 0 or more.`,
    )
  }
  return sampleScheme(findScheme(scheme), count)
}
