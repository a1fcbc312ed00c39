import { blobFamily, blobGeometry, type EqualAreaOptions } from '#core'
import { Shape, type ShapeMeshProps } from './shape.js'

/** The props of `<BlobShape>`. Those of a mesh apply outside a field. */
export interface BlobShapeProps extends EqualAreaOptions, ShapeMeshProps {
  /**
   * How many steps a field draws for one variable, from 1 to 256.
   * @default 10
   */
  levels?: number
  /**
   * From 0 to 1: the length of all lobes, alone or on glyphs whose `shape` is not mapped. Outside a
   * field, a list gives up to 14 lobes a length each.
   * @default 1
   */
  value?: number | ArrayLike<number>
}

/** A ball with up to 14 lobes, each as long as one variable. */
export function BlobShape({ levels, value, ...props }: BlobShapeProps) {
  return (
    <Shape
      {...props}
      family={blobFamily({ levels })}
      value={typeof value === 'object' ? undefined : value}
      geometry={() => blobGeometry({ value })}
    />
  )
}
