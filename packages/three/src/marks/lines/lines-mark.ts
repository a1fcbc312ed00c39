import {
  checkAmount,
  DEFAULT_LINE_WIDTH,
  LINES,
  type AnyRow,
  type LinesOptions,
  type PackedPath,
} from '#core'
import { createMark, type Mark } from '../../draw/mark-view.js'
import { strokesView } from '../../strokes/strokes-view.js'

const LinesView = strokesView<LinesOptions, PackedPath>(({ display, packed, options }) => ({
  ...packed,
  display,
  width: options.width ?? DEFAULT_LINE_WIDTH,
  dots: true,
}))

/** Joins a field's rows into lines. Give it to a `GlyphObject` among its `marks`. */
export function linesMark<Row = AnyRow>(options: LinesOptions<Row> = {}): Mark {
  checkAmount('Lines: width', options.width)
  return createMark(LINES, LinesView, options as LinesOptions)
}
