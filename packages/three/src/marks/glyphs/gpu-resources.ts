import type { Material, WebGLRenderer } from 'three'
import { OPAQUE } from '#core'
import type { FrameState } from '../../draw/mark-view.js'
import { RowUniforms } from '../../draw/row-uniforms.js'
import type { Arena } from '../../gpu/arena.js'
import { CameraView } from './camera-view.js'
import type { Draw } from './chunk-plan.js'
import { Materials, type Purpose } from './materials.js'
import { MeshSet, SPRITE } from './mesh-set.js'
import type { RenderData } from './render-data.js'

/** The names of the lists that a draw can find its items through. */
type ListName = 'chunked items' | 'chunks' | 'translucent' | 'opaque'

/** Owns all that a field's glyphs have on the GPU, and sets it up for one draw at a time. */
export class GpuResources {
  readonly view = new CameraView()
  readonly rows: RowUniforms
  meshes?: MeshSet
  readonly #materials: Materials
  /** The lists that draws have used lately. They stay on the GPU while the next frame may need them. */
  readonly #lists = new Map<ListName, ArrayBufferView>()
  #data?: RenderData

  constructor(arena: Arena) {
    this.rows = new RowUniforms(arena)
    this.#materials = new Materials(this.rows.uniforms)
  }

  /** Makes the meshes that some data needs, unless they are at hand. */
  show(data: RenderData, coarse: boolean, shadowed: boolean): MeshSet {
    if (
      this.meshes?.shapes !== data.shapes ||
      this.meshes.shadowed !== shadowed ||
      (coarse && this.meshes.batches.length === 1)
    ) {
      this.meshes?.dispose()
      this.meshes = new MeshSet(data.shapes, coarse, shadowed)
    }
    if (!data.translucent) {
      this.#lists.delete('translucent')
      this.#lists.delete('opaque')
    }
    if (data.display.count < (this.#data?.display.count ?? 0)) {
      this.#lists.delete('chunked items')
      this.#lists.delete('chunks')
    }
    this.#data = data
    return this.meshes
  }

  /** The material for a purpose and a draw. */
  material(purpose: Purpose, draw: Draw, blended = false, linear = true): Material | undefined {
    const [data, batch] = [this.#data, this.meshes?.batches[draw.tier]]
    if (!data || !batch) return undefined
    const code = { rows: data.shader.glsl, deform: data.shapes.deformation?.glsl }
    const program = { ...code, ...batch.kind, blended, linear, listed: !!draw.items }
    return this.#materials.get(program, purpose, draw.tier)
  }

  /** Uploads what a draw reads, and sets the geometry and the uniforms for it. */
  prepare(
    renderer: WebGLRenderer,
    draw: Draw,
    frame: FrameState,
    pass: 'opaque' | 'translucent' | 'shadow',
  ): void {
    const { meshes, view } = this
    const data = this.#data
    if (!data || !meshes) return
    const { shapes, radius } = data
    const { tier, items, chunks } = draw
    const count = Math.ceil(draw.count / frame.stride)
    const passList = pass === 'translucent' ? 'translucent' : 'opaque'
    if (items) this.#lists.set(chunks ? 'chunked items' : passList, items)
    if (chunks) this.#lists.set('chunks', chunks)

    const batch = meshes.batches[tier]
    const uniforms = {
      uMix: frame.mix,
      uEye: view.eye,
      uViewport: view.viewport,

      uFirstEntry: draw.first,
      uSlotCount: count,
      uStride: frame.stride,
      uItemCount: data.display.count,
      uByChunks: !!chunks,
      uItemList: items ?? 0,
      uChunkList: chunks ?? 0,
      uLeastOpacity: LEAST_OPACITY[pass],

      uMesh: meshes.texture,
      uSlotsPerBatch: batch.slots,
      uVertexMask: batch.vertexMask,
      uFirstTexel: batch.firstTexel,
      uSharedVertices: batch.sharedVertices,
      uFamilyLevels: shapes.family.levels,
      uFirstLevel: shapes.firstLevel,
      uLevelsInUse: shapes.levels,
      uAnchor: shapes.family.anchor ?? 0,

      uImpostors: tier === SPRITE ? meshes.impostors(radius) : null,
      uSpriteRadius: radius,
      uSpritePadding: tier === SPRITE && isAntialiased(renderer) ? 1 : 0,
    }
    this.rows.bind(renderer, data.shader, uniforms, this.#lists.values())
    meshes.select(tier, count)
  }

  /** Frees the GPU's memory. The next draw fills it again. */
  dispose(): void {
    this.rows.release()
    this.#materials.dispose()
    this.meshes?.dispose()
    this.meshes = this.#data = undefined
    this.#lists.clear()
  }
}

/** Each pass draws the glyphs that are at least this opaque. */
const LEAST_OPACITY = { opaque: OPAQUE, translucent: 0, shadow: 0.5 }

function isAntialiased(renderer: WebGLRenderer): boolean {
  const target = renderer.getRenderTarget()
  return target ? target.samples > 0 : !!renderer.getContextAttributes()?.antialias
}
