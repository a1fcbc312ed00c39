import {
  Matrix4,
  Object3D,
  Points,
  Vector3,
  type Camera,
  type Scene,
  type WebGLRenderer,
} from 'three'
import { Memo, type MarkOptions, type PackedShapes } from '#core'
import type {
  DrawStyle,
  FrameState,
  MarkData,
  MarkHit,
  MarkHost,
  MarkView,
  PickQuery,
} from '../../draw/mark-view.js'
import { needsLinearColor } from '../../gpu/viewport.js'
import type { DepthOrder } from '../../spatial/depth-order.js'
import type { CameraView } from './camera-view.js'
import { ChunkPlan, type Draw } from './chunk-plan.js'
import { GpuResources } from './gpu-resources.js'
import { SPRITE, type Tier } from './mesh-set.js'
import { pickGlyph } from './pick.js'
import { RenderData } from './render-data.js'
import { idleMaterial, RenderProxy } from './render-proxy.js'

/** Translucent glyphs are drawn in this many slabs of depth, between which other objects can come. */
const SLABS = 16
/** A sprite at the edge of a wide view is up to three times as large as at the centre. */
const POINT_SIZE_NEEDED = 63
/** The geometry group that limits nothing, so that the draw range alone decides. */
const NO_GROUP = { start: 0, count: Infinity }

/** One call of three's `onAfterRender` on a proxy. */
interface RenderCall {
  readonly renderer: WebGLRenderer
  readonly scene: Scene
  readonly camera: Camera
  readonly proxy: RenderProxy
  readonly data: RenderData
  readonly frame: FrameState
}

/** The view of the glyph mark. It chooses the draws that show a display most cheaply. */
export class GlyphRenderer extends Object3D implements MarkView<MarkOptions, PackedShapes> {
  readonly #owner: Object3D
  readonly #gpu: GpuResources
  readonly #memo = new Memo()
  readonly #opaqueProxy = new RenderProxy(idleMaterial(false))
  readonly #slabs: RenderProxy[]
  readonly #points = new Points()
  readonly #modelView = new Matrix4()
  readonly #inverse = new Matrix4()
  readonly #point = new Vector3()
  #data?: RenderData
  /** What the render that is under way was prepared with. */
  #prepared?: { data: RenderData; frame: FrameState }
  #plan?: ChunkPlan

