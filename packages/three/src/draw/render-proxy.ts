import {
  Box3,
  BufferGeometry,
  Mesh,
  RawShaderMaterial,
  Sphere,
  type Camera,
  type Material,
  type Object3D,
  type Scene,
  type WebGLRenderer,
} from 'three'
import { checkRenderer } from '../gpu/three-internals.js'
import { isAdaptable } from './adapt-material.js'
import type { MarkHost } from './mark-view.js'

/** The moment in a render at which three has come to a proxy. */
export interface RenderCall {
  readonly renderer: WebGLRenderer
  readonly scene: Scene
  readonly camera: Camera
  readonly proxy: RenderProxy
  /** The material that a pass wants in place of the mark's own, as for depths, normals or a mask. */
  readonly replacement?: Material
}

/**
 * A mesh that draws nothing itself. It holds a place in three's render lists, and when three comes to
 * it, the mark issues its own draws, which it can choose only once it knows the camera and viewport.
 *
 * Effects take it for an ordinary mesh: they read whether its material is transparent, hide it, put
 * it on a layer or give it another material. So a mark must leave all of those to them.
 */
export class RenderProxy extends Mesh<BufferGeometry, Material> {
  /** Three sorts by the sphere's centre, and `Box3.setFromObject` reads the box. */
  boundingSphere = new Sphere()
  boundingBox = new Box3()
  /** The material that draws nothing. */
  readonly idle: Material
  #fieldLayers = this.layers.mask

  constructor(host: MarkHost, translucent: boolean, draw: (call: RenderCall) => void) {
    const nothing = 'void main() {}'
    const idle = new RawShaderMaterial({
      vertexShader: nothing,
      fragmentShader: nothing,
      transparent: translucent,
      depthWrite: !translucent,
    })
    super(new BufferGeometry(), idle)
    this.idle = idle
    this.frustumCulled = false
    this.matrixAutoUpdate = false
    this.onBeforeRender = (renderer) => host.guard(() => checkRenderer(renderer))
    this.onAfterRender = (renderer, scene, camera, _geometry, material) => {
      const replacement = material === idle ? undefined : material
      if (replacement && !isAdaptable(replacement)) return
      host.guard(() => draw({ renderer, scene, camera, proxy: this, replacement }))
    }
  }

  setBounds(box: Box3): void {
    this.boundingBox.copy(box).getBoundingSphere(this.boundingSphere)
  }

  /** Puts it in a view or takes it out. Hiding it would undo what an effect has done to `visible`. */
  setParent(view: Object3D | null): void {
    if (this.parent === view) return
    if (view) view.add(this)
    else this.removeFromParent()
    this.updateMatrixWorld(true)
  }

  /** Takes the changes to its field's layers, and keeps those that were made to it directly. */
  followLayers(mask: number): void {
    const changed = mask ^ this.#fieldLayers
    this.layers.mask = (this.layers.mask & ~changed) | (mask & changed)
    this.#fieldLayers = mask
  }

  override raycast(): void {
    // The field answers rays itself.
  }
}
