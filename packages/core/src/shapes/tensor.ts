import { checkChoice, checkNumber, refusal } from '../errors/checks.js'
import { decomposeTensor } from '../tensors/decompose.js'
import { cachedFamily, cachedGeometry } from './cache.js'
import type { Deformation, ShapeFamily, ShapeGeometry } from './family.js'
import { deformedMesh, deformSurface, smoothMesh, toPoints } from './mesh.js'
import { mapPoints, halfExtentOf, scaleVector, type Point, type Surface } from './surface.js'
import { boxDeformation, superquadricDeformation } from './tensor-deformations.js'

/** How a tensor is drawn. */
export interface TensorOptions {
  /**
   * Kindlmann's superquadric, an ellipsoid or a box.
   * @default 'superquadric'
   */
  kind?: 'superquadric' | 'ellipsoid' | 'box'
  /**
   * How soon a superquadric gets edges as eigenvalues part, from 0 (never) to 20.
   * @default 3
   */
  sharpness?: number
}

/** Glyphs stretched along a tensor's eigenvectors, and darkened where it is negative. */
export function tensorFamily(options: TensorOptions = {}): ShapeFamily {
  const { kind, sharpness } = settingsOf(options)
  return cachedFamily(['tensor', kind, sharpness], () => {
    const deformation = kind === 'box' ? boxDeformation() : superquadricDeformation(sharpness)
    return {
      name: 'tensor',
      levels: 1,
      sizedBy: 'tensor',
      geometry: (_, coarseness) =>
        deformedMesh(surfaceOf(deformation.mesh(coarseness)), deformation.apply, [1, 1, 1]),
      deformation,
    }
  })
}

/**
 * The glyph of one `tensor` (default: the identity) of 9 components, or 6 in the order xx, yy, zz,
 * xy, yz, xz. It is turned along the eigenvectors, and is 1 long if that fits the unit cube. Memoized.
 */
export function tensorGeometry(
  options: TensorOptions & { tensor?: ArrayLike<number> } = {},
): ShapeGeometry {
  const { tensor = [1, 1, 1, 0, 0, 0] } = options
  const { kind, sharpness } = settingsOf(options)
  const components = tensor?.length === 6 || tensor?.length === 9 ? Array.from(tensor) : [NaN]
  if (!components.every(Number.isFinite)) {
    const wanted = '9 finite numbers, or 6 in the order xx, yy, zz, xy, yz, xz'
    throw refusal("TensorShape's tensor", tensor, wanted)
  }
  return cachedGeometry(['tensor', kind, sharpness, ...components], () => {
    const { mesh, apply } = tensorFamily(options).deformation as Deformation
    const largest = Math.max(...components.map(Math.abs)) || 1
    const eigen = new Float64Array(12)
    decomposeTensor(
      components.map((value) => value / largest),
      0,
      components.length,
      eigen,
    )
    // The three eigenvalues come first, and then the three eigenvectors.
    const [values, u, v, w] = toPoints(eigen)
    const glyph = deformSurface(
      surfaceOf(mesh(0)),
      apply,
      scaleVector(values, 1 / Math.abs(values[0] || 1)),
    )
    const turn = ([x, y, z]: Point): Point => {
      const along = (axis: number) => x * u[axis] + y * v[axis] + z * w[axis]
      return [along(0), along(1), along(2)]
    }
    const turned = mapPoints(glyph, turn)
    const fit = Math.min(1, 0.5 / halfExtentOf(turned.points))
    return smoothMesh(
      mapPoints(turned, (point) => scaleVector(point, fit)),
      glyph.normals.map(turn),
    )
  })
}

function settingsOf({ kind = 'superquadric', sharpness = 3 }: TensorOptions) {
  checkChoice("TensorShape's kind", kind, ['superquadric', 'ellipsoid', 'box'])
  checkNumber("TensorShape's sharpness", sharpness, 0, 20)
  return { kind, sharpness: kind === 'superquadric' ? sharpness : 0 }
}

function surfaceOf({ positions, indices }: ShapeGeometry): Surface {
  return { points: toPoints(positions), triangles: Array.from(indices) }
}
