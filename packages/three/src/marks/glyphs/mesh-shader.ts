import { MARKED, type SpriteTable } from '#core'
import type { Adaptation } from '../../draw/adapt-material.js'
import { afterChunk } from '../../gpu/three-internals.js'
import { HEADLIGHT, LINEAR_OUTPUT, OUTPUT_COLOR } from '../../shaders/shading.js'
import { readSlot } from './slot-shader.js'

/**
 * A mesh may have `flat` faces, whose normals the shader derives, and `smooth` ones, whose vertices
 * carry normals. A `halved` mesh is the three faces of a cube that face the eye.
 */
export type MeshKind = Readonly<Record<'flat' | 'smooth' | 'halved', boolean>>

/** What a program is made from. */
export interface Program extends Partial<MeshKind> {
  /** The GLSL of the display's `RowShader`. */
  readonly rows: string
  readonly deform?: string
  /** Whether what it draws may be translucent. */
  readonly blended: boolean
  /** Whether it finds its glyphs through a list. */
  readonly listed: boolean
  readonly sprite?: SpriteKind
}

/** What a program of sprites takes from its family's table, if that is in use. */
export interface SpriteKind extends Partial<Pick<SpriteTable, 'glsl' | 'isMirrored' | 'markedBy'>> {
  /** How many pictures a glyph is the union of. */
  readonly parts: number
  /** Whether a glyph, or the whole field, may be scaled unevenly. */
  readonly stretched: boolean
  readonly smoothEdges: boolean
}

const varyings = ({ flat, smooth, halved, deform, blended }: Program) => /* glsl */ `
${flat ? '#define HAS_FLAT\nvarying vec3 vGlyphOffset;' : ''}
${smooth ? '#define HAS_SMOOTH\nvarying vec3 vGlyphNormal;' : ''}
${halved ? 'varying vec3 vGlyphShades;' : ''}
${deform ? '#define DEFORMED\nvarying float vGlyphMark;' : ''}
varying vec3 vGlyphColor;
${blended ? 'varying ' : ''}float vGlyphAlpha${blended ? '' : ' = 1.0'};`

// The half cube is mirrored along each axis to face the eye. An odd number of mirrorings would reverse
// the triangles' winding, so x and y are then swapped as well.
// Each face's shade is made huge at the corners that are not on that face, so the least of the three
// interpolated shades is that of the fragment's own face.
const CUBE_CORNER = /* glsl */ `
  vec3 side = step(0.0, rotated(vec4(-glyph.turn.xyz, glyph.turn.w), uEye.xyz - uEye.w * positionOf(glyph))) - 0.5;
  facing = sign(vec3(vertex & ivec3(1, 2, 4)) - 0.5);
  point = side * (side.x * side.y * side.z < 0.0 ? facing.yxz : facing);
  mat3 axes = mat3(rotated(glyph.turn, vec3(side.x, 0, 0)), rotated(glyph.turn, vec3(0, side.y, 0)), rotated(glyph.turn, vec3(0, 0, side.z)));
  axes = transpose(inverse(mat3(modelViewMatrix) * axes));
  vec3 shades = vec3(headlight(normalize(axes[0]), HEADLIGHT), headlight(normalize(axes[1]), HEADLIGHT), headlight(normalize(axes[2]), HEADLIGHT));
  vGlyphShades = shades + 1e9 * abs(point - side);`

// Unpacks a vertex as `texelOf` in merge-levels.ts packed it.
const MESH_VERTEX = /* glsl */ `
  int level = levelOf(glyph.shape);
  bool isShared = vertex < uSharedVertices;
  int at = uFirstTexel + vertex + uSharedVertices * (isShared ? min(level, uLevelsInUse - 1) : uLevelsInUse - 1);
  uvec4 texel = texelFetch(uMesh, ivec2(at & 2047, at >> 11), 0);
  point = uintBitsToFloat(texel.xyz);
  facing = vec3(texel.w & 127u * uvec3(1, 128, 16384)) / vec3(63, 8064, 1032192) - 1.0;
  shows = shows && (isShared ? level < uLevelsInUse : level == int(texel.w >> 21));`

