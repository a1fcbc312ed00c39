import { Vector3, type Matrix4, type Object3D, type Plane, type WebGLRenderer } from 'three'
import {
  FieldState,
  GLYPHS,
  isInside,
  Memo,
  sameValue,
  type Display,
  type PackedShapes,
} from '#core'
import { ItemTree, treeInputs } from './item-tree.js'
import { Occluder, type IntersectorClass, type Moment } from './occluder.js'

/** What labels use of a `GlyphObject`. Unlike other marks, they depend on its glyphs and neighbours. */
export interface Field extends Object3D {
  readonly state: FieldState
  readonly space: object
  readonly clippingPlanes: readonly Plane[]
  emit(event: 'frame'): boolean
}

const memo = new Memo()

const glyphLayerOf = ({ state }: Field) => state.layers.find(({ mark }) => mark.type === GLYPHS)

/** The shapes of a field's glyphs, if it draws any. */
export const shapesOf = (field: Field) => glyphLayerOf(field)?.packed as PackedShapes | undefined

/** The tree of a display of a field. It is the glyphs' own, if that has the same items. */
export function treeOf(field: Field, display: Display, owner: object): ItemTree {
  const inputs = treeInputs(display)
  const glyphs = glyphLayerOf(field)
  const isShared = glyphs && sameValue(inputs, treeInputs(glyphs.display))
  return memo.get(isShared ? field : owner, 'tree', inputs, () => new ItemTree(display))
}

/** A field's glyphs as they are now, if it draws any. */
export function occluderOf(
  field: Field,
  Intersector: IntersectorClass,
  renderer: WebGLRenderer,
  matrixWorld: Matrix4,
) {
  const layer = glyphLayerOf(field)
  if (!layer || layer.display.count === 0) return undefined
  const { display, packed } = layer
  const occluder = memo.get(layer, 'occluder', null, () => {
    const tree = treeOf(field, display, field)
    return new Occluder(display, packed as PackedShapes, tree, Intersector)
  })
  const moment = momentOf(field, display, field.state.mixOf(layer), renderer, matrixWorld)
  return { field, occluder, moment }
}

/** The clipping planes that cut a field. */
export const planesOf = (field: Field, renderer: WebGLRenderer): Plane[] => [
  ...renderer.clippingPlanes,
  ...(renderer.localClippingEnabled ? field.clippingPlanes : []),
]

/** `matrixWorld` places the display's origin. */
export function momentOf(
  field: Field,
  { cut }: Display,
  mix: number,
  renderer: WebGLRenderer,
  matrixWorld: Matrix4,
): Moment {
  const planes = planesOf(field, renderer)
  const point = new Vector3()
  const keeps = (position: Float64Array) =>
    (!cut || isInside(cut, position)) &&
    planes.every(
      (plane) => plane.distanceToPoint(point.fromArray(position).applyMatrix4(matrixWorld)) >= 0,
    )
  return { mix, keeps }
}

/** The visible fields of a field's space, itself included. They all have the same coordinates. */
export function fieldsAround(field: Field): Field[] {
  let top: Object3D = field
  field.traverseAncestors((ancestor) => {
    if ('space' in ancestor && ancestor.space === field.space) top = ancestor
  })
  const fields: Field[] = []
  top.traverseVisible((object) => {
    const other = object as Field
    if (other.state instanceof FieldState && other.space === field.space) fields.push(other)
  })
  return fields
}
