import { boundsOf, boxOf } from '../../display/bounds.js'
import { describe } from '../../errors/describe.js'
import { GlyphError } from '../../errors/glyph-error.js'
import type { ColorChannelScale } from '../../mappings/color-scale.js'
import type { MarkOptions, MarkType } from '../mark.js'
import { hasRamp } from './color-ramp.js'
import { holeProblems } from './hole-problems.js'
import { blendSurfaces, packSurface, type PackedSurface } from './pack-surface.js'

/** How a field's grid or cells are drawn. */
export interface SurfaceOptions extends MarkOptions {
  /**
   * Level lines of the variable on `color`, which the legend marks. `true` draws them at round
   * values, a count draws that many at even steps, and a list draws them at those values.
   * @default false
   */
  readonly contours?: boolean | number | readonly (number | Date)[]
  /**
   * Whether only the edges of the cells are drawn.
   * @default false
   */
  readonly wireframe?: boolean
}

/** Draws the faces of a table's grid or cells. */
export const SURFACE: MarkType<SurfaceOptions, PackedSurface> = {
  name: 'Surface',
  channels: [],
  omitsMissingColor: true,
  pack(display, { color, contours }, context) {
    const scale = context.field.model.scales.color
    const painted = color === undefined
    const colors = { scale: painted || contours ? scale : undefined, painted }
    const packed = packSurface(display, 'Surface', colors, context)
    if (contours && display.count > 0) checkContourScale(scale)
    return packed
  },
  blend: blendSurfaces,
  bounds: (display) => boxOf(boundsOf(display)),
  problems: holeProblems,
}

function checkContourScale(scale: ColorChannelScale | undefined): void {
  if (scale && hasRamp(scale)) return
  const found = scale
    ? `${describe(scale.label)} is shown as categories or as its own colours`
    : 'there is none'
  const message = `Surface: contours follow the variable on "color", but ${found}.`
  throw new GlyphError('invalid-argument', `${message} Map numbers or dates to "color".`)
}
