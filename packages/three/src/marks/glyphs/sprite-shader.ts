import { HEADLIGHT, OUTPUT_COLOR } from '../../shaders/shading.js'
import { TILE, VIEWS } from './impostors.js'
import type { Program } from './mesh-shader.js'
import { readSlot } from './slot-shader.js'

const HALF = (TILE / 2).toFixed(1)

// A glyph is its shape under a linear map. Seen along d, it looks like the plain shape seen along the
// inverse map of d, warped on screen. So one set of pictures serves every stretch and rotation.
//
// A point of a picture is its two coordinates and its height, each from −1 to 1. vAxes takes pixels
// from vCentre to those coordinates, and vTile is the picture's middle texel. vDepth and vClip are
// linear functions of such a point: the depth, and how far each clipping plane is from cutting it.
const varyings = (lit: boolean, stretched?: boolean) => /* glsl */ `
${lit ? '#define LIT' : ''}
${stretched ? '#define STRETCHED' : ''}
uniform highp sampler2DArray uImpostors;
flat varying vec4 vAxes;
flat varying vec2 vCentre;
flat varying vec3 vTile;
flat varying vec4 vDepth;
flat varying vec4 vColor;
#if NUM_CLIPPING_PLANES > 0
flat varying vec4 vClip[NUM_CLIPPING_PLANES];
#endif
#ifdef STRETCHED
flat varying mat3 vNormalToView;
#else
flat varying vec3 vLight;
#endif`

/**
 * Draws a glyph as one point, from the picture of its shape that was taken from the nearest side.
 * `uSpriteRadius` is the radius that the pictures span. `uSpritePadding` adds pixels for antialiasing.
 */
