import { checkNumber, refusal, SURFACE, type SurfaceOptions } from '#core'
import { createMark, type Mark } from '../../draw/mark-view.js'
import { FacesView } from './faces-view.js'

/** No screen has room for more. */
const MOST_CONTOURS = 1000

/** Draws the grid or the cells of a field's table. Give it to a `GlyphObject` among its `marks`. */
export function surfaceMark(options: SurfaceOptions = {}): Mark {
  const { contours = false, wireframe = false } = options
  if (typeof wireframe !== 'boolean') throw refusal('Surface: wireframe', wireframe, 'true or false')
  if (typeof contours === 'number') {
    checkNumber('Surface: contours', contours, 0, MOST_CONTOURS, 'whole number')
  } else if (typeof contours !== 'boolean' && !isListOfValues(contours)) {
    const wanted = 'true, a count, or an array of finite numbers or dates'
    throw refusal('Surface: contours', contours, wanted)
  }
  return createMark(SURFACE, FacesView, options)
}

const isListOfValues = (list: unknown) =>
  Array.isArray(list) &&
  list.every((value) => Number.isFinite(value instanceof Date ? value.getTime() : value))
