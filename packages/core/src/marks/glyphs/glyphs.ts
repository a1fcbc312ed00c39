import { sameValue } from '../../cache/equality.js'
import { boundsOf, boxOf } from '../../display/bounds.js'
import { GLYPH_CHANNELS, type MarkOptions, type MarkType } from '../mark.js'
import { radiusOf, shapesInUse, type ShapesInUse } from './shapes-in-use.js'

export interface PackedShapes {
  readonly shapes: ShapesInUse
  /** The radius that holds a glyph of scale 1, about its centre. */
  readonly radius: number
  /** The same about its position, which the family's anchor may move off the centre. */
  readonly reach: number
}

/** A shape for each row. */
export const GLYPHS: MarkType<MarkOptions, PackedShapes> = {
  name: 'Glyphs',
  channels: GLYPH_CHANNELS,
  pack(display, _options, { memo }) {
    const shapes = shapesInUse(display)
    return memo.get(memo, 'shapes', shapes, () => measure(shapes))
  },
  blend(display, before, after) {
    const shapes = shapesInUse(display)
    // The same object as before lets the renderer keep its meshes.
    const known = [after, before].find(({ packed }) => sameValue(packed.shapes, shapes))
    return known?.packed ?? measure(shapes)
  },
  bounds(display, { reach }) {
    const bounds = boundsOf(display)
    return boxOf(bounds, bounds.largestScale * reach)
  },
}

function measure(shapes: ShapesInUse): PackedShapes {
  const radius = radiusOf(shapes)
  return { shapes, radius, reach: radius + Math.abs(shapes.family.anchor ?? 0) }
}
