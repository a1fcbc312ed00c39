import { Object3D, type Camera } from 'three'

/** An object that calls a function each time that a camera renders it, before three lists its children. */
export class RenderHook extends Object3D {
  // Three calls `update` on an LOD as it walks the scene. No other hook comes so early.
  readonly isLOD = true
  readonly autoUpdate = true
  readonly update: (camera: Camera) => void

  constructor(update: (camera: Camera) => void) {
    super()
    this.update = update
    this.layers.enableAll()
  }
}
