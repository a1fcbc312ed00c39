import { Matrix4, Object3D, type Camera, type Material } from 'three'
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
import { MaterialStubs } from '../../draw/material-stubs.js'
import { PerCamera } from '../../draw/per-camera.js'
import { RenderProxy, type RenderCall } from '../../draw/render-proxy.js'
import { placeSlabs, SLABS } from '../../draw/slabs.js'
import { eyesOf } from '../../gpu/three-internals.js'
import type { DepthOrder } from '../../spatial/depth-order.js'
import { CameraLists } from './camera-lists.js'
import { ChunkPlan, type Draw } from './chunk-plan.js'
import { GpuResources } from './gpu-resources.js'
import { SPRITE, type Tier } from './mesh-set.js'
import { pickGlyph } from './pick.js'
import {
  allowsSprites,
  cheapestTier,
  isExact,
  shadowDraw,
  slabDraw,
  wholeDraw,
} from './plan-draws.js'
import { RenderData } from './render-data.js'

/** What the view shows. */
interface Shown {
  readonly data: RenderData
  readonly style: DrawStyle
}

/** The view of the glyph mark. It chooses the draws that show a display most cheaply. */
export class GlyphRenderer extends Object3D implements MarkView<MarkOptions, PackedShapes> {
  readonly #owner: Object3D
  readonly #gpu: GpuResources
  readonly #memo = new Memo()
  readonly #opaqueProxy: RenderProxy
  readonly #slabs: RenderProxy[]
  readonly #stubs = new MaterialStubs()
  readonly #cameras = new PerCamera(() => new CameraLists())
  #shown?: Shown
  #frame: FrameState = { mix: 0, stride: 1 }

