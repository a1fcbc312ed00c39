import { between, DEPTH, ExtentGrid, extentOf, HIDDEN, Occluders, OPAQUE } from '#core'
import type { Dash } from './cut-strokes.js'
import { frontFacesOf } from './glyph-mesh.js'
import type { Glyph } from './read-glyphs.js'

/** One depth serves for all of a glyph with a smaller radius than this, in pixels. */
const LEAST_RADIUS = 8
/** Only this many glyphs, the largest, are looked at. */
const MOST_GLYPHS = 400

/**
 * Gives each dash that passes close to a large glyph a depth just before or just behind the one that
 * the glyph is sorted by, as the glyph's own faces decide.
 */
export function orderAroundGlyphs(
  dashes: readonly Dash[],
  glyphs: readonly Glyph[],
): readonly Dash[] {
  const large = glyphs.filter(({ pixels, opacity }) => pixels >= LEAST_RADIUS && opacity >= OPAQUE)
  const grid = new ExtentGrid(large.sort((a, b) => b.pixels - a.pixels).slice(0, MOST_GLYPHS))
  const known = new Map<Glyph, Occluders>()
  return dashes.map((dash) => {
    const middle = between(dash.from, dash.to, 0.5)
    let { depth } = dash
    for (const glyph of grid.meeting(extentOf([middle]))) {
      const { lens } = glyph.placement
      const [front, back] = [1, -1].map((side) =>
        lens.depthAt(glyph.middle[2] + side * glyph.radius),
      )
      if (dash.depth < front || dash.depth > back) continue
      const faces = known.get(glyph) ?? new Occluders(frontFacesOf(glyph, lens, glyph.planes))
      known.set(glyph, faces)
      const own = glyph.spot[DEPTH]
      const hair = 1e-9 * Math.abs(own)
      if (faces.coverAt(middle) === HIDDEN)
        return { ...dash, depth: Math.max(dash.depth, own + hair) }
      // Only a dash that lies over the glyph, and not beside it, need come after it.
      if (faces.coverAt(middle.with(DEPTH, back)) === HIDDEN) depth = Math.min(depth, own - hair)
    }
    return depth === dash.depth ? dash : { ...dash, depth }
  })
}
