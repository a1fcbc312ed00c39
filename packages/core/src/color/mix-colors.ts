import { describe } from '../errors/describe.js'
import { GlyphError } from '../errors/glyph-error.js'
import { clip, type Color, type ColorInput } from './color.js'
import { toColor } from './to-color.js'

/** Options of `mixColors`. */
export interface MixOptions {
  /**
   * Whether to limit each component to 0…1.
   * @default true
   */
  readonly clip?: boolean
}

/** The sum of each colour times its weight, opacity included. The weights are not normalised. */
export function mixColors(
  colors: readonly ColorInput[],
  weights: ArrayLike<number>,
  options: MixOptions = {},
): Color {
  if (weights.length !== colors.length) {
    throw new GlyphError(
      'length-mismatch',
      `There are ${colors.length} colours and ${weights.length} weights. Give each colour one.`,
    )
  }
  if (!Array.from(weights).every(Number.isFinite)) {
    throw new GlyphError(
      'invalid-argument',
      `The weights are ${describe(Array.from(weights))}. Pass finite numbers.`,
    )
  }
  const parts = colors.map(toColor)
  const total = (name: keyof Color) => {
    const sum = parts.reduce((sum, part, i) => sum + part[name] * weights[i], 0)
    return options.clip === false ? sum : clip(sum)
  }
  return { r: total('r'), g: total('g'), b: total('b'), a: total('a') }
}

/** The mean of each component, opacity included. */
export function averageColors(colors: readonly ColorInput[]): Color {
  if (colors.length === 0) {
    throw new GlyphError('invalid-argument', 'No colours have no average. Pass at least one.')
  }
  const parts = colors.map(toColor)
  const mean = (name: keyof Color) =>
    parts.reduce((sum, part) => sum + part[name], 0) / parts.length
  return { r: mean('r'), g: mean('g'), b: mean('b'), a: mean('a') }
}
