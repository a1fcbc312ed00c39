import { cachedFamily, cachedGeometry } from './cache.js'
import { withEqualArea, type EqualAreaOptions } from './equal-area.js'
import type { Coarseness, ShapeFamily, ShapeGeometry, SpriteTable } from './family.js'
import { deformedMesh, smoothMesh } from './mesh.js'
import { checkLevels, valueOfLevel, toParameters } from './options.js'
import { geodesic, convexHull } from './polyhedra.js'
import { dot, mapPoints, scaleVector, unit, type Surface } from './surface.js'
import { MARK, NORMAL, normalizeNormal } from './vertex.js'

/** What `blobGeometry` takes. */
export interface BlobOptions {
  /**
   * The length of all lobes, or of up to 14 in turn, from 0 (no lobe) to 1.
   * @default 1
   */
  value?: number | ArrayLike<number>
}

/** One of a blob's lobes. */
export interface BlobLobe {
  /** Where it points, as seen from +z with +y up. */
  readonly name: string
  /** Its unit vector. */
  readonly direction: readonly [x: number, y: number, z: number]
}

/** Each component of a unit vector towards a corner of the cube: 1 / √3. */
const DIAGONAL = 0.5773502691896258

/** The lobes in the order that variables take them: those in the outline first, the hidden last. */
export const BLOB_LOBES: readonly BlobLobe[] = [
  { name: 'top', direction: [0, 1, 0] },
  { name: 'right', direction: [1, 0, 0] },
  { name: 'bottom', direction: [0, -1, 0] },
  { name: 'left', direction: [-1, 0, 0] },
  { name: 'front top left', direction: [-DIAGONAL, DIAGONAL, DIAGONAL] },
  { name: 'front bottom right', direction: [DIAGONAL, -DIAGONAL, DIAGONAL] },
  { name: 'back top right', direction: [DIAGONAL, DIAGONAL, -DIAGONAL] },
  { name: 'back bottom left', direction: [-DIAGONAL, -DIAGONAL, -DIAGONAL] },
  { name: 'front', direction: [0, 0, 1] },
  { name: 'front bottom left', direction: [-DIAGONAL, -DIAGONAL, DIAGONAL] },
  { name: 'front top right', direction: [DIAGONAL, DIAGONAL, DIAGONAL] },
  { name: 'back top left', direction: [-DIAGONAL, DIAGONAL, -DIAGONAL] },
  { name: 'back bottom right', direction: [DIAGONAL, -DIAGONAL, -DIAGONAL] },
  { name: 'back', direction: [0, 0, -1] },
]

/**
 * The index of the lobe at each corner of the cube. Bits 1, 2 and 4 of a corner's number are set
 * where x, y and z are positive.
 */
const CORNER_LOBES = [7, 12, 11, 6, 9, 5, 4, 10]
/** The index of the lobe on each face of the cube: −x, +x, −y, +y, −z, +z. */
const FACE_LOBES = [3, 1, 2, 0, 13, 8]

/** The radius of a blob without lobes. A whole lobe reaches 0.5. */
const CORE_RADIUS = 0.2
/**
 * The cosine of the angle at which a lobe ends. It keeps a corner's lobe within its octant and the
 * faces' lobes apart, so that at most two lobes move any point, and no lobe changes another's
 * length.
 */
const LOBE_EDGE_COSINE = 0.82
/** The scale at which a coarse blob covers as many pixels as the exact one. */
const COARSE_SCALE = 1.12

/** A blob with lobes of the given lengths. Memoized. */
export function blobGeometry({ value = 1 }: BlobOptions = {}): ShapeGeometry {
  const lengths = toParameters("BlobShape's value", value, BLOB_LOBES.length, 0)
  return cachedGeometry(['blob', ...lengths], () => deformedMesh(baseSphere(0), apply, lengths))
}

/** Blobs with one lobe for each variable. One variable sets all lobes, in `levels` (default 10) steps. */
export function blobFamily(options: EqualAreaOptions & { levels?: number } = {}): ShapeFamily {
  const { levels = 10 } = options
  checkLevels('BlobShape', levels)
  const family = cachedFamily(['blob', levels], () => {
    const spheres: Surface[] = []
    const sphereAt = (coarseness: Coarseness) => (spheres[coarseness] ??= baseSphere(coarseness))
    return {
      name: 'blob',
      levels,
      value: 1,
      geometry: (level, coarseness) =>
        deformedMesh(
          sphereAt(coarseness),
          apply,
          BLOB_LOBES.map(() => valueOfLevel(level, levels)),
        ),
      deformation: {
        parameters: BLOB_LOBES.length,
        names: BLOB_LOBES.map((lobe) => lobe.name),
        rest: 0,
        mesh: (coarseness) =>
          cachedGeometry(['blob mesh', coarseness], () =>
            smoothMesh(sphereAt(coarseness), sphereAt(coarseness).points.map(unit)),
          ),
        glsl: glsl(),
        apply,
        sprites: spriteTable(),
      },
    }
  })
  return withEqualArea(family, options)
}

/**
 * A sphere with a vertex at the tip of every lobe. A coarse mesh cuts more off the lobes' sides, so
 * its other vertices start further out to make up for that. The tips are not moved, because they
 * show the values.
 */
