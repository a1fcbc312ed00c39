import { cachedGeometry } from './cache.js'
import type { Coarseness, Deformation } from './family.js'
import { deformedMesh, smoothMesh } from './mesh.js'
import { box } from './polyhedra.js'
import { gridIndexGlsl, shapeGrid } from './shape-grid.js'
import { superellipsoid, superellipsoidGlsl, uvSphere } from './superellipsoid.js'
import { unit, weld, type Point, type Surface } from './surface.js'
import { MARK, NORMAL, normalizeNormal } from './vertex.js'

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

/** What all kinds share. The parameters are the eigenvalues, as shares of the largest magnitude. */
const EIGENVALUES = { parameters: 3, names: ['largest', 'middle', 'smallest'], rest: 1 }

function sideOf(eigenvalue: number): number {
  return Math.min(1, Math.max(MIN_THICKNESS, Math.abs(eigenvalue)))
}

/** Gives the mesh to bend, at any coarseness. */
function meshOf(name: string, make: (coarseness: Coarseness) => Surface): Deformation['mesh'] {
  return (coarseness) =>
    cachedGeometry(['tensor mesh', name, coarseness], () => {
      const surface = make(coarseness)
      return smoothMesh(surface, surface.points.map(unit))
    })
}

const DEFORM = 'void deform(inout vec3 point, out vec3 normal, out float mark, float p[3])'
const CHOOSE_SHAPES = 'void chooseShapes(float p[3], out float shapes[1], inout vec3 sides)'
const READ_VALUES = /* glsl */ `
  vec3 values = vec3(p[0], p[1], p[2]);
  vec3 size = abs(values);
  vec3 stretch = clamp(size, ${MIN_THICKNESS}, 1.0);`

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
export function boxDeformation(): Deformation {
  const apply: Deformation['apply'] = (vertex, eigenvalues) => {
    vertex[MARK] = -ZERO_TOLERANCE
    for (let axis = 0; axis < 3; axis++) {
      const face = Math.abs(vertex[axis]) < ON_FACE ? 0 : 1
      vertex[NORMAL + axis] = Math.sign(vertex[axis]) * face
      vertex[MARK] -= eigenvalues[axis] * face
      vertex[axis] = 0.5 * Math.sign(vertex[axis]) * sideOf(eigenvalues[axis])
    }
  }
  return {
    ...EIGENVALUES,
    mesh: meshOf('box', boxWithGaps),
    apply,
    glsl: /* glsl */ `
${DEFORM} {${READ_VALUES}
  vec3 face = step(${ON_FACE}, abs(point));
  normal = sign(point) * face;
  mark = -dot(values, face) - ${ZERO_TOLERANCE};
  point = 0.5 * sign(point) * stretch;
}`,
    sprites: {
      isMirrored: true,
      markedBy: 'normal',
      shapes: () => [deformedMesh(boxWithGaps(), apply, [1, 1, 1])],
      glsl: /* glsl */ `
${CHOOSE_SHAPES} {${READ_VALUES}
  shapes[0] = 0.0;
  sides *= stretch;
}`,
    },
  }
}

/**
 * Kindlmann's glyph: round about the axis whose other two eigenvalues are alike, and edged where
 * they differ. It is marked where the tensor's quadratic form, before stretching, is negative.
 */
export function superquadricDeformation(sharpness: number): Deformation {
  const exponentOf = (anisotropy: number) =>
    Math.max(MIN_EXPONENT, Math.min(1, Math.max(1e-6, 1 - anisotropy)) ** sharpness)
  const readExponents = /* glsl */ `${READ_VALUES}
  vec2 westin = vec2(size.x - size.y, 2.0 * (size.y - size.z)) / max(size.x + size.y + size.z, 1e-6);
  vec2 exponents = max(pow(clamp(1.0 - westin, 1e-6, 1.0), vec2(${sharpness.toFixed(6)})), ${MIN_EXPONENT});`
  const sphere = (coarseness: Coarseness) => uvSphere(SPHERE_STEPS[coarseness], false)
  // Sprites have so many values of each exponent. An ellipsoid's are always 1.
  const steps = sharpness > 0 ? 6 : 1
  const spriteShape = (...edges: number[]) => {
    const [linear, planar] = edges.map((edge) => Math.max(MIN_EXPONENT, 1 - edge))
    return deformedMesh(sphere(1), (vertex) => roundOrEdged(vertex, linear, planar), [])
  }
  return {
    ...EIGENVALUES,
    mesh: meshOf('sphere', sphere),
    glsl: /* glsl */ `${superellipsoidGlsl()}
${DEFORM} {${readExponents}
  superellipsoid(point, normal, min(exponents.x, exponents.y), max(exponents.x, exponents.y));
  bool rod = westin.x >= westin.y;
  point = rod ? point.yzx : point.zxy;
  normal = rod ? normal.yzx : normal.zxy;
  mark = -4.0 * dot(values, point * point) - ${ZERO_TOLERANCE};
  point *= stretch;
  normal = normalize(normal / stretch);
}`,
    apply(vertex, eigenvalues) {
      const a = Math.abs(eigenvalues[0])
      const b = Math.abs(eigenvalues[1])
      const c = Math.abs(eigenvalues[2])
      const sum = Math.max(a + b + c, 1e-6)
      const linear = (a - b) / sum
      const planar = (2 * (b - c)) / sum
      roundOrEdged(vertex, exponentOf(linear), exponentOf(planar), linear >= planar)
      vertex[MARK] = -ZERO_TOLERANCE
      for (let axis = 0; axis < 3; axis++) {
        vertex[MARK] -= 4 * eigenvalues[axis] * vertex[axis] ** 2
        vertex[axis] *= sideOf(eigenvalues[axis])
        vertex[NORMAL + axis] /= sideOf(eigenvalues[axis])
      }
      normalizeNormal(vertex)
    },
    sprites: {
      isMirrored: true,
      markedBy: 'point',
      shapes: () => shapeGrid(steps, spriteShape),
      glsl: /* glsl */ `
${CHOOSE_SHAPES} {${readExponents}
  shapes[0] = ${gridIndexGlsl(steps, '1.0 - exponents')};
  sides *= stretch;
}`,
    },
  }
}

/** Kindlmann's glyph before it is stretched, from the exponents of its two kinds of anisotropy. */
function roundOrEdged(
  vertex: Float64Array,
  linear: number,
  planar: number,
  isRod = linear <= planar,
) {
  superellipsoid(vertex, Math.min(linear, planar), Math.max(linear, planar))
  // The superellipsoid's axis goes from y to x for a rod, and on to z for a disc.
  for (let turn = isRod ? 1 : 2; turn > 0; turn--) {
    cycleAxes(vertex, 0)
    cycleAxes(vertex, NORMAL)
  }
}

function cycleAxes(vertex: Float64Array, at: number): void {
  const x = vertex[at]
  vertex[at] = vertex[at + 1]
  vertex[at + 1] = vertex[at + 2]
  vertex[at + 2] = x
}
