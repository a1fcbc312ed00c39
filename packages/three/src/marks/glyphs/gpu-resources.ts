import { Points, type Material, type WebGLRenderer } from 'three'
import { OPAQUE } from '#core'
import type { DrawStyle, FrameState } from '../../draw/mark-view.js'
import type { RenderCall } from '../../draw/render-proxy.js'
import { RowUniforms } from '../../draw/row-uniforms.js'
import type { Arena } from '../../gpu/arena.js'
import { drawNow } from '../../gpu/three-internals.js'
import { AlphaRepair } from './alpha-repair.js'
import { CameraView } from './camera-view.js'
import type { Draw } from './chunk-plan.js'
import { Materials, type Purpose } from './materials.js'
import { MeshSet, SPRITE, type Tier } from './mesh-set.js'
import type { SpriteKind } from './mesh-shader.js'
import { isExact } from './plan-draws.js'
import type { RenderData } from './render-data.js'
import { SMOOTH_FROM } from './sprite-vertex.js'

/** Owns all that a field's glyphs have on the GPU, and sets it up for one draw at a time. */
export class GpuResources {
  readonly view = new CameraView()
  readonly rows: RowUniforms
  meshes?: MeshSet
  readonly #materials: Materials
  readonly #heldLists: () => ArrayBufferView[]
  readonly #points = new Points()
  readonly #alphaRepair = new AlphaRepair()
  #data?: RenderData

  /** `heldLists` gives the lists that stay on the GPU for later draws. */
  constructor(arena: Arena, heldLists: () => ArrayBufferView[]) {
    this.rows = new RowUniforms(arena)
    this.#materials = new Materials(this.rows.uniforms)
    this.#heldLists = heldLists
  }

  /** Makes the meshes that some data needs, unless they are at hand. */
  show(data: RenderData, style: DrawStyle): MeshSet {
    const [coarse, shadowed] = [!isExact(data, style), style.shading === 'scene']
    if (
      this.meshes?.shapes !== data.shapes ||
      this.meshes.shadowed !== shadowed ||
      (coarse && this.meshes.batches.length === 1)
    ) {
      this.meshes?.dispose()
      this.meshes = new MeshSet(data.shapes, coarse, shadowed)
    }
    this.#data = data
    return this.meshes
  }

  /** A material for the data last shown. A `listed` draw finds its glyphs through a list. */
  material(purpose: Purpose, tier: Tier, listed = false, blended = false): Material {
    const data = this.#data
    const code = { rows: data?.shader.glsl ?? '', deform: data?.shapes.deformation?.glsl }
    const sprite = data && tier === SPRITE ? spriteKindOf(data, this.view) : undefined
    const program = { ...code, ...this.meshes?.batches[tier].kind, blended, listed, sprite }
    return this.#materials.get(program, purpose, tier)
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
    const { shapes } = data
    const { tier, items, chunks } = draw
    const count = Math.ceil(draw.count / frame.stride)

    const batch = meshes.batches[tier]
    const impostors = tier === SPRITE ? meshes.impostors : undefined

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

      uImpostors: impostors?.texture ?? null,
      uSpriteRadius: impostors?.radius ?? 0,
      uMissingShape: (impostors?.texture.image.depth ?? 0) - 1,
      uSpritePadding: view.antialiased ? 1 : 0,
    }
    this.rows.bind(renderer, data.shader, uniforms, this.#heldLists())
    meshes.select(tier, count)
  }

  /** Issues the draw that was last prepared. */
  issue(call: RenderCall, tier: Tier, material: Material): void {
    const { meshes } = this
    if (!meshes) return
    if (tier === SPRITE) {
      this.#points.modelViewMatrix.copy(call.proxy.modelViewMatrix)
      this.#points.normalMatrix.copy(call.proxy.normalMatrix)
      drawNow(call, meshes.spriteGeometry, material, this.#points)
      if (material.alphaToCoverage) this.#alphaRepair.draw(call)
    } else drawNow(call, meshes.geometry, material, call.proxy)
    meshes.select(0, 0)
  }

  /** Frees the GPU's memory. The next draw fills it again. */
  dispose(): void {
    this.rows.release()
    this.#materials.dispose()
    this.#alphaRepair.dispose()
    this.meshes?.dispose()
    this.meshes = this.#data = undefined
  }
}

function spriteKindOf(data: RenderData, view: CameraView): SpriteKind {
  const table = data.shapes.deformation?.sprites
  return {
    ...table,
    parts: table?.hasParts ? data.shapes.variables : 1,
    stretched: !!table?.markedBy || !data.isEven || !view.even,
    smoothEdges: view.antialiased && view.mayExceed(SMOOTH_FROM, data.bounds),
  }
}

/** Each pass draws the glyphs that are at least this opaque. */
const LEAST_OPACITY = { opaque: OPAQUE, translucent: 0, shadow: 0.5 }
