import {
  checkAmount,
  checkTraceRequest,
  requestOf,
  STREAMLINES,
  type AnyRow,
  type StreamlinesOptions,
} from '#core'
import { createMark, type Mark } from '../../draw/mark-view.js'
import { StreamlinesView } from './streamlines-view.js'

/**
 * Draws paths through a field's vectors. Give it to a `GlyphObject` among its `marks`. The lines are
 * traced in the background, which `whenReady` waits for.
 */
export function streamlinesMark<Row = AnyRow>(options: StreamlinesOptions<Row> = {}): Mark {
  const plain = options as StreamlinesOptions
  checkAmount('Streamlines: width', plain.width)
  checkTraceRequest('Streamlines', requestOf(plain))
  return createMark(STREAMLINES, StreamlinesView, plain)
}
