import {
  AXES,
  checkAmount,
  DEFAULT_LINE_WIDTH,
  ERROR_BARS,
  GlyphError,
  type AnyRow,
  type ErrorBarsOptions,
  type PackedErrorBars,
} from '#core'
import { createMark, type Mark } from '../../draw/mark-view.js'
import { strokesView } from '../../strokes/strokes-view.js'
import { barPoints } from './bar-points.js'

const ErrorBarsView = strokesView<ErrorBarsOptions, PackedErrorBars>(
  ({ display, packed, options: { width = DEFAULT_LINE_WIDTH, caps = true } }) => ({
    display,
    path: packed.path,
    width,
    points: barPoints(display, packed),
    fades: display.from !== undefined,
    tips: caps ? 'caps' : undefined,
  }),
)

/** Draws an interval through each row. Give it to a `GlyphObject` among its `marks`. */
export function errorBarsMark<Row = AnyRow>(options: ErrorBarsOptions<Row>): Mark {
  if (AXES.every((axis) => options?.[axis] === undefined)) {
    const remedy = 'Give one a column of half-widths, or two columns as [low, high].'
    throw new GlyphError('invalid-argument', `ErrorBars has none of x, y and z. ${remedy}`)
  }
  checkAmount('ErrorBars: width', options.width)
  return createMark(ERROR_BARS, ErrorBarsView, options as ErrorBarsOptions)
}
