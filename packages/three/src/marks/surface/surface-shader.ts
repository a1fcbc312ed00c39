// Each corner of each triangle is a vertex of its own, which fetches its row. So a triangle can be
// drawn in any order, and a corner can have its own normal.
import type { Adaptation } from '../../draw/adapt-material.js'
import { afterChunk } from '../../gpu/three-internals.js'
import { HEADLIGHT, LINEAR_OUTPUT, OUTPUT_COLOR } from '../../shaders/shading.js'
import { SHADE_PIXEL } from './pixel-shader.js'
import { TRIANGLES_PER_BATCH, type Program } from './surface-program.js'

/** Both stages declare these, since `adaptMaterial` looks for uniforms in the vertex stage alone. */
const SHARED = /* glsl */ `
uniform float uSurfaceMix;
uniform float uStops;
uniform float uColors;
uniform ivec2 uRampSizes;
uniform float uStopsBefore;
uniform float uColorsBefore;
uniform ivec2 uRampSizesBefore;
uniform float uContours;
uniform float uInks;
uniform int uContourCount;
uniform float uContourWidth;
uniform float uWireWidth;

// The position in the camera's frame, and a number that is 0 only if all three corners are shown.
varying vec4 vSurfaceSeen;
varying vec4 vSurfaceColor;
#ifdef SURFACE_SMOOTH
varying vec3 vSurfaceNormal;
#endif
#ifdef SURFACE_LEVELS
varying vec2 vSurfaceLevel;
#endif
#ifdef SURFACE_NEAREST
flat varying mat3 vCornerColors;
// The squared distance to each corner, plus an amount that is the same for all three.
varying vec3 vCornerDistances;
#endif
#ifdef SURFACE_WIRES
// For each side, 0 on it and 1 at the opposite corner. For a side that is not drawn, 1 all over.
varying vec3 vSideShares;
#endif
#ifdef SURFACE_CUT
varying vec3 vSurfacePlace;
#endif`

const READ_VERTEX = /* glsl */ `
uniform float uTriangles;
uniform float uItems;
uniform float uEnds;
uniform float uShares;
uniform vec3 uBoxMin;
uniform vec3 uBoxMax;

struct Vertex {
  vec3 place;
  vec4 color;
  vec2 level;
  bool shows;
};

Vertex readNode(int node) {
#ifdef SURFACE_ITEMS
  node = int(fetchWord(uItems, node));
#endif
  Item item;
  bool shows = readItem(max(node, 0), item) && node >= 0;
  // A hidden row may lie anywhere, and its triangles are rasterised before they are discarded.
  vec3 place = shows ? positionOf(item) : clamp(positionOf(item), uBoxMin, uBoxMax);
#ifdef SURFACE_LEVELS
  return Vertex(place, item.color, vec2(item.parameters[0], item.parameters[1]), shows);
#else
  return Vertex(place, item.color, vec2(0.0), shows);
#endif
}

Vertex readCorner(int corner) {
  int vertex = int(fetchWord(uTriangles, corner));
#ifdef SURFACE_BETWEEN
  Vertex a = readNode(int(fetchWord(uEnds, 2 * vertex)));
  Vertex b = readNode(int(fetchWord(uEnds, 2 * vertex + 1)));
  float share = uintBitsToFloat(fetchWord(uShares, vertex));
  vec4 color = mix(a.color, b.color, share);
#ifdef SURFACE_NEAREST
  color.rgb = share < 0.5 ? a.color.rgb : b.color.rgb;
#endif
  return Vertex(mix(a.place, b.place, share), color, mix(a.level, b.level, share), a.shows && b.shows);
#else
  return readNode(vertex);
#endif
}`

