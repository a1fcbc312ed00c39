import { checkChoice, checkNumber, refusal } from '../errors/checks.js'
import { decomposeTensor } from '../tensors/decompose.js'
import { cachedFamily, cachedGeometry } from './cache.js'
import type { Coarseness, Deformation, ShapeFamily, ShapeGeometry } from './family.js'
import { deformSurface, smoothMesh, toPoints } from './mesh.js'
import { box } from './polyhedra.js'
import { uvSphere, superellipsoid, superellipsoidGlsl } from './superellipsoid.js'
import {
  mapPoints,
  halfExtentOf,
  scaleVector,
  unit,
  weld,
  type Point,
  type Surface,
} from './surface.js'
import { MARK, NORMAL, normalizeNormal } from './vertex.js'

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

/** The least thickness, as a share of the length, so that a flat or linear tensor still shows. */
const MIN_THICKNESS = 0.06
/** The least exponent: at zero, triangles on the edges would collapse. */
const MIN_EXPONENT = 0.08
/** Keeps an eigenvalue that is zero but for rounding from being marked as negative. */
const ZERO_TOLERANCE = 1e-4
/** The cuts in each right angle of the sphere, at each coarseness. */
const SPHERE_STEPS = [6, 4, 3]
/** In `boxWithGaps`, only the coordinate across a point's own face is this large. */
const ON_FACE = 0.498

/** Glyphs stretched along a tensor's eigenvectors, and darkened where it is negative. */
export function tensorFamily(options: TensorOptions = {}): ShapeFamily {
  const { kind, sharpness } = settingsOf(options)
  return cachedFamily(['tensor', kind, sharpness], () => {
    const { glsl, apply } = kind === 'box' ? boxDeformation() : superquadricDeformation(sharpness)
    const mesh = (coarseness: Coarseness) =>
      cachedGeometry(['tensor mesh', +(kind === 'box'), coarseness], () => {
        const surface = kind === 'box' ? boxWithGaps() : uvSphere(SPHERE_STEPS[coarseness], false)
        return smoothMesh(surface, surface.points.map(unit))
      })
    return {
      name: 'tensor',
      levels: 1,
      sizedBy: 'tensor',
      geometry(_, coarseness) {
        const surface = deformSurface(surfaceOf(mesh(coarseness)), apply, [1, 1, 1])
        return smoothMesh(surface, surface.normals)
      },
      deformation: {
        parameters: 3,
        names: ['largest', 'middle', 'smallest'],
        rest: 1,
        mesh,
        glsl,
        apply,
      },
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

function sideOf(eigenvalue: number): number {
  return Math.min(1, Math.max(MIN_THICKNESS, Math.abs(eigenvalue)))
}

const DEFORM_OPENING = /* glsl */ `
void deform(inout vec3 point, out vec3 normal, out float mark, float p[3]) {
  vec3 values = vec3(p[0], p[1], p[2]);`

/**
 * A cube whose faces are a little too small to meet, so that a point's coordinates tell which face
 * it is on.
 */
function boxWithGaps(): Surface {
  const { points, triangles } = box()
  const corners = triangles.map((index, i): Point => {
    const shrunk = (axis: number) => points[index][axis] * (axis === Math.floor(i / 12) ? 1 : 0.99)
    return [shrunk(0), shrunk(1), shrunk(2)]
  })
  return weld({ points: corners, triangles: corners.map((_, i) => i) })
}

/**
 * Stretches a box by the eigenvalues, and marks the two faces across each negative eigenvalue's
 * eigenvector.
 */
function boxDeformation(): Pick<Deformation, 'glsl' | 'apply'> {
  return {
    glsl: /* glsl */ `${DEFORM_OPENING}
  vec3 face = step(${ON_FACE}, abs(point));
  normal = sign(point) * face;
  mark = -dot(values, face) - ${ZERO_TOLERANCE};
  point = 0.5 * sign(point) * clamp(abs(values), ${MIN_THICKNESS}, 1.0);
}`,
    apply(vertex, eigenvalues) {
      vertex[MARK] = -ZERO_TOLERANCE
      for (let axis = 0; axis < 3; axis++) {
        const face = Math.abs(vertex[axis]) < ON_FACE ? 0 : 1
        vertex[NORMAL + axis] = Math.sign(vertex[axis]) * face
        vertex[MARK] -= eigenvalues[axis] * face
        vertex[axis] = 0.5 * Math.sign(vertex[axis]) * sideOf(eigenvalues[axis])
      }
    },
  }
}

/**
 * Kindlmann's glyph: round about the axis whose other two eigenvalues are alike, and edged where
 * they differ. It is marked where the tensor's quadratic form, before stretching, is negative.
 */
function superquadricDeformation(sharpness: number): Pick<Deformation, 'glsl' | 'apply'> {
  const exponentOf = (anisotropy: number) =>
    Math.max(MIN_EXPONENT, Math.min(1, Math.max(1e-6, 1 - anisotropy)) ** sharpness)
  return {
    glsl: /* glsl */ `${superellipsoidGlsl()}${DEFORM_OPENING}
  vec3 size = abs(values);
  vec2 westin = vec2(size.x - size.y, 2.0 * (size.y - size.z)) / max(size.x + size.y + size.z, 1e-6);
  vec2 exponents = max(pow(clamp(1.0 - westin, 1e-6, 1.0), vec2(${sharpness.toFixed(6)})), ${MIN_EXPONENT});
  superellipsoid(point, normal, min(exponents.x, exponents.y), max(exponents.x, exponents.y));
  bool rod = westin.x >= westin.y;
  point = rod ? point.yzx : point.zxy;
  normal = rod ? normal.yzx : normal.zxy;
  mark = -4.0 * dot(values, point * point) - ${ZERO_TOLERANCE};
  size = clamp(size, ${MIN_THICKNESS}, 1.0);
  point *= size;
  normal = normalize(normal / size);
}`,
    apply(vertex, eigenvalues) {
      const a = Math.abs(eigenvalues[0])
      const b = Math.abs(eigenvalues[1])
      const c = Math.abs(eigenvalues[2])
      const sum = Math.max(a + b + c, 1e-6)
      const linear = (a - b) / sum
      const planar = (2 * (b - c)) / sum
      superellipsoid(
        vertex,
        exponentOf(Math.max(linear, planar)),
        exponentOf(Math.min(linear, planar)),
      )
      // The superellipsoid's axis goes from y to x for a rod, and on to z for a disc.
      for (let turn = linear >= planar ? 1 : 2; turn > 0; turn--) {
        cycleAxes(vertex, 0)
        cycleAxes(vertex, NORMAL)
      }
      vertex[MARK] = -ZERO_TOLERANCE
      for (let axis = 0; axis < 3; axis++) {
        vertex[MARK] -= 4 * eigenvalues[axis] * vertex[axis] ** 2
        vertex[axis] *= sideOf(eigenvalues[axis])
        vertex[NORMAL + axis] /= sideOf(eigenvalues[axis])
      }
      normalizeNormal(vertex)
    },
  }
}

function cycleAxes(vertex: Float64Array, at: number): void {
  const x = vertex[at]
  vertex[at] = vertex[at + 1]
  vertex[at + 1] = vertex[at + 2]
  vertex[at + 2] = x
}
