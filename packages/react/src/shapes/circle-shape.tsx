import { circleFamily, circleGeometryAt, type CircleOptions, type EqualAreaOptions } from '#core'
import { Shape, type ShapeMeshProps } from './shape.js'

/** The props of `<CircleShape>`. Those of a mesh apply outside a field. */
export interface CircleShapeProps extends CircleOptions, EqualAreaOptions, ShapeMeshProps {
  /**
   * From 0 to 1: the prism alone, or of glyphs whose `shape` is not mapped.
   * @default 0
   */
  value?: number
}

/** Prisms along z, each with one more side than the last. */
export function CircleShape({ minSides, levels, ...props }: CircleShapeProps) {
  return (
    <Shape
      {...props}
      family={circleFamily({ minSides, levels })}
      geometry={() => circleGeometryAt(props.value, { minSides, levels })}
    />
  )
}
