import type { SurfaceOptions } from '#core'
import { surfaceMark } from '#three'
import { useContribution } from '../field/contributions.js'
import { useField } from '../field/scope.js'

/** The props of `<Surface>`. */
export type SurfaceProps = SurfaceOptions

/**
 * Draws the grid or the cells of the enclosing field's table. Of a volume it draws the outer faces.
 * A missing value or a filtered row leaves a hole.
 */
export function Surface(props: SurfaceProps): null {
  useContribution(useField('Surface').contributions, { mark: surfaceMark(props) })
  return null
}
