import type { Material, Texture, WebGLRenderer } from 'three'
import { OPAQUE } from '#core'
import { Arena } from '../gpu/arena.js'
import { MeshSet, SPRITE } from '../meshes/mesh-set.js'
import type { Draw } from './chunk-plan.js'
import { Materials, type Purpose } from './materials.js'
import type { Picture } from './picture.js'
import { View } from './view.js'

/** Owns all that a field has on the GPU, and sets it up for one draw at a time. */
export class Painter {
  readonly arena = new Arena()
  readonly view = new View()
  meshes?: MeshSet
  /** Draws take every n-th glyph. */
  stride = 1
  readonly uniforms = {
    uArena: { value: null as Texture | null },
    uLayerRows: { value: [0, 0] },
    uNumbers: { value: new Float32Array(0) },
    uWords: { value: new Uint32Array(0) },
    uMix: { value: 0 },
    uMesh: { value: null as Texture | null },
    uBatch: { value: [0, 0, 0, 0] as readonly number[] },
    uLevels: { value: [0, 0, 0] },
    uAnchor: { value: 0 },
    uDraw: { value: [0, 0, 0, 0] },
    uCount: { value: 0 },
    uLists: { value: [0, 0, 0] },
    uImpostors: { value: null as Texture | null },
    uSprites: { value: [0, 0] },
    uEye: { value: this.view.eye },
    uViewport: { value: this.view.viewport },
  }
  readonly #materials = new Materials(this.uniforms)
  /** The lists that draws have used lately. They stay on the GPU while the next frame may need them. */
  readonly #lists = new Map<string, ArrayBufferView>()
  #picture?: Picture

  /** Makes the meshes that a picture needs, unless they are at hand. */
  show(picture: Picture, coarse: boolean, shadowed: boolean): MeshSet {
    if (
      this.meshes?.shapes !== picture.shapes ||
      this.meshes.shadowed !== shadowed ||
      (coarse && this.meshes.batches.length === 1)
    ) {
      this.meshes?.dispose()
      this.meshes = new MeshSet(picture.shapes, coarse, shadowed)
    }
    if (!picture.translucent) for (const name of ['sorted', 'opaque']) this.#lists.delete(name)
    if (picture.display.count < (this.#picture?.display.count ?? 0)) {
      for (const name of ['order', 'chunks']) this.#lists.delete(name)
    }
    this.#picture = picture
    return this.meshes
  }

  /** The material for a purpose and a draw. */
  material(purpose: Purpose, draw: Draw, blended = false, linear = true): Material | undefined {
    const [picture, batch] = [this.#picture, this.meshes?.batches[draw.tier]]
    if (!picture || !batch) return undefined
    const code = { glyphs: picture.source.glsl, deform: picture.shapes.deformation?.glsl }
    const program = { ...code, ...batch.kind, blended, linear, listed: !!draw.items }
    return this.#materials.get(program, purpose, draw.tier)
  }

  /** Uploads what a draw reads, and sets the geometry and the uniforms for it. */
  prepare(renderer: WebGLRenderer, draw: Draw, purpose: Purpose, blended: boolean): void {
    const { arena, meshes, uniforms: u } = this
    const picture = this.#picture
    if (!picture || !meshes) return
    const { source, shapes, radius } = picture
    const { tier, items, chunks } = draw
    const count = Math.ceil(draw.count / this.stride)
    if (items) this.#lists.set(chunks ? 'order' : blended ? 'sorted' : 'opaque', items)
    if (chunks) this.#lists.set('chunks', chunks)
    const arrays = source.numbers.filter((entry) => typeof entry !== 'number')
    arena.hold(renderer, [...arrays, ...this.#lists.values()])

    const rowOf = (entry: number | ArrayBufferView = 0) =>
      typeof entry === 'number' ? entry : arena.rowOf(entry)
    const target = renderer.getRenderTarget()
    const shadow = purpose === 'depth' || purpose === 'distance'
    u.uArena.value = arena.texture
    u.uLayerRows.value = [2 ** arena.shift, 2 ** -arena.shift]
    u.uNumbers.value = Float32Array.from(source.numbers, rowOf)
    u.uWords.value = Uint32Array.from(source.words)
    u.uMesh.value = meshes.texture
    u.uBatch.value = meshes.batches[tier].layout
    u.uLevels.value = [shapes.family.levels, shapes.firstLevel, shapes.levels]
    u.uAnchor.value = shapes.family.anchor ?? 0
    u.uDraw.value = [+!!chunks, draw.first, count, this.stride]
    u.uCount.value = picture.display.count
    u.uLists.value = [rowOf(items), rowOf(chunks), shadow ? 0.5 : blended ? 0 : OPAQUE]
    if (tier === SPRITE) {
      const antialiased = target ? target.samples > 0 : renderer.getContextAttributes()?.antialias
      u.uImpostors.value = meshes.impostors(radius)
      u.uSprites.value = [radius, antialiased ? 1 : 0]
    }
    meshes.select(tier, count)
  }

  /** Frees the GPU's memory. The next draw fills it again. */
  dispose(): void {
    this.arena.dispose()
    this.#materials.dispose()
    this.meshes?.dispose()
    this.meshes = this.#picture = undefined
    this.#lists.clear()
  }
}
