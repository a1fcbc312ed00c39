import { clip, type Color, type ColorInput } from './color.js'
import { toColor } from './to-color.js'

/** A colour by hue, saturation and brightness (also called HSV). */
export interface Hsb {
  /** Degrees round the wheel: 0 is red, 120 green and 240 blue. A grey has 0. */
  readonly hue: number
  /** From 0, grey, to 1, pure. */
  readonly saturation: number
  /** The largest of red, green and blue, from 0 to 1. */
  readonly brightness: number
  /**
   * Opacity.
   * @default 1
   */
  readonly alpha?: number
}

/** The hue, saturation, brightness and opacity of a colour. */
export function colorToHsb(color: ColorInput): Required<Hsb> {
  const { r, g, b, a: alpha } = toColor(color)
  const brightness = Math.max(r, g, b)
  const chroma = brightness - Math.min(r, g, b)
  if (chroma === 0) return { hue: 0, saturation: 0, brightness, alpha }
  let sixths = (r - g) / chroma + 4
  if (brightness === r) sixths = (g - b) / chroma + 6
  else if (brightness === g) sixths = (b - r) / chroma + 2
  return { hue: (sixths % 6) * 60, saturation: chroma / brightness, brightness, alpha }
}

/** The inverse of `colorToHsb`. The hue wraps round, and the rest is clipped to 0…1. */
export function colorFromHsb({ hue, saturation, brightness, alpha = 1 }: Hsb): Color {
  const component = (offset: number) => {
    const sixths = (((hue / 60 + offset) % 6) + 6) % 6
    return clip(brightness) * (1 - clip(saturation) * clip(Math.min(sixths, 4 - sixths)))
  }
  return toColor([component(5), component(3), component(1), clip(alpha)])
}
