import {
  DoubleSide,
  InstancedBufferGeometry,
  type Camera,
  type Material,
  type Matrix4,
  type Object3D,
  type WebGLRenderer,
} from 'three'
import { Memo } from '#core'
import type { MarkHost } from '../../draw/mark-view.js'
import { MaterialStubs } from '../../draw/material-stubs.js'
import { PerCamera } from '../../draw/per-camera.js'
import { RenderProxy, type RenderCall } from '../../draw/render-proxy.js'
import { RowUniforms } from '../../draw/row-uniforms.js'
import { placeSlabs, slabRange, SLABS } from '../../draw/slabs.js'
import { drawNow, eyesOf } from '../../gpu/three-internals.js'
import { rowShader, type RowShader } from '../../shaders/row-shader.js'
import { DepthOrder } from '../../spatial/depth-order.js'
import { placesIn, type Drawing } from './drawing.js'
import { SurfaceMaterials } from './surface-materials.js'
import { programOf, TRIANGLES_PER_BATCH, uniformsOf, type Program } from './surface-program.js'
import { sortableTriangles } from './triangle-centres.js'

/** After the axes' walls, so that a flat plot's grid is not drawn over it, and before lines. */
const OPAQUE_ORDER = -0.7

interface Shown {
  readonly drawing: Drawing
  readonly mix: number
  readonly shader: RowShader
  readonly program: Program
}

/** Some of the triangles: a stretch of an order, or with none, of the mesh itself. */
interface Stretch {
  readonly first: number
  readonly count: number
  readonly order?: Uint32Array
}

/** Draws a surface for a view: an opaque one in a single draw, and any other from back to front. */
export class SurfaceRenderer {
  readonly #view: Object3D
  readonly #owner: Object3D
  readonly #rows: RowUniforms
  readonly #materials: SurfaceMaterials
  readonly #geometry = new InstancedBufferGeometry()
  readonly #solid: RenderProxy
  readonly #slabs: RenderProxy[]
  readonly #stubs = new MaterialStubs()
  readonly #cameras = new PerCamera<{ order?: DepthOrder }>(() => ({}))
  readonly #memo = new Memo()
  #shown?: Shown

