import { Vector3, type Matrix4 } from 'three'
import type { DepthOrder } from '../spatial/depth-order.js'
import type { RenderProxy } from './render-proxy.js'

/** What is translucent is drawn in this many slabs of depth, between which other objects can come. */
export const SLABS = 16

/** The first place of a slab in a depth order, and the place after its last. */
export function slabRange(index: number, count: number): [number, number] {
  return [Math.floor((index * count) / SLABS), Math.floor(((index + 1) * count) / SLABS)]
}

/** Puts each slab's proxy at the depth of its middle item, by which three sorts it among other objects. */
export function placeSlabs(
  slabs: readonly RenderProxy[],
  order: DepthOrder,
  modelView: Matrix4,
): void {
  if (order.count === 0) return
  const inverse = modelView.clone().invert()
  const middle = new Vector3()
  let nearer = -Infinity
  for (let index = SLABS - 1; index >= 0; index--) {
    const [first, end] = slabRange(index, order.count)
    const depth = -order.positionAt((first + end) >> 1, middle).applyMatrix4(modelView).z
    // Three sorts by depth and items by distance, so a farther slab is held behind a nearer one.
    nearer = depth > nearer ? depth : nearer + Math.abs(nearer) * 1e-6 + 1e-12
    slabs[index].boundingSphere.center.set(0, 0, -nearer).applyMatrix4(inverse)
  }
}
