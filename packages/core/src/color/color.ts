/** Red, green and blue in sRGB, and opacity, each a fraction from 0 to 1. */
export interface Color {
  readonly r: number
  readonly g: number
  readonly b: number
  readonly a: number
}

/**
 * CSS text, a number `0xrrggbb`, fractions `[r, g, b]` or `[r, g, b, a]`, the same as bytes in a
 * `Uint8Array`, a `Color`, or a three.js `Color`.
 */
export type ColorInput = string | number | ArrayLike<number> | Color | ThreeColor

/** The part of a three.js `Color` that is read. Its components are linear. */
export interface ThreeColor {
  readonly isColor: true
  readonly r: number
  readonly g: number
  readonly b: number
}

/** Limits a number to 0…1. */
export function clip(value: number): number {
  return Math.min(1, Math.max(0, value))
}

const toByte = (fraction: number) => Math.round(clip(fraction) * 255)

/** A component from 0 to 255 as a fraction. */
export const fromByte = (byte: number) => byte / 255

/** Red, green, blue and opacity as whole numbers, clipped to 0…255. */
export function colorToBytes({ r, g, b, a }: Color): [number, number, number, number] {
  return [toByte(r), toByte(g), toByte(b), toByte(a)]
}

/** One unsigned 32-bit word, with red in the low byte and opacity in the high. */
export function packColor({ r, g, b, a }: Color): number {
  return (toByte(r) | (toByte(g) << 8) | (toByte(b) << 16) | (toByte(a) << 24)) >>> 0
}

/** The inverse of `packColor`. */
export function unpackColor(word: number): Color {
  const component = (shift: number) => fromByte((word >>> shift) & 255)
  return { r: component(0), g: component(8), b: component(16), a: component(24) }
}

/** `#rrggbb`, or `#rrggbbaa` if the colour is not opaque. */
export function colorToCss(color: Color): string {
  const digits = colorToBytes(color).map((byte) => byte.toString(16).padStart(2, '0'))
  if (digits[3] === 'ff') digits.pop()
  return `#${digits.join('')}`
}
