import { DoubleSide, type IUniform, type Material } from 'three'
import { adaptMaterial, followSource } from '../../draw/adapt-material.js'
import type { Shading } from '../../draw/mark-view.js'
import { MaterialCache } from '../../draw/material-cache.js'
import { ownMaterial } from '../../draw/own-material.js'
import { STOCK_MATERIALS } from '../../draw/stock-materials.js'
import type { Program } from './surface-program.js'
import { adaptationOf, leanShaders } from './surface-shader.js'

type OwnPurpose = Shading | 'depth' | 'distance'

/** Playback goes to and fro between a few kinds of display, each of which may cast shadows. */
const MOST_KEPT = 16

/** Makes a surface's materials when they are first needed. All share one set of uniforms. */
export class SurfaceMaterials {
  readonly #uniforms: Record<string, IUniform>
  readonly #kept = new MaterialCache<Material>(MOST_KEPT)

  constructor(uniforms: Record<string, IUniform>) {
    this.#uniforms = uniforms
  }

  /** A material for the picture, for a shadow, or for a pass that brings one of its own. */
  get(program: Program, purpose: OwnPurpose | Material): Material {
    const code = program.defines + program.rows
    let material: Material
    if (typeof purpose === 'string') {
      material = this.#kept.get(purpose + code, () => this.#create(program, purpose))
    } else {
      const adapt = () => adaptMaterial(purpose, adaptationOf(program, false), this.#uniforms)
      material = followSource(this.#kept.get(purpose.uuid + code, adapt), purpose)
    }
    material.side = DoubleSide
    material.forceSinglePass = true
    // In a shadow map the offset keeps a surface, which has no thickness, from shading itself.
    material.polygonOffset = program.recedes || purpose === 'depth'
    material.polygonOffsetFactor = material.polygonOffsetUnits = purpose === 'depth' ? 2 : 1
    return material
  }

  dispose(): void {
    this.#kept.dispose()
  }

  #create(program: Program, purpose: OwnPurpose): Material {
    const uniforms = this.#uniforms
    const blending = { transparent: program.blended, depthWrite: !program.blended }
    if (purpose !== 'headlight' && purpose !== 'none') {
      const stock = Object.assign(STOCK_MATERIALS[purpose](), purpose === 'scene' && blending)
      if (purpose === 'depth') stock.onBeforeCompile = packOffsetDepth
      return adaptMaterial(stock, adaptationOf(program, purpose === 'scene'), uniforms)
    }
    const shaders = leanShaders(program, purpose === 'headlight')
    return ownMaterial({ ...shaders, ...blending, uniforms })
  }
}

/** Three 0.180 packs a depth of its own into a shadow map's colour, which leaves the offset out. */
function packOffsetDepth(shaders: { fragmentShader: string }): void {
  const packed = /packDepthToRGBA\(\s*fragCoordZ\s*\)/
  shaders.fragmentShader = shaders.fragmentShader.replace(packed, 'packDepthToRGBA(gl_FragCoord.z)')
}
