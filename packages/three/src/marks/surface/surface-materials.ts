import {
  DoubleSide,
  MeshDepthMaterial,
  MeshDistanceMaterial,
  MeshStandardMaterial,
  RGBADepthPacking,
  type IUniform,
  type Material,
} from 'three'
import { adaptMaterial, followSource } from '../../draw/adapt-material.js'
import type { Shading } from '../../draw/mark-view.js'
import { MaterialCache } from '../../draw/material-cache.js'
import { ownMaterial } from '../../draw/own-material.js'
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
    // Faces give way a little to the lines, wires and flat glyphs that lie on them.
    material.polygonOffset = !program.wired
    material.polygonOffsetFactor = material.polygonOffsetUnits = purpose === 'depth' ? 2 : 1
    return material
  }

  dispose(): void {
    this.#kept.dispose()
  }

  #create(program: Program, purpose: OwnPurpose): Material {
    const uniforms = this.#uniforms
    const adapt = (stock: Material) =>
      adaptMaterial(stock, adaptationOf(program, purpose === 'scene'), uniforms)
    if (purpose === 'depth') return adapt(new MeshDepthMaterial({ depthPacking: RGBADepthPacking }))
    if (purpose === 'distance') return adapt(new MeshDistanceMaterial())
    const blending = { transparent: program.blended, depthWrite: !program.blended }
    if (purpose === 'scene') return adapt(new MeshStandardMaterial({ roughness: 0.6, ...blending }))
    const shaders = leanShaders(program, purpose === 'headlight')
    return ownMaterial({ ...shaders, ...blending, uniforms })
  }
}