// The vertices that belong to one level collapse on the glyphs of another.
const placeVertex = (program: Program) => /* glsl */ `
${program.rows}
${readSlot(program.listed)}
${OUTPUT_COLOR}
${HEADLIGHT}
${varyings(program)}
${program.deform ?? ''}
uniform highp usampler2D uMesh;
uniform int uVertexMask;
uniform int uFirstTexel;
uniform int uSharedVertices;
uniform vec4 uEye;
bool placeVertex(out vec3 point, out vec3 facing) {
  Item glyph;
  int vertex = gl_VertexID & uVertexMask;
  bool shows = readSlot(gl_InstanceID * uSlotsPerBatch + int(round(float(gl_VertexID - vertex) / float(uVertexMask + 1))), glyph);
  vec3 scale = vec3(glyph.sizeX, glyph.sizeY, glyph.sizeZ);
  ${program.halved ? CUBE_CORNER : MESH_VERTEX}
#ifdef DEFORMED
  float mark = 0.0;
  if (isShared) deform(point, facing, mark, glyph.parameters);
  vGlyphMark = mark;
#endif
  point.y -= uAnchor;
  point = rotated(glyph.turn, point * scale);
  vec3 sides = scale / max(max(scale.x, scale.y), max(scale.z, 1e-30)) + 1e-4;
  facing = rotated(glyph.turn, facing / sides);
#ifdef HAS_SMOOTH
  vec3 seen = normalMatrix * facing;
  vGlyphNormal = dot(seen, seen) > 0.0 && dot(facing, facing) > 0.01 ? normalize(seen) : vec3(0.0);
#endif
#ifdef HAS_FLAT
  vGlyphOffset = mat3(modelViewMatrix) * point / (scale.x + scale.y + 1e-30);
  if (dot(facing, facing) <= 0.01) facing = point;
#endif
  vGlyphColor = outputColor(glyph.color.rgb);
  vGlyphAlpha = glyph.color.a;
  point += positionOf(glyph);
  return shows;
}`

const FACE_NORMAL = 'cross(dFdx(vGlyphOffset), dFdy(vGlyphOffset))'

/** In a mesh of both kinds, the vertices of flat faces have a normal of zero. */
function normalOf({ flat, smooth }: Program): string {
  if (!smooth) return `normalize(${FACE_NORMAL})`
  if (!flat) return 'normalize(vGlyphNormal)'
  return `normalize(mix(${FACE_NORMAL}, vGlyphNormal, sign(dot(vGlyphNormal, vGlyphNormal))))`
}

// Antialiasing shades some fragments beyond their face, where the next face's shade is far below zero.
const OWN_SHADE = /* glsl */ `
  vec3 shades = max(vGlyphShades, step(vGlyphShades, vec3(0.2)));
  shade *= min(min(shades.x, shades.y), shades.z);`

const lighting = (program: Program) =>
  program.halved ? OWN_SHADE : `shade *= headlight(${normalOf(program)}, HEADLIGHT);`

const marking = ({ deform }: Program) => (deform ? `(vGlyphMark > 0.0 ? ${MARKED} : 1.0)` : '1.0')

const surface = (program: Program) => `${varyings(program)}${OUTPUT_COLOR}${HEADLIGHT}`

/** Shaders that need no lights. */
export function leanShaders(program: Program, lit: boolean) {
  const vertexShader = /* glsl */ `
#include <common>
#include <logdepthbuf_pars_vertex>
#include <clipping_planes_pars_vertex>
${placeVertex(program)}
void main() {
  vec3 glyphPoint, glyphFacing;
  bool shows = placeVertex(glyphPoint, glyphFacing);
  vec4 mvPosition = modelViewMatrix * vec4(glyphPoint, 1.0);
  gl_Position = projectionMatrix * mvPosition;
  #include <logdepthbuf_vertex>
  #include <clipping_planes_vertex>
  if (!shows) gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
}`
  const fragmentShader = /* glsl */ `
#include <logdepthbuf_pars_fragment>
#include <clipping_planes_pars_fragment>
${surface(program)}
void main() {
  float shade = ${marking(program)};
  ${lit ? lighting(program) : ''}
  #include <clipping_planes_fragment>
  #include <logdepthbuf_fragment>
  gl_FragColor = vec4(vGlyphColor * outputShade(shade), vGlyphAlpha);
}`
  return { vertexShader, fragmentShader }
}

/** Makes a material for ordinary meshes draw glyphs. If `colored`, it takes their colours too. */
export function adaptationOf(given: Program, colored: boolean): Adaptation {
  // Such a material lights a half cube by its normals, like any other flat mesh.
  const program = { ...given, flat: given.flat || given.halved }
  const color = `diffuseColor *= vec4(vGlyphColor * outputShade(${marking(program)}), vGlyphAlpha);`
  const normal = `nonPerturbedNormal = normal = ${normalOf(program)};`
  return {
    vertex: `// ${colored ? 'Coloured' : 'Plain'} glyphs\n${LINEAR_OUTPUT}${placeVertex(program)}`,
    patchFragment(shader) {
      const lit = afterChunk(shader, 'normal_fragment_begin', normal, colored)
      const patched = colored ? afterChunk(lit, 'color_fragment', color, true) : lit
      return `${LINEAR_OUTPUT}${surface(program)}\n${patched}`
    },
  }
}
