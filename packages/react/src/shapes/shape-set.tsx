import type { BufferGeometry } from 'three'
import { setFamily, type CustomMesh, type SolidName } from '#core'
import { Shape, type ShapeMeshProps } from './shape.js'
import { toCustomMesh } from './to-custom-mesh.js'

/** The props of `<ShapeSet>`. Those of a mesh apply outside a field. */
export interface ShapeSetProps extends ShapeMeshProps {
  /**
   * The shapes in the order that categories take them: names of solids, or geometries of your own,
   * which are copied, centred and scaled to fit the unit cube.
   * @default all ten named solids
   */
  shapes?: readonly (SolidName | BufferGeometry | CustomMesh)[]
  /**
   * From 0 to 1: the shape alone, or of glyphs whose `shape` is not mapped.
   * @default 0
   */
  value?: number
}

/** Clearly different shapes without an order, for categories. */
export function ShapeSet({ shapes, ...props }: ShapeSetProps) {
  // What is no array goes through, for setFamily to name in its error.
  const members = Array.isArray(shapes) ? shapes.map(toCustomMesh) : (shapes as undefined)
  return <Shape {...props} family={setFamily(members)} />
}
