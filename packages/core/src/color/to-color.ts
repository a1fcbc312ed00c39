import { describe } from '../errors/describe.js'
import { GlyphError } from '../errors/glyph-error.js'
import { clip, fromByte, type Color, type ColorInput } from './color.js'
import { readCssColor } from './read-css-color.js'

/** How far outside 0…1 a component may be, to allow for rounding errors. */
const TOLERANCE = 1e-6

/** Reads a colour in any form. Throws `invalid-color` if it is not one. */
export function toColor(input: ColorInput): Color {
  const color = parseColor(input)
  if (color) return color
  throw new GlyphError(
    'invalid-color',
    `${describe(input)} is not a colour. Pass a CSS name, hex, rgb() or hsl(), a number such as ` +
      '0xff8800, or three or four fractions from 0 to 1; for 0 to 255, use colorFromBytes.',
  )
}

/** Reads a colour in any form, or gives `undefined` if it is not one. */
export function parseColor(input: unknown): Color | undefined {
  if (typeof input === 'string') return readCssColor(input)
  const parts = componentsOf(input)
  if (!parts || parts.length < 3 || parts.length > 4 || !parts.every(isFraction)) return undefined
  const [r, g, b, a = 1] = parts.map(clip)
  return { r, g, b, a }
}

/** A colour from components that are clipped to 0…255. `alpha` is 255 by default. */
export function colorFromBytes(red: number, green: number, blue: number, alpha = 255): Color {
  return toColor([red, green, blue, alpha].map((byte) => clip(fromByte(byte))))
}

/** What a number, an array or an object holds as components, not yet checked. */
function componentsOf(input: unknown): unknown[] | undefined {
  if (typeof input === 'number') {
    if (input !== (input & 0xffffff)) return undefined
    return [input >> 16, (input >> 8) & 255, input & 255].map(fromByte)
  }
  if (typeof input !== 'object' || input === null) return undefined
  if (input instanceof Uint8Array || input instanceof Uint8ClampedArray) {
    return Array.from(input, fromByte)
  }
  if ('length' in input) return Array.from(input as ArrayLike<unknown>)
  const { r, g, b, a = 1 } = input as Omit<Color, 'a'> & { a?: number }
  return 'isColor' in input ? [r, g, b].map(linearToSrgb) : [r, g, b, a]
}

function isFraction(value: unknown): value is number {
  return typeof value === 'number' && value >= -TOLERANCE && value <= 1 + TOLERANCE
}

function linearToSrgb(linear: number): number {
  return clip(linear <= 0.0031308 ? linear * 12.92 : 1.055 * linear ** (1 / 2.4) - 0.055)
}
