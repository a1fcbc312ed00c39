import { tensorFamily, tensorGeometry, type TensorOptions } from '#core'
import { Shape, type ShapeMeshProps } from './shape.js'

/** The props of `<TensorShape>`. Those of a mesh apply outside a field. */
export interface TensorShapeProps extends TensorOptions, ShapeMeshProps {
  /**
   * What is drawn outside a field: 9 components, or 6 in the order xx, yy, zz, xy, yz, xz.
   * @default the identity
   */
  tensor?: ArrayLike<number>
}

/** A glyph stretched along the eigenvectors of the tensor on the `tensor` channel. */
export function TensorShape({ kind, sharpness, tensor, ...props }: TensorShapeProps) {
  return (
    <Shape
      {...props}
      family={tensorFamily({ kind, sharpness })}
      geometry={() => tensorGeometry({ kind, sharpness, tensor })}
    />
  )
}