  constructor({ owner, arena }: MarkHost) {
    super()
    this.#owner = owner
    this.#gpu = new GpuResources(arena)
    const blended = idleMaterial(true)
    this.#slabs = Array.from({ length: SLABS }, () => new RenderProxy(blended))
    this.add(this.#opaqueProxy, ...this.#slabs)

    this.#onRender(this.#opaqueProxy, (call) => {
      for (const draw of this.#planOpaque(call.data)) this.#issue(call, draw)
    })
    this.#slabs.forEach((slab, index) =>
      this.#onRender(slab, (call) => this.#issue(call, this.#planSlab(call.data, index))),
    )
    this.#opaqueProxy.onBeforeShadow = (renderer) => {
      if (!this.#prepared) return
      const { data, frame } = this.#prepared
      this.#gpu.prepare(renderer, shadowDraw(data, frame.style), frame, 'shadow')
    }
    this.#opaqueProxy.onAfterShadow = () => this.#gpu.meshes?.select(0, 0)
  }

  show({ display, packed, box }: MarkData<MarkOptions, PackedShapes>): void {
    this.#data = new RenderData(display, packed, this.#memo)
    this.#opaqueProxy.setBounds(box)
  }

  prepare(camera: Camera, frame: FrameState): void {
    const [data, solid, owner, gpu] = [this.#data, this.#opaqueProxy, this.#owner, this.#gpu]
    const { style } = frame
    this.#prepared = data && { data, frame }
    solid.visible = data !== undefined && data.display.count > 0
    for (const slab of this.#slabs) slab.visible = false
    if (!data || !solid.visible) return gpu.dispose()

    const lit = style.shading === 'scene'
    const { geometry } = gpu.show(data, !isExact(data, style), lit)
    for (const proxy of [solid, ...this.#slabs]) {
      proxy.geometry = geometry
      proxy.layers.mask = owner.layers.mask
      proxy.receiveShadow = lit && owner.receiveShadow
    }
    solid.castShadow = lit && owner.castShadow
    if (solid.castShadow) {
      solid.customDepthMaterial = gpu.material('depth', shadowDraw(data, style))
      solid.customDistanceMaterial = gpu.material('distance', shadowDraw(data, style))
      solid.material.clippingPlanes = style.clippingPlanes
      solid.material.clipShadows = true
    }
    if (data.translucent) this.#arrangeSlabs(camera, data.depthOrder, frame.mix)
  }

  pick(query: PickQuery): MarkHit | undefined {
    return this.#data && pickGlyph(this.#data, query, this.matrixWorld)
  }

  release(): void {
    this.#gpu.dispose()
    this.#opaqueProxy.material.dispose()
    this.#slabs[0].material.dispose()
    this.#plan = undefined
  }

  /** Calls `draw` when three comes to a proxy, if any glyph may be in view. */
  #onRender(proxy: RenderProxy, draw: (call: RenderCall) => void): void {
    proxy.onAfterRender = (renderer, scene, camera) => {
      if (!this.#prepared || scene.overrideMaterial) return
      const { data, frame } = this.#prepared
      const { view } = this.#gpu
      view.update(renderer, camera, proxy.modelViewMatrix)
      view.radius = data.radius
      view.reach = data.reach
      view.cheapest = cheapestTier(data, frame.style, view, renderer)
      if (view.touches(data.bounds)) draw({ renderer, scene, camera, proxy, data, frame })
    }
  }

  #arrangeSlabs(camera: Camera, depthOrder: DepthOrder, mix: number): void {
    const modelView = this.#modelView.multiplyMatrices(camera.matrixWorldInverse, this.matrixWorld)
    const inverse = this.#inverse.copy(modelView).invert()
    if (depthOrder.update(camera, modelView, inverse, mix)) this.#gpu.rows.touch(depthOrder.sorted)
    let depth = -Infinity
    for (let index = SLABS - 1; index >= 0; index--) {
      const [first, end] = slabRange(index, depthOrder.count)
      const slab = this.#slabs[index]
      slab.visible = end > first
      if (!slab.visible) continue
      // Three sorts by depth and glyphs by distance, so a farther slab is held behind a nearer one.
      const middle = depthOrder.positionAt((first + end) >> 1, this.#point).applyMatrix4(modelView)
      depth = Math.max(-middle.z, depth + Math.abs(depth) * 1e-6 || -Infinity)
      slab.boundingSphere.center.set(0, 0, -depth).applyMatrix4(inverse)
    }
  }

  #planOpaque(data: RenderData): Draw[] {
    const { view } = this.#gpu
    const { bounds, display } = data
    const near = view.depthOf(bounds)
    const tier = view.tierOf(bounds.largestScale, near)
    const opaque = data.translucent ? data.depthOrder.opaque : undefined
    if (opaque && (data.hasFewTriangles || opaque.length < display.count / 8)) {
      return opaque.length > 0 ? [{ tier, first: 0, count: opaque.length, items: opaque }] : []
    }
    if (data.hasFewTriangles || (tier === view.cheapest && view.mostlyContains(bounds))) {
      return [{ tier, first: 0, count: display.count }]
    }
    if (this.#plan?.chunks !== data.chunks) this.#plan = new ChunkPlan(data.chunks)
    this.#gpu.rows.touch(this.#plan.list)
    const diagonal =
      2 * this.#opaqueProxy.boundingSphere.radius * this.matrixWorld.getMaxScaleOnAxis()
    return this.#plan.plan(view, near, diagonal)
  }

  #planSlab({ depthOrder, bounds }: RenderData, index: number): Draw {
    const { view } = this.#gpu
    const [first, end] = slabRange(index, depthOrder.count)
    const depth = Math.max(view.depthOf(bounds), view.depthAt(depthOrder.distanceAt(end - 1)))
    const tier = view.tierOf(bounds.largestScale, depth)
    return { tier, first, count: end - first, items: depthOrder.sorted }
  }

  #issue({ renderer, scene, camera, proxy, frame }: RenderCall, draw: Draw): void {
    const gpu = this.#gpu
    const { shading, clippingPlanes } = frame.style
    const blended = proxy !== this.#opaqueProxy
    const linear = shading === 'scene' || needsLinearColor(renderer)
    const material = gpu.material(shading, draw, blended, linear)
    if (!material) return
    material.clippingPlanes = clippingPlanes
    gpu.prepare(renderer, draw, frame, blended ? 'translucent' : 'opaque')
    this.#points.modelViewMatrix.copy(proxy.modelViewMatrix)
    const object = draw.tier === SPRITE ? this.#points : proxy
    renderer.renderBufferDirect(camera, scene, proxy.geometry, material, object, NO_GROUP)
    gpu.meshes?.select(0, 0)
  }
}

const isExact = (data: RenderData, { detail }: DrawStyle) =>
  detail === 'full' || data.hasFewTriangles

function shadowDraw(data: RenderData, style: DrawStyle): Draw {
  return { tier: isExact(data, style) ? 0 : 1, first: 0, count: data.display.count }
}

function cheapestTier(
  data: RenderData,
  style: DrawStyle,
  view: CameraView,
  renderer: WebGLRenderer,
): Tier {
  if (isExact(data, style)) return 0
  const clipped = renderer.clippingPlanes.length > 0 || !!style.clippingPlanes?.length
  const plain = style.shading !== 'scene' && !clipped && view.even
  if (plain && data.suitsSprites && largestPointOf(renderer) >= POINT_SIZE_NEEDED) return SPRITE
  return data.coarsens ? 2 : 0
}

const largestPoints = new WeakMap<WebGLRenderer, number>()

/** The width of the largest point that a device draws. It is asked for once. */
function largestPointOf(renderer: WebGLRenderer): number {
  if (!largestPoints.get(renderer)) {
    const gl = renderer.getContext()
    const range = gl.getParameter(gl.ALIASED_POINT_SIZE_RANGE) as Float32Array | null
    largestPoints.set(renderer, range?.[1] ?? 0)
  }
  return largestPoints.get(renderer) ?? 0
}

function slabRange(index: number, count: number): [number, number] {
  return [Math.floor((index * count) / SLABS), Math.floor(((index + 1) * count) / SLABS)]
}
