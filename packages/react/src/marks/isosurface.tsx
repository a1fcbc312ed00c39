import type { AnyRow, IsosurfaceOptions } from '#core'
import { isosurfaceMark } from '#three'
import { useContribution } from '../field/contributions.js'
import { useField } from '../field/scope.js'

/** The props of `<Isosurface>`. Give the row type, as in `<Isosurface<Node>>`, to check names. */
export type IsosurfaceProps<Row = AnyRow> = IsosurfaceOptions<Row>

/**
 * Draws where a variable of the enclosing field's 3D grid or solid cells has one value. A large
 * volume is searched in the background, and the last surface stays until the next is ready.
 */
export function Isosurface<Row = AnyRow>(props: IsosurfaceProps<Row>): null {
  useContribution(useField('Isosurface').contributions, { mark: isosurfaceMark(props) })
  return null
}
