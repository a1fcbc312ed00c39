import { useMemo } from 'react'
import { checkNumber, packColor, spanOf, toColor, type ColorInput, type ShapeFamily } from '#core'
import { GlyphImage, OBLIQUE, type CanvasProps } from './glyph-image.js'

/** The props of `<ShapePicture>`. It also takes those of a `<canvas>`. */
export interface ShapePictureProps extends Omit<CanvasProps, 'color'> {
  /** A family from `glyphfield/core`, such as `warpFamily({ from: 'tetrahedron', to: 'cube' })`. */
  family: ShapeFamily
  /**
   * The place in the family from 0 to 1, or one number for each of its parameters.
   * @default the family's own `value`, or 0
   */
  value?: number | readonly number[]
  /**
   * The width and height in CSS pixels.
   * @default 32
   */
  size?: number
  /**
   * The colour of the shape.
   * @default the blue of a field with no colour
   */
  color?: ColorInput
}

/** One shape of a family as a picture, for use outside a canvas. It needs no WebGL. */
export function ShapePicture(props: ShapePictureProps) {
  const { family, value = family.value ?? 0, size = 32, color = 0x4c84e0, ...canvas } = props
  checkNumber("ShapePicture's size", size, 1, 1024)
  for (const part of [value].flat()) checkNumber("ShapePicture's value", part, -Infinity, Infinity)
  const span = useMemo(() => spanOf(family, OBLIQUE), [family])
  const word = packColor(toColor(color))
  const figure = { family, shape: value, sides: [1, 1, 1] as const, color: word, basis: OBLIQUE }
  return <GlyphImage {...canvas} figure={figure} width={size} height={size} span={span} />
}
