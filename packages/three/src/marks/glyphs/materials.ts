import type { IUniform, Material } from 'three'
import { adaptMaterial, followSource } from '../../draw/adapt-material.js'
import type { Shading } from '../../draw/mark-view.js'
import { MaterialCache } from '../../draw/material-cache.js'
import { ownMaterial } from '../../draw/own-material.js'
import { STOCK_MATERIALS } from '../../draw/stock-materials.js'
import type { Tier } from './mesh-set.js'
import { adaptationOf, leanShaders, type Program } from './mesh-shader.js'
import { spriteAdaptation, spriteShaders } from './sprite-shader.js'

/**
 * What a material is for: the picture, the shadow of a directional or of a point light, or a pass
 * that brings a material of its own.
 */
export type Purpose = Shading | 'depth' | 'distance' | Material

/** Playback alternates between a few kinds of display, and each needs a material for each tier. */
const MOST_KEPT = 48

/** Makes a field's materials when they are first needed. All share one set of uniforms. */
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
    if (typeof purpose !== 'string') {
      const adapt = () => adaptMaterial(purpose, adaptationOf(program, false), this.#uniforms)
      const key = JSON.stringify([purpose.uuid, tier, program])
      return followSource(this.#kept.get(key, adapt), purpose)
    }
    const key = JSON.stringify([purpose, tier, program])
    const material = this.#kept.get(key, () => this.#create(program, purpose))
    material.transparent = program.blended
    material.depthWrite = !program.blended
    material.alphaToCoverage = !!program.sprite?.smoothEdges && !program.blended
    return material
  }

  dispose(): void {
    this.#kept.dispose()
  }

  #create(program: Program, purpose: Exclude<Purpose, Material>): Material {
    const uniforms = this.#uniforms
    if (purpose !== 'headlight' && purpose !== 'none') {
      const adaptation = program.sprite
        ? spriteAdaptation(program)
        : adaptationOf(program, purpose === 'scene')
      return adaptMaterial(STOCK_MATERIALS[purpose](), adaptation, uniforms)
    }
    const lit = purpose === 'headlight'
    const shaders = program.sprite ? spriteShaders(program, lit) : leanShaders(program, lit)
    return ownMaterial({ ...shaders, uniforms })
  }
}
