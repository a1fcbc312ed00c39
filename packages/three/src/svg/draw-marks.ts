import type { Definitions } from '#core'
import { cutStrokes } from './cut-strokes.js'
import { drawGlyphs } from './draw-glyphs.js'
import { drawSurfaces } from './draw-surfaces.js'
import type { Lens } from './lens.js'
import { orderAroundGlyphs } from './order-dashes.js'
import type { Marks } from './read-marks.js'
import { eachInSlices } from './slices.js'
import { Stack } from './stack.js'

/**
 * Writes marks as groups of paths, from back to front. Opaque surfaces come first, since what they
 * hide has been cut from everything else. Glyphs and lines follow in the order of their depth,
 * between the layers of any translucent surfaces.
 */
export async function drawMarks(marks: Marks, lens: Lens, definitions: Definitions) {
  const { occluders, opaque, layers } = await drawSurfaces(marks.sheets, definitions)
  // At the same depth a glyph lies on a line, as the sort keeps their order here.
  const pieces = [
    ...orderAroundGlyphs(cutStrokes(marks.segments, occluders), marks.glyphs),
    ...(await drawGlyphs(marks.glyphs, occluders, definitions)),
  ].sort((a, b) => b.depth - a.depth || 0)

  const stacks = Array.from({ length: layers.length + 1 }, () => new Stack(lens))
  await eachInSlices(pieces, (piece) => {
    const stack = stacks[Math.min(piece.cover, layers.length)]
    if ('markup' in piece) stack.addStamp(piece)
    else stack.addDash(piece)
  })
  const byCover = stacks.map((stack, cover) => [
    ...(layers[cover] ?? []),
    ...stack.write(definitions),
  ])
  return [...opaque, ...byCover.reverse().flat()]
}
