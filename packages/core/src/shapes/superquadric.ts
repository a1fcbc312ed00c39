import { cachedFamily, cachedGeometry } from './cache.js'
import { withEqualArea, type EqualAreaOptions } from './equal-area.js'
import type { Coarseness, ShapeFamily, ShapeGeometry, SpriteTable } from './family.js'
import { deformedMesh, deformSurface, smoothMesh } from './mesh.js'
import { checkLevels, valueOfLevel, toParameters } from './options.js'
import { gridIndexGlsl, shapeGrid } from './shape-grid.js'
import { uvSphere, superellipsoid, superellipsoidGlsl } from './superellipsoid.js'
import { areaOf, scaleToArea, unit, type Surface } from './surface.js'
import { MARK, normalizeNormal } from './vertex.js'

/** What `superquadricGeometry` takes. */
export interface SuperquadricOptions {
  /**
   * From a pinched star at 0, through a diamond at 1/3 and a sphere at 13/21, to a cube at 1. Two
   * numbers shape the profile, seen from the side, and the section, seen from above.
   * @default 13/21
   */
  value?: number | readonly [profile: number, section: number]
}

/** The value at which the superquadric is a sphere. */
const SPHERE_VALUE = 13 / 21

// Steps look even when the outline moves evenly. Along its diagonal the outline lies at
// 2^(−exponent/2), so that distance is made linear in the value. These two coefficients put the
// diamond and the sphere on the 8th and the 14th of 22 levels.
const BULGE_AT_ZERO = 0.25837542194936125
const BULGE_RATE = 0.7248737341529163

/** A superquadric, from star to cube. Memoized. */
export function superquadricGeometry({
  value = SPHERE_VALUE,
}: SuperquadricOptions = {}): ShapeGeometry {
  const parameters = toParameters("Superquadric's value", value, 2, SPHERE_VALUE)
  return cachedGeometry(['superquadric', ...parameters], () =>
    deformedMesh(uvSphere(8, true), apply, parameters),
  )
}

/** Steps (default 22) from star to cube. Two variables shape the profile and the section. */
export function superquadricFamily(
  options: EqualAreaOptions & { levels?: number } = {},
): ShapeFamily {
  const { levels = 22 } = options
  checkLevels('Superquadric', levels)
  const family = cachedFamily(['superquadric', levels], () => {
    // With fewer than 3 steps a cube is shaded like a sphere, so there is one coarse mesh only.
    const exactSphere = uvSphere(6, true)
    const coarseSphere = uvSphere(3, true)
    const meshAt = (value: number, coarseness: Coarseness) => {
      const exact = deformSurface(exactSphere, apply, [value, value])
      if (!coarseness) return smoothMesh(exact, exact.normals)
      const coarse = deformSurface(coarseSphere, apply, [value, value])
      return smoothMesh(scaleToArea(coarse, areaOf(exact)), coarse.normals)
    }
    return {
      name: 'superquadric',
      levels,
      value: SPHERE_VALUE,
      geometry: (level, coarseness) => meshAt(valueOfLevel(level, levels), coarseness),
      deformation: {
        parameters: 2,
        names: ['profile', 'section'],
        rest: SPHERE_VALUE,
        mesh,
        glsl: glsl(),
        apply,
        sprites: spriteTable(),
      },
    }
  })
  return withEqualArea(family, options)
}

function mesh(coarseness: Coarseness): ShapeGeometry {
  return cachedGeometry(['seamed globe', Math.sign(coarseness)], () => {
    const surface = globe(coarseness)
    return smoothMesh(surface, surface.points.map(unit))
  })
}

function globe(coarseness: Coarseness): Surface {
  return coarseness ? uvSphere(4, true, 0.1) : uvSphere(6, true)
}

function spriteTable(): SpriteTable {
  // Half a step moves the outline of the largest sprite by about a third of a pixel.
  const steps = 10
  return {
    isMirrored: true,
    shapes() {
      const sphere = globe(1)
      return shapeGrid(steps, (...values) => deformedMesh(sphere, apply, values))
    },
    glsl: /* glsl */ `
void chooseShapes(float p[2], out float shapes[1], inout vec3 sides) {
  shapes[0] = ${gridIndexGlsl(steps, 'vec2(p[0], p[1])')};
}`,
  }
}

function exponentOf(value: number): number {
  return -2 * Math.log2(BULGE_AT_ZERO + BULGE_RATE * Math.min(1, Math.max(0, value)))
}

function apply(vertex: Float64Array, parameters: ArrayLike<number>): void {
  superellipsoid(vertex, exponentOf(parameters[0]), exponentOf(parameters[1]))
  normalizeNormal(vertex)
  vertex[MARK] = 0
}

function glsl(): string {
  return /* glsl */ `${superellipsoidGlsl()}
void deform(inout vec3 point, out vec3 normal, out float mark, float p[2]) {
  vec2 exponents = -2.0 * log2(${BULGE_AT_ZERO} + ${BULGE_RATE} * clamp(vec2(p[0], p[1]), 0.0, 1.0));
  superellipsoid(point, normal, exponents.x, exponents.y);
  normal = normalize(normal);
  mark = 0.0;
}`
}
