import { Box3, BufferGeometry, Mesh, Object3D, type Material } from 'three'

/** Like a mark's own geometry, it has no attributes. Three's choice of program depends on those. */
const NO_GEOMETRY = new BufferGeometry()

/**
 * Hidden meshes that hold the materials that a mark may draw with, so that `renderer.compile` finds
 * them. A material is made only when something asks for it.
 */
export class MaterialStubs extends Object3D {
  #makers: readonly (() => Material)[] = []

  constructor() {
    super()
    this.visible = false
  }

  set(makers: readonly (() => Material)[]): void {
    this.#makers = makers
    this.remove(...this.children.slice(makers.length))
    for (let index = this.children.length; index < makers.length; index++) {
      const stub = Object.assign(new Mesh(NO_GEOMETRY), { boundingBox: new Box3(), raycast() {} })
      stub.layers.disableAll()
      // An effect that swaps the materials of all meshes has nothing to gain from these.
      const material = { get: () => this.#makers[index]?.(), set() {} }
      this.add(Object.defineProperty(stub, 'material', material))
    }
  }
}