  constructor(host: MarkHost) {
    super()
    this.#owner = host.owner
    this.#gpu = new GpuResources(host.arena, () => this.#cameras.all.flatMap(({ held }) => held))
    const solid = (this.#opaqueProxy = new RenderProxy(host, false, (call) =>
      this.#render(call, (data) => this.#planOpaque(call, data)),
    ))
    this.#slabs = Array.from(
      { length: SLABS },
      (_, index) =>
        new RenderProxy(host, true, (call) =>
          this.#render(call, (data) => [this.#planSlab(call, data, index)]),
        ),
    )
    this.add(this.#stubs)

    solid.onBeforeShadow = (renderer) =>
      host.guard(() => {
        const shown = this.#shown
        if (shown)
          this.#gpu.prepare(renderer, shadowDraw(shown.data, shown.style), this.#frame, 'shadow')
      })
    solid.onAfterShadow = () => this.#gpu.meshes?.select(0, 0)
  }

  show({ display, packed, box, style }: MarkData<MarkOptions, PackedShapes>): void {
    const data = new RenderData(display, packed, this.#memo)
    const hasItems = display.count > 0
    for (const lists of this.#cameras.all) lists.keepFor(data, this.#shown?.data)
    this.#shown = hasItems ? { data, style } : undefined
    this.#opaqueProxy.setBounds(box)
    this.#opaqueProxy.setParent(hasItems ? this : null)
    for (const slab of this.#slabs) slab.setParent(hasItems && data.translucent ? this : null)
    this.#stubs.set(this.#shown ? this.#likelyMaterials(this.#shown) : [])
  }

  prepare(camera: Camera, frame: FrameState): void {
    const [solid, owner, gpu] = [this.#opaqueProxy, this.#owner, this.#gpu]
    if (!this.#shown) return this.release()
    const { data, style } = this.#shown
    this.#frame = frame
    this.#cameras.startRender()

    const lit = style.shading === 'scene'
    const { geometry } = gpu.show(data, style)
    for (const proxy of [solid, ...this.#slabs]) {
      proxy.geometry = geometry
      proxy.receiveShadow = lit && owner.receiveShadow
    }
    solid.castShadow = lit && owner.castShadow
    if (solid.castShadow) {
      const { tier } = shadowDraw(data, style)
      solid.customDepthMaterial = gpu.material('depth', tier)
      solid.customDistanceMaterial = gpu.material('distance', tier)
      solid.idle.clippingPlanes = style.clippingPlanes
      solid.idle.clipShadows = true
    }
    if (data.translucent)
      placeSlabs(this.#slabs, this.#sortFor(camera, data), this.#modelViewOf(camera))
  }

  pick(query: PickQuery): MarkHit | undefined {
    return this.#shown && pickGlyph(this.#shown.data, query, this.matrixWorld)
  }

  release(): void {
    this.#gpu.dispose()
    this.#cameras.clear()
    for (const proxy of [this.#opaqueProxy, ...this.#slabs]) proxy.idle.dispose()
  }

  /** Issues the draws that `plan` gives, if any glyph may be in view. */
  #render(call: RenderCall, plan: (data: RenderData) => Draw[]): void {
    const { renderer, camera, proxy, replacement } = call
    const gpu = this.#gpu
    if (!this.#shown || !gpu.meshes) return
    const { data, style } = this.#shown
    const { view } = gpu
    // A render within this one, as of a mirror, may have ended a transition.
    gpu.show(data, style)
    view.update(renderer, camera, proxy.modelViewMatrix)
    view.radius = data.radius
    view.reach = data.reach
    view.cheapest = cheapestTier(data, style, renderer, replacement !== undefined)
    if (!view.touches(data.bounds)) return

    const blended = proxy !== this.#opaqueProxy
    const draws = plan(data).filter(({ count }) => count > 0)
    // An order that holds only a sample must not be sampled again.
    const isSampled = blended && this.#cameras.get(camera).order?.stride !== 1
    const frame = isSampled ? { ...this.#frame, stride: 1 } : this.#frame
    for (const draw of draws) {
      const material = gpu.material(replacement ?? style.shading, draw.tier, !!draw.items, blended)
      material.clippingPlanes = replacement?.clippingPlanes ?? style.clippingPlanes
      this.#cameras.get(camera).hold(draw, blended, replacement !== undefined)
      gpu.prepare(renderer, draw, frame, blended ? 'translucent' : 'opaque')
      gpu.issue(call, draw.tier, material)
    }
  }

  #planOpaque({ camera, replacement }: RenderCall, data: RenderData): Draw[] {
    const { view, rows } = this.#gpu
    const whole = wholeDraw(data, view)
    if (whole) return [whole]
    const { plans } = this.#cameras.get(camera)
    const kind = replacement ? 'replaced' : 'own'
    const plan = plans[kind]?.chunks === data.chunks ? plans[kind] : new ChunkPlan(data.chunks)
    plans[kind] = plan
    const diagonal =
      2 * this.#opaqueProxy.boundingSphere.radius * this.matrixWorld.getMaxScaleOnAxis()
    const { draws, changed } = plan.plan(view, view.depthOf(data.bounds), diagonal)
    if (changed) rows.touch(plan.list)
    return draws
  }

  #planSlab({ camera }: RenderCall, data: RenderData, index: number): Draw {
    const { order } = this.#cameras.get(camera)
    const isSorted = order?.source === data.translucentItems
    return slabDraw(data, isSorted ? order : this.#sortFor(camera, data), this.#gpu.view, index)
  }

  #sortFor(camera: Camera, data: RenderData): DepthOrder {
    const { order, waits } = this.#cameras.get(camera).chooseOrder(data, this.#frame)
    if (!waits && order.update(camera, this.#modelViewOf(camera), this.#frame.mix))
      this.#gpu.rows.touch(order.sorted)
    for (const eye of eyesOf(camera)) this.#cameras.get(eye).order = order
    return order
  }

  #modelViewOf(camera: Camera): Matrix4 {
    return new Matrix4().multiplyMatrices(camera.matrixWorldInverse, this.matrixWorld)
  }

  /** What makes each material that some camera may need. */
  #likelyMaterials({ data, style }: Shown): (() => Material)[] {
    const meshTiers: Tier[] = isExact(data, style) ? [0] : [0, 1, 2]
    const tiers: Tier[] = allowsSprites(data, style) ? [...meshTiers, SPRITE] : meshTiers
    const kinds = [
      { listed: false, blended: false, needed: !(data.translucent && data.hasFewTriangles) },
      { listed: true, blended: false, needed: data.translucent || !data.hasFewTriangles },
      { listed: true, blended: true, needed: data.translucent },
    ].filter(({ needed }) => needed)
    return tiers.flatMap((tier) =>
      kinds.map(({ listed, blended }) => () => {
        this.#gpu.show(data, style)
        const material = this.#gpu.material(style.shading, tier, listed, blended)
        material.clippingPlanes = style.clippingPlanes
        return material
      }),
    )
  }
}
