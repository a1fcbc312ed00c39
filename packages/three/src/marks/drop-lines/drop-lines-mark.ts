import {
  AXES,
  checkAmount,
  checkChoice,
  DROP_LINES,
  type DropLinesOptions,
  type PackedDropLines,
} from '#core'
import { createMark, type Mark } from '../../draw/mark-view.js'
import { strokesView } from '../../strokes/strokes-view.js'
import { dropPoints } from './drop-points.js'

const DropLinesView = strokesView<DropLinesOptions, PackedDropLines>(
  ({ display, packed, options }) => ({
    display,
    path: packed.path,
    width: options.width ?? 1,
    points: dropPoints(display, packed),
  }),
)

/** Draws a line from each row along one axis. Give it to a `GlyphObject` among its `marks`. */
export function dropLinesMark(options: DropLinesOptions = {}): Mark {
  if (options.to !== undefined) checkChoice('DropLines: to', options.to, AXES)
  checkAmount('DropLines: width', options.width)
  return createMark(DROP_LINES, DropLinesView, options)
}
