import { GLYPHS } from '#core'
import { createMark, type Mark } from '../../draw/mark-view.js'
import { GlyphRenderer } from './glyph-renderer.js'

/** The mark that a field has unless `glyphs` is false. */
export const glyphsMark = (): Mark => createMark(GLYPHS, GlyphRenderer, {})
