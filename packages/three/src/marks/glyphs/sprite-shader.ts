import { HEADLIGHT, OUTPUT_COLOR } from '../../shaders/shading.js'
import { TILE, VIEWS } from './impostors.js'
import type { Program } from './mesh-shader.js'
import { readSlot } from './slot-shader.js'

const HALF = (TILE / 2).toFixed(1)

// vAxes takes pixels from vCentre to −1…1 across the picture, whose middle texel is vTile. vDepth is
// the depth of the glyph's centre, and its change along the picture's axes.
const varyings = (lit: boolean) => /* glsl */ `
uniform highp sampler2DArray uImpostors;
flat varying vec4 vAxes;
flat varying vec2 vCentre;
flat varying vec3 vTile;
flat varying vec4 vDepth;
flat varying vec4 vColor;
${lit ? '#define LIT\nflat varying vec3 vLight;' : ''}`

/**
 * Draws a glyph as one point, from the picture of its shape that was taken from the nearest side.
 * `uSpriteRadius` is the radius that the pictures span. `uSpritePadding` adds pixels for antialiasing.
 */
export function spriteShaders({ rows, blended, listed }: Program, lit: boolean) {
  const vertexShader = /* glsl */ `
${rows}
${readSlot(listed)}
${OUTPUT_COLOR}
${HEADLIGHT}
${varyings(lit)}
uniform float uSpriteRadius;
uniform float uSpritePadding;
uniform vec4 uViewport;
uniform float logDepthBufFC;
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
  float zoom = length(modelViewMatrix[0].xyz);
  float radius = uSpriteRadius * glyph.sizeX * zoom;
  vec4 seen = modelViewMatrix * vec4(positionOf(glyph) - rotated(glyph.turn, vec3(0.0, uAnchor * glyph.sizeX, 0.0)), 1.0);
  vec4 clip = projectionMatrix * seen;

  mat3 toView = mat3(modelViewMatrix) / zoom;
  vec3 toEye = projectionMatrix[2][3] == 0.0 ? vec3(0.0, 0.0, 1.0) : normalize(-seen.xyz);
  vec3 side = rotated(vec4(-glyph.turn.xyz, glyph.turn.w), toEye * toView);
  vec2 spot = side.xz / (abs(side.x) + abs(side.y) + abs(side.z));
  vec2 cell = round(((side.y < 0.0 ? folded(spot) : spot) + 1.0) * ${((VIEWS - 1) / 2).toFixed(1)});
  spot = cell / ${((VIEWS - 1) / 2).toFixed(1)} - 1.0;
  float height = 1.0 - abs(spot.x) - abs(spot.y);
  if (height < 0.0) spot = folded(spot);
  vec3 w = normalize(vec3(spot.x, height, spot.y));
  vec3 u = abs(w.y) > 0.999 ? vec3(1.0, 0.0, 0.0) : normalize(vec3(w.z, 0.0, -w.x));
  vec3 v = toView * rotated(glyph.turn, cross(w, u));
  u = toView * rotated(glyph.turn, u);
  w = toView * rotated(glyph.turn, w);

  vec2 reach = 0.5 * uViewport.zw * radius * vec2(projectionMatrix[0][0], projectionMatrix[1][1]) / clip.w;
  vec2 centre = (0.5 * clip.xy / clip.w + 0.5) * uViewport.zw;
  vec3 corner = vec3(cell * ${TILE}.0, levelOf(glyph.shape));
  vec3 filled = texelFetch(uImpostors, ivec3(corner), 0).rgb * 31.0 / ${TILE}.0;
  vec2 middle = centre + reach * (mat2(u.xy, v.xy) * (filled.yz - 1.0));
  float size = 2.0 * max(abs(reach.x), abs(reach.y)) * min(1.0, filled.x * (abs(u.x) + abs(u.y)) / length(u.xy)) / toEye.z + uSpritePadding;
  // Some devices drop a point whose centre is off screen, so the point moves and its picture stays.
  vec2 held = clamp(middle, vec2(0.01), uViewport.zw - 0.01);
  shows = shows && min(clip.w, radius) > 0.0 && distance(held, middle) < size;
  gl_Position = shows ? vec4((2.0 * held / uViewport.zw - 1.0) * clip.w, clip.zw) : vec4(2.0, 2.0, 2.0, 1.0);
  gl_PointSize = shows ? size : 1.0;

  vec3 across = u - toEye * dot(u, toEye);
  vec3 upward = v - toEye * dot(v, toEye);
  vAxes = vec4(across.xy / reach, upward.xy / reach);
  vCentre = centre + uViewport.xy;
  vTile = corner + vec3(${HALF}, ${HALF}, 0.0);
  float depth = depthOf(clip);
  vDepth = vec4(depth, (depthOf(clip + radius * projectionMatrix[2]) - depth) * vec3(u.z, v.z, w.z));
  vColor = vec4(outputColor(glyph.color.rgb), glyph.color.a);
#ifdef LIT
  vLight = HEADLIGHT * mat3(u, v, w);
#endif
}`
  const fragmentShader = /* glsl */ `
${OUTPUT_COLOR}
${HEADLIGHT}
${varyings(lit)}
void main() {
  vec2 spot = (gl_FragCoord.xy - vCentre) * mat2(vAxes);
  vec4 texel = texelFetch(uImpostors, ivec3(vTile.xy + spot * ${HALF}, vTile.z), 0);
  vec3 stored = texel.rgb * (31.0 / 15.0) - vec3(16.0 / 15.0, 1.0, 1.0);
  gl_FragDepth = vDepth.x + dot(vDepth.yzw, vec3(spot, stored.x));
  float shade = 1.0;
#ifdef LIT
  vec2 slope = stored.yz;
  shade = headlight(vec3(slope, sqrt(max(0.0, 1.0 - dot(slope, slope)))), vLight);
#endif
  gl_FragColor = vec4(vColor.rgb * outputShade(shade), ${blended ? 'vColor.a' : '1.0'});
  if (max(abs(spot.x), abs(spot.y)) >= texel.a) discard;
}`
  return { vertexShader, fragmentShader }
}