const placeVertex = ({ rows, defines }: Program) => /* glsl */ `
${defines}
${rows}
${SHARED}
${READ_VERTEX}
uniform float uOrder;
uniform int uFirstTriangle;
uniform int uTriangleCount;
uniform float uNormals;
uniform float uNormalsBefore;
uniform float uEdgeMasks;

// Undoes packNormal.
vec3 fetchNormal(float normals, int corner) {
  uint word = fetchWord(normals, corner);
  const uvec3 units = uvec3(1, 1024, 1048576);
  return word == 0u ? vec3(0.0) : (vec3(word & 1023u * units) / vec3(units) - 512.0) / 511.0;
}

bool placeVertex(out vec3 point, out vec3 facing) {
  int inBatch = int((float(gl_VertexID) + 0.5) / 3.0);
  int k = gl_VertexID - 3 * inBatch;
  int slot = gl_InstanceID * ${TRIANGLES_PER_BATCH} + inBatch;
  int triangle = uFirstTriangle + min(slot, uTriangleCount - 1);
#ifdef SURFACE_SORTED
  triangle = int(fetchWord(uOrder, triangle));
#endif
  int corner = 3 * triangle + k;

#ifdef SURFACE_NEAREST
  Vertex a = readCorner(3 * triangle), b = readCorner(3 * triangle + 1), c = readCorner(3 * triangle + 2);
  Vertex own = a;
  if (k == 1) own = b;
  if (k == 2) own = c;
  vCornerColors = mat3(a.color.rgb, b.color.rgb, c.color.rgb);
  vCornerDistances = vec3(distance(own.place, a.place), distance(own.place, b.place), distance(own.place, c.place));
  vCornerDistances *= vCornerDistances;
#else
  Vertex own = readCorner(corner);
#endif
  point = own.place;
  vSurfaceSeen = vec4((modelViewMatrix * vec4(point, 1.0)).xyz, own.shows ? 0.0 : 1.0);
  vSurfaceColor = own.color;

  facing = vec3(0.0, 0.0, 1.0);
#ifdef SURFACE_SMOOTH
  vec3 smoothed = fetchNormal(uNormals, corner);
#ifdef SURFACE_TWO_NORMALS
  vec3 before = fetchNormal(uNormalsBefore, corner);
  smoothed = mix(dot(before, smoothed) < 0.0 ? -before : before, smoothed, uSurfaceMix);
#endif
  vSurfaceNormal = vec3(0.0);
  if (dot(smoothed, smoothed) > 1e-6) {
    facing = smoothed;
    vSurfaceNormal = normalize(normalMatrix * smoothed);
  }
#endif
#ifdef SURFACE_LEVELS
  vSurfaceLevel = own.level;
#endif
#ifdef SURFACE_WIRES
  vec3 isDrawn = sign(vec3(fetchWord(uEdgeMasks, triangle) & uvec3(1, 2, 4)));
  vSideShares = max(vec3(equal(ivec3(k), ivec3(0, 1, 2))), 1.0 - isDrawn);
#endif
#ifdef SURFACE_CUT
  vSurfacePlace = point;
#endif
  return slot < uTriangleCount;
}`

const shadePixel = ({ defines }: Program) => [defines, SHARED, OUTPUT_COLOR, SHADE_PIXEL].join('\n')

/** Shaders that need no lights. */
export function leanShaders(program: Program, lit: boolean) {
  const vertexShader = /* glsl */ `
#include <common>
#include <logdepthbuf_pars_vertex>
#include <clipping_planes_pars_vertex>
${placeVertex(program)}
void main() {
  vec3 point, facing;
  bool isInRange = placeVertex(point, facing);
  vec4 mvPosition = vec4(vSurfaceSeen.xyz, 1.0);
  gl_Position = isInRange ? projectionMatrix * mvPosition : vec4(2.0, 2.0, 2.0, 1.0);
  #include <clipping_planes_vertex>
  #include <logdepthbuf_vertex>
}`
  const fragmentShader = /* glsl */ `
#include <logdepthbuf_pars_fragment>
#include <clipping_planes_pars_fragment>
${shadePixel(program)}
${HEADLIGHT}
void main() {
  if (!shadePixel()) discard;
  #include <clipping_planes_fragment>
  #include <logdepthbuf_fragment>
  float shade = ${lit ? 'headlight(surfaceNormal, HEADLIGHT)' : '1.0'};
  gl_FragColor = vec4(outputColor(surfaceColor.rgb * shade), surfaceColor.a);
}`
  return { vertexShader, fragmentShader }
}

const TAKE_COLOR = 'diffuseColor *= vec4(outputColor(surfaceColor.rgb), surfaceColor.a);'
const TAKE_NORMAL = 'nonPerturbedNormal = normal = surfaceNormal;'

/** Makes a material for ordinary meshes draw a surface. If `colored`, it takes its colours too. */
export function adaptationOf(program: Program, colored: boolean): Adaptation {
  return {
    vertex: `// ${colored ? 'Coloured' : 'Plain'} surface\n${placeVertex(program)}`,
    patchFragment(shader) {
      const lit = afterChunk(shader, 'normal_fragment_begin', TAKE_NORMAL, colored)
      return /* glsl */ `
${LINEAR_OUTPUT}
${shadePixel(program)}
#define main materialMain
${colored ? afterChunk(lit, 'color_fragment', TAKE_COLOR, true) : lit}
#undef main
void main() {
  if (!shadePixel()) discard;
  materialMain();
}`
    },
  }
}
