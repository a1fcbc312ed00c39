import { Quaternion, Ray, Vector3 } from 'three'
import {
  levelOf,
  meshesOf,
  missingGeometry,
  type RowSample,
  type ShapeGeometry,
  type ShapesInUse,
} from '#core'

/** Intersects a ray with the exact triangles of one glyph after another. */
export class GlyphIntersector {
  readonly #shapes: ShapesInUse
  readonly #meshes: ShapeGeometry[]
  readonly #deformed: Float32Array
  /** A point, its normal and its mark, as a deformation takes them. */
  readonly #vertex = new Float64Array(7)
  readonly #ray = new Ray()
  readonly #rotation = new Quaternion()
  readonly #scale = new Vector3()
  readonly #corners = [new Vector3(), new Vector3(), new Vector3()]
  readonly #point = new Vector3()

  constructor(shapes: ShapesInUse) {
    this.#shapes = shapes
    this.#meshes = meshesOf(shapes, 0)
    this.#deformed = new Float32Array(shapes.deformation ? this.#meshes[0].positions.length : 0)
  }

  /** The distance to the first accepted front face, in lengths of the ray's direction, or Infinity. */
  hit(ray: Ray, glyph: RowSample, accept: (along: number) => boolean): number {
    const { family, firstLevel } = this.#shapes
    const widest = Math.max(glyph.scale[0], glyph.scale[1], glyph.scale[2])
    if (!(widest > 0)) return Infinity
    // A glyph that is flat along one axis still shows its faces.
    const scale = this.#scale.fromArray(glyph.scale).clampScalar(widest * 1e-6, Infinity)
    const inverseRotation = this.#rotation.fromArray(glyph.quaternion).conjugate()
    const local = this.#ray.copy(ray)
    local.origin
      .sub(this.#point.fromArray(glyph.position))
      .applyQuaternion(inverseRotation)
      .divide(scale)
    local.origin.y += family.anchor ?? 0
    const localLength = local.direction.applyQuaternion(inverseRotation).divide(scale).length()
    local.direction.divideScalar(localLength)

    const level = Math.max(
      0,
      Math.min(this.#meshes.length - 1, levelOf(glyph.shape, family.levels) - firstLevel),
    )
    const mesh = glyph.shape < 0 ? missingGeometry() : this.#meshes[level]
    const positions = glyph.shape < 0 ? mesh.positions : this.#deform(mesh.positions, glyph)
    const [a, b, c] = this.#corners
    let nearest = Infinity
    for (let i = 0; i < mesh.indices.length; i += 3) {
      a.fromArray(positions, 3 * mesh.indices[i])
      b.fromArray(positions, 3 * mesh.indices[i + 1])
      c.fromArray(positions, 3 * mesh.indices[i + 2])
      if (!local.intersectTriangle(a, b, c, true, this.#point)) continue
      const along = this.#point.distanceTo(local.origin) / localLength
      if (along < nearest && accept(along)) nearest = along
    }
    return nearest
  }

  #deform(positions: Float32Array, { parameters }: RowSample): Float32Array {
    const { deformation } = this.#shapes
    if (!deformation) return positions
    const vertex = this.#vertex
    for (let i = 0; i < positions.length; i += 3) {
      for (let k = 0; k < 3; k++) vertex[k] = positions[i + k]
      deformation.apply(vertex, parameters)
      for (let k = 0; k < 3; k++) this.#deformed[i + k] = vertex[k]
    }
    return this.#deformed
  }
}
