import { checkAmount, LINES, type AnyRow, type LinesOptions } from '#core'
import { createMark, type Mark } from '../../draw/mark-view.js'
import { LinesRenderer } from '../../strokes/lines-renderer.js'

/** Joins a field's rows into lines. Give it to a `GlyphObject` among its `marks`. */
export function linesMark<Row = AnyRow>(options: LinesOptions<Row> = {}): Mark {
  checkAmount('Lines: width', options.width)
  return createMark(LINES, LinesRenderer, options as LinesOptions)
}