  constructor(view: Object3D, host: MarkHost) {
    this.#view = view
    this.#owner = host.owner
    this.#rows = new RowUniforms(host.arena)
    this.#materials = new SurfaceMaterials(this.#rows.uniforms)
    const solid = (this.#solid = new RenderProxy(host, false, (call) => this.#render(call)))
    this.#slabs = Array.from(
      { length: SLABS },
      (_, slab) => new RenderProxy(host, true, (call) => this.#render(call, slab)),
    )
    for (const proxy of [solid, ...this.#slabs]) proxy.geometry = this.#geometry
    this.#select(0)
    view.add(this.#stubs)

    // Three keeps to `renderOrder` only among the objects that are listed as transparent.
    Object.assign(solid.idle, { transparent: true, shadowSide: DoubleSide, clipShadows: true })
    solid.renderOrder = OPAQUE_ORDER
    solid.onBeforeShadow = (renderer) =>
      host.guard(() => this.#shown && this.#bind(renderer, this.#shown, wholeOf(this.#shown)))
    solid.onAfterShadow = () => this.#select(0)
  }

  show(drawing: Drawing | undefined, mix: number): void {
    const shown = (this.#shown = drawing?.mesh.triangles.length
      ? this.#shownFor(drawing, mix)
      : undefined)
    const blended = shown?.program.blended
    this.#solid.setParent(blended === false ? this.#view : null)
    for (const slab of this.#slabs) slab.setParent(blended ? this.#view : null)
    if (drawing) for (const proxy of [this.#solid, ...this.#slabs]) proxy.setBounds(drawing.box)
    if (!blended) this.#cameras.clear()
    this.#stubs.set(shown ? [() => this.#materialFor(shown)] : [])
  }

  prepare(camera: Camera): void {
    const [shown, solid] = [this.#shown, this.#solid]
    if (!shown) return this.#rows.release()
    const { program, drawing } = shown
    const isInScene = drawing.style.shading === 'scene'
    for (const proxy of [solid, ...this.#slabs]) {
      proxy.receiveShadow = isInScene && this.#owner.receiveShadow
    }
    solid.castShadow = isInScene && this.#owner.castShadow && !program.blended
    if (solid.castShadow) {
      solid.customDepthMaterial = this.#materials.get(program, 'depth')
      solid.customDistanceMaterial = this.#materials.get(program, 'distance')
      solid.idle.clippingPlanes = drawing.style.clippingPlanes
    }
    this.#cameras.startRender()
    if (program.blended)
      placeSlabs(this.#slabs, this.#sortFor(camera, shown), this.#modelViewOf(camera))
  }

  release(): void {
    this.#rows.release()
    this.#materials.dispose()
    this.#geometry.dispose()
    this.#cameras.clear()
    for (const proxy of [this.#solid, ...this.#slabs]) proxy.idle.dispose()
  }

  #shownFor(drawing: Drawing, mix: number): Shown {
    const { display } = drawing.packed
    const shader = this.#memo.get(display, 'shader', null, () => rowShader(display))
    return { drawing, mix, shader, program: programOf(drawing, shader.glsl) }
  }

  #render(call: RenderCall, slab?: number): void {
    const shown = this.#shown
    // A render within this one, as of a mirror, may have ended a transition.
    if (!shown || shown.program.blended !== (slab !== undefined)) return
    let stretch = wholeOf(shown)
    if (slab !== undefined) {
      const { order } = this.#cameras.get(call.camera)
      const isSorted = order?.source === this.#sortableOf(shown)
      stretch = slabOf(isSorted ? order : this.#sortFor(call.camera, shown), slab)
    }
    if (stretch.count === 0) return
    this.#bind(call.renderer, shown, stretch)
    drawNow(call, this.#geometry, this.#materialFor(shown, call.replacement), call.proxy)
    this.#select(0)
  }

  #bind(renderer: WebGLRenderer, { drawing, mix, shader }: Shown, stretch: Stretch): void {
    const uniforms = {
      ...uniformsOf(drawing, mix, renderer.getPixelRatio()),
      uOrder: stretch.order ?? 0,
      uFirstTriangle: stretch.first,
      uTriangleCount: stretch.count,
    }
    const orders = this.#cameras.all.flatMap(({ order }) => (order ? [order.sorted] : []))
    this.#rows.bind(renderer, shader, uniforms, orders)
    this.#select(stretch.count)
  }

  /** Sets how many triangles the geometry has. Three draws it for each proxy too, so it rests at 0. */
  #select(count: number): void {
    const batches = Math.ceil(count / TRIANGLES_PER_BATCH)
    this.#geometry.setDrawRange(0, 3 * Math.min(count, TRIANGLES_PER_BATCH))
    this.#geometry.instanceCount = batches
  }

  #materialFor({ program, drawing: { style } }: Shown, replacement?: Material): Material {
    // Like lines, wires take no light.
    const shading = program.wired ? 'none' : style.shading
    const material = this.#materials.get(program, replacement ?? shading)
    material.clippingPlanes = replacement?.clippingPlanes ?? style.clippingPlanes
    return material
  }

  #sortableOf({ drawing }: Shown) {
    const places = placesIn(drawing, this.#memo)
    return this.#memo.get(places, 'sortable', null, () =>
      sortableTriangles(drawing.mesh.triangles, places),
    )
  }

  #sortFor(camera: Camera, shown: Shown): DepthOrder {
    const source = this.#sortableOf(shown)
    const kept = this.#cameras.get(camera)
    const order = kept.order?.source === source ? kept.order : new DepthOrder(source)
    if (order.update(camera, this.#modelViewOf(camera), shown.mix)) this.#rows.touch(order.sorted)
    for (const each of [camera, ...eyesOf(camera)]) this.#cameras.get(each).order = order
    return order
  }

  #modelViewOf({ matrixWorldInverse }: Camera): Matrix4 {
    return matrixWorldInverse.clone().multiply(this.#view.matrixWorld)
  }
}

const wholeOf = ({ drawing }: Shown): Stretch => ({
  first: 0,
  count: drawing.mesh.triangles.length / 3,
})

function slabOf({ count, sorted }: DepthOrder, slab: number): Stretch {
  const [first, end] = slabRange(slab, count)
  return { first, count: end - first, order: sorted }
}
