import { describe } from '../errors/describe.js'
import { GlyphError } from '../errors/glyph-error.js'
import { suggest } from '../errors/suggest.js'
import type { Color, ColorInput } from './color.js'
import { PALETTE_NAMES, RAMP_NAMES, SCHEMES } from './named-schemes.js'
import type { PaletteName, RampName } from './scheme-names.js'
import { toColor } from './to-color.js'

/** The name of a built-in scheme. Letter case does not matter at run time. */
export type SchemeName = RampName | PaletteName

/** A built-in scheme, or a function that gives a colour for each number from 0 to 1. */
export type Scheme = SchemeName | ((t: number) => ColorInput)

/** A continuous scheme as a function of 0…1, or a categorical one as its colours. */
export type FoundScheme = ((t: number) => Color) | readonly Color[]

/** Looks up a scheme by name, or wraps a function. Throws `unknown-scheme` for anything else. */
export function findScheme(scheme: Scheme): FoundScheme {
  const found = typeof scheme === 'function' ? scheme : SCHEMES[findName(scheme)]
  return typeof found === 'function' ? (t) => toColor(found(t)) : found.map(toColor)
}

function findName(given: unknown): SchemeName {
  const wanted = typeof given === 'string' ? given.toLowerCase() : undefined
  const names = [...RAMP_NAMES, ...PALETTE_NAMES]
  const name = names.find((known) => known.toLowerCase() === wanted)
  if (name) return name
  const message = `There is no colour scheme ${describe(given)}. ${suggest(given, names)}`
  throw new GlyphError('unknown-scheme', message)
}

/** The colour at a place from 0 to 1. A categorical scheme gives each of its colours an equal step. */
export function colorAt(scheme: FoundScheme, t: number): Color {
  if (typeof scheme === 'function') return scheme(t)
  return scheme[Math.min(Math.floor(t * scheme.length), scheme.length - 1)]
}

/**
 * `count` colours. A categorical scheme gives its own in order, and repeats them if they run out. A
 * continuous one is sampled evenly from end to end.
 */
export function sampleScheme(scheme: FoundScheme, count: number): Color[] {
  return Array.from({ length: count }, (_, i) =>
    typeof scheme === 'function'
      ? scheme(count === 1 ? 0.5 : i / (count - 1))
      : scheme[i % scheme.length],
  )
}

/** A continuous scheme that blends linearly between evenly spaced colours. */
export function schemeThrough(stops: readonly Color[]): (t: number) => Color {
  return (t) => {
    const position = t * (stops.length - 1)
    const [below, above] = [stops[Math.floor(position)], stops[Math.ceil(position)]]
    const between = (name: keyof Color) =>
      below[name] + (above[name] - below[name]) * (position % 1)
    return { r: between('r'), g: between('g'), b: between('b'), a: between('a') }
  }
}
