import type { WebGLRenderer } from 'three'
import type { DrawStyle } from '../../draw/mark-view.js'
import { slabRange } from '../../draw/slabs.js'
import { deviceOf } from '../../gpu/device.js'
import type { DepthOrder } from '../../spatial/depth-order.js'
import type { CameraView } from './camera-view.js'
import type { Draw } from './chunk-plan.js'
import { SPRITE, type Tier } from './mesh-set.js'
import type { RenderData } from './render-data.js'

/** A sprite at the edge of a wide view is up to three times as large as at the centre. */
const POINT_SIZE_NEEDED = 63

export const isExact = (data: RenderData, { detail }: DrawStyle) =>
  detail === 'full' || data.hasFewTriangles

/** Whether the field's own options and data allow sprites. */
export const allowsSprites = (data: RenderData, style: DrawStyle) =>
  !isExact(data, style) && data.suitsSprites

/** `replaced` says that a pass has another material, which only a mesh can take. */
export function cheapestTier(
  data: RenderData,
  style: DrawStyle,
  renderer: WebGLRenderer,
  replaced: boolean,
): Tier {
  if (isExact(data, style)) return 0

  // A shadow is looked up from a mesh's vertices.
  const mayBeShadowed = style.shading === 'scene' && renderer.shadowMap.enabled
  if (
    !replaced &&
    !mayBeShadowed &&
    allowsSprites(data, style) &&
    deviceOf(renderer).largestPoint >= POINT_SIZE_NEEDED
  ) {
    return SPRITE
  }
  return data.coarsens ? 2 : 0
}

export function shadowDraw(data: RenderData, style: DrawStyle): Draw {
  return { tier: isExact(data, style) ? 0 : 1, first: 0, count: data.display.count }
}

/** The one draw of all opaque glyphs, or `undefined` if it pays to go chunk by chunk. */
export function wholeDraw(data: RenderData, view: CameraView): Draw | undefined {
  const { bounds, display } = data
  const tier = view.tierOf(bounds.largestScale, view.depthOf(bounds))
  const opaque = data.translucent ? data.translucentItems.opaque : undefined
  if (opaque && (data.hasFewTriangles || opaque.length < display.count / 8)) {
    return { tier, first: 0, count: opaque.length, items: opaque }
  }
  const isUniform = data.hasFewTriangles || (tier === view.cheapest && view.mostlyContains(bounds))
  return isUniform ? { tier, first: 0, count: display.count } : undefined
}

export function slabDraw(
  { bounds }: RenderData,
  order: DepthOrder,
  view: CameraView,
  index: number,
): Draw {
  const [first, end] = slabRange(index, order.count)
  const depth = Math.max(view.depthOf(bounds), view.depthAt(order.distanceAt(end - 1)))
  const tier = view.tierOf(bounds.largestScale, depth)
  return { tier, first, count: end - first, items: order.sorted }
}
