import {
  BufferAttribute,
  DataTexture,
  InstancedBufferGeometry,
  RGBAIntegerFormat,
  UnsignedIntType,
} from 'three'
import { spriteShapesOf, type Coarseness, type ShapesInUse } from '#core'
import { takeImpostors, type Impostors } from './impostors.js'
import { mergeLevels } from './merge-levels.js'
import type { MeshKind } from './mesh-shader.js'

/** How finely a glyph is drawn: a mesh of some coarseness, or a sprite. */
export type Tier = Coarseness | typeof SPRITE
export const SPRITE = 3

/** About how many indices one hardware instance has. An instance has a cost of its own. */
const BATCH_INDICES = 2 ** 15
const SPRITE_BATCH = 2 ** 13
const TEXTURE_WIDTH = 2048

/** The part of the index buffer that draws a batch of glyphs at one tier. */
export interface Batch {
  readonly start: number
  /** Indices for each glyph, and glyphs in the batch. */
  readonly indices: number
  readonly slots: number
  /** An index holds a slot of the batch in its high bits, and a vertex of the mesh under this mask. */
  readonly vertexMask: number
  /** Where the mesh starts in the texture. */
  readonly firstTexel: number
  /** How many of its vertices all levels have. The others belong to one level each. */
  readonly sharedVertices: number
  readonly kind?: MeshKind
}

/** A family's meshes on the GPU: a texture of vertices, and a geometry that is only indices. */
export class MeshSet {
  readonly shapes: ShapesInUse
  readonly shadowed: boolean
  readonly geometry = new InstancedBufferGeometry()
  /** A sprite is one vertex, so this has not even indices. */
  readonly spriteGeometry = new InstancedBufferGeometry()
  readonly texture: DataTexture
  /** By tier: the exact mesh alone, or all four. */
  readonly batches: Batch[] = []
  #impostors?: Impostors

  constructor(shapes: ShapesInUse, coarse: boolean, shadowed: boolean) {
    this.shapes = shapes
    this.shadowed = shadowed
    const meshes = (coarse ? ([0, 1, 2] as const) : ([0] as const)).map((c) =>
      mergeLevels(shapes, c, shadowed),
    )
    const slotsOf = (indices: number) => Math.max(1, Math.floor(BATCH_INDICES / indices))
    const total = meshes.reduce(
      (sum, { indices }) => sum + indices.length * slotsOf(indices.length),
      0,
    )
    const index = new Uint32Array(total)
    const texels = meshes.reduce((sum, mesh) => sum + mesh.texels.length / 4, 0)
    const height = Math.ceil(texels / TEXTURE_WIDTH)
    const words = new Uint32Array(4 * TEXTURE_WIDTH * height)

    let [at, texel] = [0, 0]
    for (const { indices, vertices, shared, texels: own, ...kind } of meshes) {
      const bits = Math.ceil(Math.log2(vertices))
      const slots = slotsOf(indices.length)
      const layout = { vertexMask: 2 ** bits - 1, firstTexel: texel, sharedVertices: shared }
      this.batches.push({ start: at, indices: indices.length, slots, ...layout, kind })
      for (let slot = 0; slot < slots; slot++) {
        for (const vertex of indices) index[at++] = (slot << bits) | vertex
      }
      words.set(own, 4 * texel)
      texel += own.length / 4
    }
    if (coarse) {
      const layout = { vertexMask: 0, firstTexel: 0, sharedVertices: 0 }
      this.batches.push({ start: 0, indices: 1, slots: SPRITE_BATCH, ...layout })
    }
    this.geometry.setIndex(new BufferAttribute(index, 1))
    this.texture = new DataTexture(words, TEXTURE_WIDTH, height, RGBAIntegerFormat, UnsignedIntType)
    this.texture.needsUpdate = true
    this.select(0, 0)
  }

  /** The pictures that sprites show, taken when they are first needed. */
  get impostors(): Impostors {
    const { shapes } = this
    const isMirrored = shapes.deformation?.sprites?.isMirrored
    return (this.#impostors ??= takeImpostors(spriteShapesOf(shapes), isMirrored))
  }

  /** Sets the geometry to draw so many glyphs at a tier. */
  select(tier: Tier, count: number): void {
    const { start, indices, slots } = this.batches[tier]
    const geometry = tier === SPRITE ? this.spriteGeometry : this.geometry
    geometry.setDrawRange(start, indices * Math.min(count, slots))
    geometry.instanceCount = Math.ceil(count / slots)
  }

  dispose(): void {
    this.geometry.dispose()
    this.spriteGeometry.dispose()
    this.texture.dispose()
    this.#impostors?.texture.dispose()
  }
}
