import { spreadFamily, type SpreadOptions } from '#core'
import { useField } from '../field/scope.js'
import { Shape } from './shape.js'

/** The props of `<SpreadShape>`. */
export type SpreadShapeProps = SpreadOptions

/**
 * Draws the covariance on the `tensor` channel, such as a summary's `spread`, as an ellipsoid that
 * is measured by the field's axes.
 */
export function SpreadShape({ deviations }: SpreadShapeProps) {
  useField('SpreadShape')
  return <Shape family={spreadFamily({ deviations })} />
}
