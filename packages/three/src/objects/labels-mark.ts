import { checkNumber, LABELS, refusal, type AnyRow, type LabelsOptions } from '#core'
import { createMark, type Mark, type MarkHost } from '../draw/mark-view.js'
import { GlyphIntersector } from '../marks/glyphs/hit-glyph.js'
import { LabelsView } from '../marks/labels/labels-view.js'
import { MOST_LABELS } from '../marks/labels/layout.js'

/** Labels test what hides a glyph as a pick does. One mark may not import another, so they meet here. */
class GlyphLabelsView extends LabelsView {
  constructor(host: MarkHost) {
    super(host, GlyphIntersector)
  }
}

/** Puts text beside a field's glyphs, or on its groups. Give it to a `GlyphObject` among its `marks`. */
export function labelsMark<Row = AnyRow>(options: LabelsOptions<Row>): Mark {
  const { max, fontSize, fontFamily } = { ...options }
  if (max !== undefined) checkNumber('Labels: max', max, 0, MOST_LABELS, 'whole number')
  if (fontSize !== undefined) checkNumber('Labels: fontSize', fontSize, 4, 200)
  if (fontFamily !== undefined && !(typeof fontFamily === 'string' && fontFamily.trim())) {
    throw refusal('Labels: fontFamily', fontFamily, 'a CSS font family, such as "serif"')
  }
  return createMark(LABELS, GlyphLabelsView, { ...options } as LabelsOptions)
}
