import { ISOSURFACE, refusal, type AnyRow, type IsosurfaceOptions } from '#core'
import { createMark, type Mark } from '../../draw/mark-view.js'
import { IsosurfaceView } from './isosurface-view.js'

/**
 * Draws where a variable of a field's 3D grid or solid cells has one value. Give it to a
 * `GlyphObject` among its `marks`. A large volume is searched in the background: see `whenReady`.
 */
export function isosurfaceMark<Row = AnyRow>(options: IsosurfaceOptions<Row>): Mark {
  const { from, value }: Partial<IsosurfaceOptions<Row>> = options ?? {}
  if (from == null) throw refusal('Isosurface: from', from, 'the name of a column, or an accessor')
  if (!Number.isFinite(value)) throw refusal('Isosurface: value', value, 'a finite number')
  return createMark(ISOSURFACE, IsosurfaceView, options as IsosurfaceOptions)
}
