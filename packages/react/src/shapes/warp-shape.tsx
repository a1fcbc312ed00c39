import { warpFamily, warpGeometry, type WarpOptions, type EqualAreaOptions } from '#core'
import { Shape, type ShapeMeshProps } from './shape.js'

/** The props of `<WarpShape>`. Those of a mesh apply outside a field. */
export interface WarpShapeProps extends WarpOptions, EqualAreaOptions, ShapeMeshProps {
  /**
   * How many steps a field draws, from 1 to 256.
   * @default 10
   */
  levels?: number
  /**
   * From 0 to 1: the shape alone, or of glyphs whose `shape` is not mapped.
   * @default 0
   */
  value?: number
}

/** Shapes that run from one to another of tetrahedron, octahedron and cube. */
export function WarpShape({ from, to, levels, ...props }: WarpShapeProps) {
  return (
    <Shape
      {...props}
      family={warpFamily({ from, to, levels })}
      geometry={() => warpGeometry({ from, to, value: props.value })}
    />
  )
}
