import {
  MeshDepthMaterial,
  MeshDistanceMaterial,
  MeshStandardMaterial,
  RGBADepthPacking,
  ShaderMaterial,
  type IUniform,
  type Material,
} from 'three'
import type { Shading } from '../../draw/mark-view.js'
import { MaterialCache } from '../../draw/material-cache.js'
import { SPRITE, type Tier } from './mesh-set.js'
import { leanShaders, patchShaders, type Program } from './mesh-shader.js'
import { spriteShaders } from './sprite-shader.js'

/** What a material is for: the picture, or the shadow of a directional or of a point light. */
export type Purpose = Shading | 'depth' | 'distance'

/** The materials of three that are patched to draw glyphs. */
const STOCK = {
  scene: () => new MeshStandardMaterial({ roughness: 0.6 }),
  // Three 0.180 reads a shadow map's depth from its colour. Newer versions ignore the colour.
  depth: () => new MeshDepthMaterial({ depthPacking: RGBADepthPacking }),
  distance: () => new MeshDistanceMaterial(),
}

/** Playback alternates between a few kinds of display, and each needs a material for each tier. */
const MOST_KEPT = 32

/** Makes a field's materials when they are first drawn with. All share one set of uniforms. */
export class Materials {
  readonly #uniforms: Record<string, IUniform>
  readonly #kept = new MaterialCache<Material>(MOST_KEPT)

  constructor(uniforms: Record<string, IUniform>) {
    this.#uniforms = uniforms
  }

  /**
   * Three sends a material's uniforms only when it changes to that material, so each tier has one
   * of its own. Materials that differ only in that share their program.
   */
  get(program: Program, purpose: Purpose, tier: Tier): Material {
    const key = JSON.stringify([purpose, tier, program])
    const material = this.#kept.get(key, () => this.#create(program, purpose, tier === SPRITE))
    material.transparent = program.blended
    material.depthWrite = !program.blended

    return material
  }

  dispose(): void {
    this.#kept.dispose()
  }

  #create(program: Program, purpose: Purpose, sprite: boolean): Material {
    const uniforms = this.#uniforms
    if (purpose === 'headlight' || purpose === 'none') {
      const lit = purpose === 'headlight'
      const shaders = sprite ? spriteShaders(program, lit) : leanShaders(program, lit)
      return new ShaderMaterial({ ...shaders, uniforms, clipping: !sprite, toneMapped: false })
    }
    const material = STOCK[purpose]()
    material.onBeforeCompile = (shaders) => {
      patchShaders(shaders, program)
      Object.assign(shaders.uniforms, uniforms)
    }
    material.customProgramCacheKey = () => JSON.stringify(program)
    return material
  }
}