export function spriteShaders({ rows, blended, listed, stretched }: Program, lit: boolean) {
  const vertexShader = /* glsl */ `
${rows}
${readSlot(listed)}
${OUTPUT_COLOR}
${HEADLIGHT}
${varyings(lit, stretched)}
uniform float uSpriteRadius;
uniform float uSpritePadding;
uniform vec4 uViewport;
uniform float logDepthBufFC;
#if NUM_CLIPPING_PLANES > 0
uniform vec4 clippingPlanes[NUM_CLIPPING_PLANES];
#endif
float depthOf(vec4 clip) {
#ifdef USE_LOGARITHMIC_DEPTH_BUFFER
  if (projectionMatrix[2][3] != 0.0) return log2(1.0 + clip.w) * logDepthBufFC * 0.5;
#endif
#ifdef USE_REVERSED_DEPTH_BUFFER
  return clip.z / clip.w;
#else
  return 0.5 * clip.z / clip.w + 0.5;
#endif
}
vec2 folded(vec2 p) {
  return (1.0 - abs(p.yx)) * (2.0 * step(0.0, p) - 1.0);
}
void main() {
  Item glyph;
  bool shows = readSlot(gl_InstanceID * uSlotsPerBatch + gl_VertexID, glyph);
  vec3 scale = vec3(glyph.sizeX, glyph.sizeY, glyph.sizeZ);
  float largest = max(scale.x, max(scale.y, scale.z));
  float radius = uSpriteRadius * largest;
  vec4 seen = modelViewMatrix * vec4(positionOf(glyph) - rotated(glyph.turn, vec3(0.0, uAnchor * scale.y, 0.0)), 1.0);
  vec4 clip = projectionMatrix * seen;

  // A side of zero would leave the map with no inverse.
  scale = max(scale / largest, 1e-3);
  mat3 toView = mat3(modelViewMatrix) * mat3(
    rotated(glyph.turn, vec3(scale.x, 0.0, 0.0)),
    rotated(glyph.turn, vec3(0.0, scale.y, 0.0)),
    rotated(glyph.turn, vec3(0.0, 0.0, scale.z))
  );
#ifdef STRETCHED
  mat3 toShape = inverse(toView);
#else
  mat3 toShape = transpose(toView) / dot(toView[0], toView[0]);
#endif
  vec3 side = normalize(toShape * (projectionMatrix[2][3] == 0.0 ? vec3(0.0, 0.0, 1.0) : -seen.xyz));
  vec2 spot = side.xz / (abs(side.x) + abs(side.y) + abs(side.z));
  vec2 cell = round(((side.y < 0.0 ? folded(spot) : spot) + 1.0) * ${((VIEWS - 1) / 2).toFixed(1)});
  spot = cell / ${((VIEWS - 1) / 2).toFixed(1)} - 1.0;
  float height = 1.0 - abs(spot.x) - abs(spot.y);
  if (height < 0.0) spot = folded(spot);
  vec3 w = normalize(vec3(spot.x, height, spot.y));
  vec3 u = abs(w.y) > 0.999 ? vec3(1.0, 0.0, 0.0) : normalize(vec3(w.z, 0.0, -w.x));
  vec3 v = cross(w, u);
  // The picture was taken from a little way off, so its axes are laid square to the true line of sight.
  mat3 axes = mat3(u - side * dot(u, side), v - side * dot(v, side), side);

  vec2 reach = 0.5 * uViewport.zw * radius * vec2(projectionMatrix[0][0], projectionMatrix[1][1]) / clip.w;
  vAxes = vec4((axes[0] * toShape).xy / reach, (axes[1] * toShape).xy / reach);
  mat2 toPixels = inverse(mat2(vAxes));
  vec2 centre = (0.5 * clip.xy / clip.w + 0.5) * uViewport.zw;
  vec3 corner = vec3(cell * ${TILE}.0, levelOf(glyph.shape));
  vec3 filled = texelFetch(uImpostors, ivec3(corner), 0).rgb * 31.0 / ${TILE}.0;
  vec2 middle = centre + (filled.yz - 1.0) * toPixels;
  vec2 halves = min(
    vec2(length(toPixels[0]), length(toPixels[1])),
    filled.x * vec2(abs(toPixels[0].x) + abs(toPixels[0].y), abs(toPixels[1].x) + abs(toPixels[1].y))
  );
  float size = 2.0 * max(halves.x, halves.y) + uSpritePadding;
  // Some devices drop a point whose centre is off screen, so the point moves and its picture stays.
  vec2 held = clamp(middle, vec2(0.01), uViewport.zw - 0.01);
  shows = shows && min(clip.w, radius) > 0.0 && distance(held, middle) < size;
  gl_Position = shows ? vec4((2.0 * held / uViewport.zw - 1.0) * clip.w, clip.zw) : vec4(2.0, 2.0, 2.0, 1.0);
  gl_PointSize = shows ? size : 1.0;

  vCentre = centre + uViewport.xy;
  vTile = corner + vec3(${HALF}, ${HALF}, 0.0);
  float depth = depthOf(clip);
  mat3 pointToView = toView * axes;
  vec3 rises = vec3(0.0, 0.0, 1.0) * pointToView;
  float rise = radius * length(rises);
  vDepth = vec4(normalize(rises) * (depthOf(clip + rise * projectionMatrix[2]) - depth), depth);
#if NUM_CLIPPING_PLANES > 0
  for (int k = 0; k < NUM_CLIPPING_PLANES; k++) {
    vClip[k] = vec4(radius * clippingPlanes[k].xyz * pointToView, dot(clippingPlanes[k], seen));
  }
#endif
  vColor = vec4(outputColor(glyph.color.rgb), glyph.color.a);
  mat3 normalToView = transpose(toShape) * mat3(u, v, w);
#ifdef STRETCHED
  vNormalToView = normalToView;
#else
  vLight = normalize(HEADLIGHT * normalToView);
#endif
}`
  const fragmentShader = /* glsl */ `
${OUTPUT_COLOR}
${HEADLIGHT}
${varyings(lit, stretched)}
void main() {
  vec2 spot = (gl_FragCoord.xy - vCentre) * mat2(vAxes);
  vec4 texel = texelFetch(uImpostors, ivec3(vTile.xy + spot * ${HALF}, vTile.z), 0);
  vec3 stored = texel.rgb * (31.0 / 15.0) - vec3(16.0 / 15.0, 1.0, 1.0);
  vec4 point = vec4(spot, stored.x, 1.0);
  gl_FragDepth = dot(vDepth, point);
#if NUM_CLIPPING_PLANES > 0
  for (int k = 0; k < NUM_CLIPPING_PLANES; k++) if (dot(vClip[k], point) < 0.0) discard;
#endif
  float shade = 1.0;
#ifdef LIT
  vec3 normal = vec3(stored.yz, sqrt(max(0.0, 1.0 - dot(stored.yz, stored.yz))));
#ifdef STRETCHED
  shade = headlight(normalize(vNormalToView * normal), HEADLIGHT);
#else
  shade = headlight(normal, vLight);
#endif
#endif
  gl_FragColor = vec4(vColor.rgb * outputShade(shade), ${blended ? 'vColor.a' : '1.0'});
  if (max(abs(spot.x), abs(spot.y)) >= texel.a) discard;
}`
  return { vertexShader, fragmentShader }
}