function baseSphere(coarseness: Coarseness): Surface {
  const tips = BLOB_LOBES.map((lobe) => lobe.direction)
  // With fewer than 4 parts, neighbouring lobes run together.
  return mapPoints(geodesic(convexHull(tips), coarseness ? 4 : 7), (point) =>
    !coarseness || tips.some((tip) => dot(tip, point) > 0.499)
      ? point
      : scaleVector(point, COARSE_SCALE),
  )
}

/**
 * A sprite is the union of one picture for each variable, which shows that variable's lobe at one of
 * a few lengths. The first lobe's pictures show the core as well.
 */
function spriteTable(): SpriteTable {
  // A whole lobe is five texels of a picture.
  const steps = 7
  const shapesOf = ({ direction }: BlobLobe, lobe: number) => {
    const { points, triangles } = baseSphere(1)
    const isOnLobe = (corner: number) =>
      dot(direction, unit(points[triangles[corner]])) > LOBE_EDGE_COSINE
    const kept = triangles.filter(
      (_, i) => lobe === 0 || [0, 1, 2].some((k) => isOnLobe(i - (i % 3) + k)),
    )
    return Array.from({ length: steps }, (_, step) => {
      const lengths = BLOB_LOBES.map((_, k) => (k === lobe ? valueOfLevel(step, steps) : 0))
      return deformedMesh({ points, triangles: kept }, apply, lengths)
    })
  }
  return {
    hasParts: true,
    shapes: (variables) => BLOB_LOBES.slice(0, variables).flatMap(shapesOf),
    glsl: /* glsl */ `
void chooseShapes(float p[14], out float shapes[PARTS], inout vec3 sides) {
  for (int k = 0; k < PARTS; k++) shapes[k] = float(${steps} * k) + round(clamp(p[k], 0.0, 1.0) * ${steps - 1}.0);
}`,
  }
}

/** The surface is |x| = radius(x / |x|), and its normal is that equation's gradient. */
function apply(vertex: Float64Array, parameters: ArrayLike<number>): void {
  const length = Math.sqrt(vertex[0] ** 2 + vertex[1] ** 2 + vertex[2] ** 2)
  let corner = 0
  let axis = 0
  for (let i = 0; i < 3; i++) {
    vertex[i] /= length
    vertex[NORMAL + i] = 0
    if (vertex[i] >= 0) corner += 1 << i
    if (Math.abs(vertex[i]) > Math.abs(vertex[axis])) axis = i
  }
  const face = 2 * axis + (vertex[axis] >= 0 ? 1 : 0)
  const height =
    addLobe(vertex, CORNER_LOBES[corner], parameters) +
    addLobe(vertex, FACE_LOBES[face], parameters)
  for (let i = 0; i < 3; i++) {
    vertex[NORMAL + i] += (CORE_RADIUS + height) * vertex[i]
    vertex[i] *= CORE_RADIUS + 2 * length * height
  }
  normalizeNormal(vertex)
  vertex[MARK] = 0
}

/** Gives a lobe's height in the direction `vertex[0…2]`, and tilts the normal down its slope. */
function addLobe(vertex: Float64Array, lobe: number, parameters: ArrayLike<number>): number {
  const { direction } = BLOB_LOBES[lobe]
  const cosine = vertex[0] * direction[0] + vertex[1] * direction[1] + vertex[2] * direction[2]
  const nearness = Math.max(0, (cosine - LOBE_EDGE_COSINE) / (1 - LOBE_EDGE_COSINE))
  const length = (0.5 - CORE_RADIUS) * Math.min(1, Math.max(0, parameters[lobe]))
  const slope = (2 * length * nearness) / (1 - LOBE_EDGE_COSINE)
  for (let i = 0; i < 3; i++) vertex[NORMAL + i] += slope * (cosine * vertex[i] - direction[i])
  return length * nearness * nearness
}

function glsl(): string {
  const list = (lobes: number[], ...at: number[]) => at.map((i) => `p[${lobes[i]}]`).join(', ')
  return /* glsl */ `
void deform(inout vec3 point, out vec3 normal, out float mark, float p[14]) {
  vec3 ray = normalize(point);
  vec3 positive = step(0.0, ray);
  vec3 side = 2.0 * positive - 1.0;
  vec4 square = mix(vec4(${list(CORNER_LOBES, 0, 1, 2, 3)}), vec4(${list(CORNER_LOBES, 4, 5, 6, 7)}), positive.z);
  vec2 pair = mix(square.xy, square.zw, positive.y);
  vec3 faces = mix(vec3(${list(FACE_LOBES, 0, 2, 4)}), vec3(${list(FACE_LOBES, 1, 3, 5)}), positive);
  vec4 lengths = ${0.5 - CORE_RADIUS} * clamp(vec4(faces, mix(pair.x, pair.y, positive.x)), 0.0, 1.0);
  vec4 cosines = vec4(abs(ray), ${DIAGONAL} * dot(ray, side));
  vec4 nearness = max(cosines - ${LOBE_EDGE_COSINE}, 0.0) * ${1 / (1 - LOBE_EDGE_COSINE)};
  vec4 slopes = ${2 / (1 - LOBE_EDGE_COSINE)} * lengths * nearness;
  float height = dot(lengths, nearness * nearness);
  point = ${CORE_RADIUS} * ray + 2.0 * height * point;
  normal = normalize((${CORE_RADIUS} + height + dot(slopes, cosines)) * ray - side * (slopes.xyz + ${DIAGONAL} * slopes.w));
  mark = 0.0;
}`
}
