import {
  checkAmount,
  DEFAULT_LINE_WIDTH,
  LINKS,
  refusal,
  type LinksOptions,
  type PackedPath,
} from '#core'
import { createMark, type Mark } from '../../draw/mark-view.js'
import { strokesView } from '../../strokes/strokes-view.js'

const LinksView = strokesView<LinksOptions, PackedPath>(({ display, packed, options }) => ({
  ...packed,
  display,
  width: options.width ?? DEFAULT_LINE_WIDTH,
}))

/** Joins pairs of a field's rows. Give it to a `GlyphObject` among its `marks`. */
export function linksMark(options: LinksOptions): Mark {
  if (!Array.isArray(options?.pairs)) {
    throw refusal('Links: pairs', options?.pairs, 'an array with a [from, to] for each link')
  }
  checkAmount('Links: width', options.width)
  return createMark(LINKS, LinksView, options)
}
