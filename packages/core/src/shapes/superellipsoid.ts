import { joinSurfaces, mapPoints, weld, type Point, type Surface } from './surface.js'
import { NORMAL } from './vertex.js'

/**
 * A point on a seam is moved this far into its own octant, so that its signs tell which side's
 * normal it takes.
 */
const SEAM_OFFSET = 2e-4
/** A sine or cosine below this belongs to a point on a seam, and counts as zero. */
const SEAM_THRESHOLD = 5e-3

/**
 * A sphere of diameter 1, cut along meridians and parallels with `steps` cuts in each right angle.
 * With `seams`, each octant has points of its own, so that a crease can have a normal on either
 * side; `superellipsoid` closes the gaps. `crowding` draws the cuts towards the middle of each
 * right angle, where a pinched shape bends most.
 */
export function uvSphere(steps: number, seams: boolean, crowding = 0): Surface {
  const sine = (step: number) => {
    const angle = (step * Math.PI) / 2 / steps
    return Math.sin(angle + crowding * Math.sin(4 * angle))
  }
  const inside = (value: number) => Math.max(value / 2, seams ? SEAM_OFFSET : 0)
  const points: Point[] = []
  const triangles: number[] = []
  const pole = steps * (steps + 1)
  for (let row = 0; row < steps; row++) {
    for (let column = 0; column <= steps; column++) {
      const ring = sine(steps - row)
      const [x, z] = [ring * sine(column), ring * sine(steps - column)]
      const a = points.push([inside(x), inside(sine(row)), inside(z)]) - 1
      const [b, c, d] = [a + 1, a + steps + 2, a + steps + 1]
      if (column === steps) continue
      if (row === steps - 1) triangles.push(a, b, pole)
      // Diagonals mirror each other about the octant's middle, as the shape does.
      else triangles.push(...(2 * column < steps ? [a, b, c, a, c, d] : [a, b, d, b, c, d]))
    }
  }
  points.push([inside(0), 0.5, inside(0)])
  const octants = Array.from({ length: 8 }, (_, octant) => {
    const [i, j, k] = [1, 2, 4].map((bit) => (octant & bit ? -1 : 1))
    const wound = i * j * k > 0 ? triangles : [...triangles].reverse()
    return mapPoints({ points, triangles: wound }, ([x, y, z]) => [i * x, j * y, k * z])
  })
  return seams ? joinSurfaces(octants) : weld(joinSurfaces(octants))
}

/**
 * Moves a point of `uvSphere` onto Barr's superellipsoid about y, and writes a normal of any
 * length. `profile` is the exponent from pole to pole and `section` that around the axis: near 0 is
 * square, 1 round, 2 a diamond, and more is pinched.
 */
export function superellipsoid(vertex: Float64Array, profile: number, section: number): void {
  const ring = 2 * Math.sqrt(vertex[0] ** 2 + vertex[2] ** 2)
  const x = (2 * vertex[0]) / Math.max(ring, 1e-9)
  const z = (2 * vertex[2]) / Math.max(ring, 1e-9)
  const y = 2 * vertex[1]
  const radius = positionFactor(ring, profile)
  const radialNormal = normalFactor(ring, profile)
  vertex[0] = radius * positionFactor(x, section) * 0.5
  vertex[1] = positionFactor(y, profile) * 0.5
  vertex[2] = radius * positionFactor(z, section) * 0.5
  vertex[NORMAL] = radialNormal * normalFactor(x, section)
  vertex[NORMAL + 1] = normalFactor(y, profile)
  vertex[NORMAL + 2] = radialNormal * normalFactor(z, section)
}

function positionFactor(value: number, exponent: number): number {
  return Math.abs(value) < SEAM_THRESHOLD ? 0 : Math.sign(value) * Math.abs(value) ** exponent
}

function normalFactor(value: number, exponent: number): number {
  return Math.sign(value) * Math.max(Math.abs(value), SEAM_THRESHOLD) ** (2 - exponent)
}

/**
 * `superellipsoid` in GLSL. It divides by the point's powers to get the normal's, which saves a
 * `pow`.
 */
export function superellipsoidGlsl(): string {
  return /* glsl */ `
void superellipsoid(inout vec3 point, out vec3 normal, float profile, float section) {
  float ring = 2.0 * length(point.xz);
  vec4 angles = vec4(2.0 * point.xz / max(ring, 1e-9), ring, 2.0 * point.y);
  vec4 size = max(abs(angles), ${SEAM_THRESHOLD});
  vec4 power = pow(size, vec4(section, section, profile, profile));
  vec4 reach = sign(angles) * step(${SEAM_THRESHOLD}, abs(angles)) * power;
  vec4 slope = sign(angles) * size * size / power;
  point = 0.5 * vec3(reach.z * reach.x, reach.w, reach.z * reach.y);
  normal = vec3(slope.z * slope.x, slope.w, slope.z * slope.y);
}`
}
