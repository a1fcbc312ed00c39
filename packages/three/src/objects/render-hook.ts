import { LOD, Object3D, type Camera } from 'three'

/**
 * An object that calls a function each time that a camera renders it, before three lists its
 * children. It is an `LOD`, since three tells no other kind of object so early.
 */
export class RenderHook extends LOD {
  readonly #onRender: (camera: Camera) => void

  constructor(onRender: (camera: Camera) => void) {
    super()
    this.#onRender = onRender
    this.layers.enableAll()
  }

  override update(camera: Camera): void {
    this.#onRender(camera)
  }

  /** What it holds exists only for drawing, so it is saved as an empty object. */
  override toJSON(...meta: Parameters<LOD['toJSON']>): ReturnType<LOD['toJSON']> {
    return new Object3D().toJSON(...meta) as ReturnType<LOD['toJSON']>
  }
}

/** Adds copies of an object's children to another, but for the hook, which each object makes itself. */
export function copyChildren(source: Object3D, target: Object3D): void {
  for (const child of source.children) if (!(child instanceof RenderHook)) target.add(child.clone())
}
