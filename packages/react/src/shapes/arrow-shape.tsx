import { arrowFamily, type ArrowOptions } from '#core'
import { Shape, type ShapeMeshProps } from './shape.js'

/** The props of `<ArrowShape>`. Those of a mesh apply outside a field. */
export interface ArrowShapeProps extends ArrowOptions, ShapeMeshProps {}

/** An arrow or a cone along the vector on the `direction` channel. Alone, it points along +y. */
export function ArrowShape({ kind, anchor, ...props }: ArrowShapeProps) {
  return <Shape {...props} family={arrowFamily({ kind, anchor })} />
}
