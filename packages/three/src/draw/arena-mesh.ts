import { Box3, BufferGeometry, Mesh, Sphere, type Material } from 'three'

/** A mesh whose vertices come from the arena. Three cannot measure those, so it is told the bounds. */
export class ArenaMesh<Surface extends Material> extends Mesh<BufferGeometry, Surface> {
  /** Three sorts by the sphere's centre, and `Box3.setFromObject` reads the box. */
  boundingSphere = new Sphere()
  boundingBox = new Box3()

  constructor(material: Surface, geometry = new BufferGeometry()) {
    super(geometry, material)
    this.frustumCulled = false
    this.matrixAutoUpdate = false
    this.visible = false
  }

  setBounds(box: Box3): void {
    this.boundingBox.copy(box).getBoundingSphere(this.boundingSphere)
  }

  override raycast(): void {
    // The field answers rays itself.
  }
}
