import { TILE, VIEWS } from './impostors.js'

const MIDDLE_VIEW = ((VIEWS - 1) / 2).toFixed(1)

/** A sprite narrower than this many pixels keeps hard edges, or a crowd of them would never be solid. */
export const SMOOTH_FROM = 5

// Finds the picture that was taken from nearest to `side`, and that picture's right, up and backward
// directions. It does what `basisOf` in impostors.ts does.
const NEAREST_VIEW = /* glsl */ `
vec2 folded(vec2 p) {
  return (1.0 - abs(p.yx)) * (2.0 * step(0.0, p) - 1.0);
}
mat3 nearestView(vec3 side, out vec2 cell) {
  vec2 spot = side.xz / (abs(side.x) + abs(side.y) + abs(side.z));
  cell = round((side.y < 0.0 ? folded(spot) : spot) * ${MIDDLE_VIEW});
  spot = cell / ${MIDDLE_VIEW};
#ifndef MIRRORED
  cell += ${MIDDLE_VIEW};
#endif
  float height = 1.0 - abs(spot.x) - abs(spot.y);
  if (height < 0.0) spot = folded(spot);
  vec3 w = normalize(vec3(spot.x, height, spot.y));
  vec3 u = abs(w.y) > 0.999 ? vec3(1.0, 0.0, 0.0) : normalize(vec3(w.z, 0.0, -w.x));
  return mat3(u, cross(w, u), w);
}`

const DEPTH_OF = /* glsl */ `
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
}`

// The pictures of a glyph are those of its level, or those that its family's table chooses.
const CHOOSE_SHAPES = /* glsl */ `
  float shapes[PARTS];
#if PARAMETERS > 0
  chooseShapes(glyph.parameters, shapes, scale);
  for (int k = 0; k < PARTS; k++) shapes[k] = glyph.shape < 0.0 ? uMissingShape : shapes[k];
#else
  shapes[0] = float(levelOf(glyph.shape));
#endif`

// `toView` takes the shape to the camera's frame, up to the glyph's size, and `side` is where the eye
// is as seen from the shape. A side of zero would leave the map with no inverse.
const FACE_THE_EYE = /* glsl */ `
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
#ifdef MIRRORED
  vec3 signs = 2.0 * step(0.0, side) - 1.0;
  side *= signs;
  for (int k = 0; k < 3; k++) {
    toView[k] *= signs[k];
    toShape[k] *= signs;
  }
#endif`

// The point is just large enough for the squares that the shapes fill in their pictures. Some devices
// drop a point whose centre is off screen, so such a point moves while its picture stays.
// vSmoothness spreads the taps of an edge over a pixel, or over more than a texel if that is wider.
const FIT_THE_POINT = /* glsl */ `
  vec2 low = vec2(2.0), high = vec2(0.0);
  for (int k = 0; k < PARTS; k++) {
    vec3 square = texelFetch(uImpostors, ivec3(cell * ${TILE}.0, shapes[k]), 0).rgb * (31.0 / ${TILE}.0);
    low = min(low, square.yz - square.x);
    high = max(high, square.yz + square.x);
  }
  mat2 toPixels = inverse(mat2(vAxes));
  vec2 middle = centre + (0.5 * (low + high) - 1.0) * toPixels;
  vec2 widths = min(
    2.0 * vec2(length(toPixels[0]), length(toPixels[1])),
    (high - low) * mat2(abs(toPixels[0]), abs(toPixels[1]))
  );
  float width = max(widths.x, widths.y);
  vec2 held = clamp(middle, vec2(0.01), uViewport.zw - 0.01);
  vSmoothness = step(${SMOOTH_FROM}.0, width) * max(1.0, width * ${(1.6 / TILE).toFixed(3)});
  width += uSpritePadding * max(1.0, vSmoothness);
  gl_PointSize = width;
  shows = shows && min(clip.w, radius) > 0.0 && distance(held, middle) < width;
  spritePosition = vec4((2.0 * held / uViewport.zw - 1.0) * clip.w, clip.zw);`

/**
 * Defines `placeVertex` for a glyph that is one point. That gives the glyph's centre, and sets the
 * varyings, the point's size and `spritePosition`, which is the value for `gl_Position`.
 *
 * A glyph is its shape under a linear map. Seen along d, it looks like the plain shape seen along the
 * inverse map of d, warped on screen. So one set of pictures serves every stretch and rotation. A
 * picture was taken from a little way off, so `axes` lays it square to the true line of sight.
 *
 * `uSpriteRadius` is the radius that the pictures span. `uSpritePadding` adds pixels for antialiasing.
 */
export const PLACE_SPRITE = /* glsl */ `
uniform float uSpriteRadius;
uniform float uSpritePadding;
uniform float uMissingShape;
uniform vec4 uViewport;
#if NUM_CLIPPING_PLANES > 0
uniform vec4 clippingPlanes[NUM_CLIPPING_PLANES];
#endif
vec4 spritePosition;
${NEAREST_VIEW}
${DEPTH_OF}
bool placeVertex(out vec3 point, out vec3 facing) {
  Item glyph;
  bool shows = readSlot(gl_InstanceID * uSlotsPerBatch + gl_VertexID, glyph);
  vec3 scale = vec3(glyph.sizeX, glyph.sizeY, glyph.sizeZ);
  facing = rotated(glyph.turn, vec3(0.0, 1.0, 0.0));
  point = positionOf(glyph) - facing * (uAnchor * scale.y);
  ${CHOOSE_SHAPES}
  float largest = max(scale.x, max(scale.y, scale.z));
  float radius = uSpriteRadius * largest;
  vec4 seen = modelViewMatrix * vec4(point, 1.0);
  vec4 clip = projectionMatrix * seen;
  ${FACE_THE_EYE}
  vec2 cell;
  mat3 view = nearestView(side, cell);
  mat3 axes = mat3(view[0] - side * dot(view[0], side), view[1] - side * dot(view[1], side), side);

  vec2 reach = 0.5 * uViewport.zw * radius * vec2(projectionMatrix[0][0], projectionMatrix[1][1]) / clip.w;
  vAxes = vec4((axes[0] * toShape).xy / reach, (axes[1] * toShape).xy / reach);
  vec2 centre = (0.5 * clip.xy / clip.w + 0.5) * uViewport.zw;
  ${FIT_THE_POINT}
  vCentres = vec4(centre + uViewport.xy, (cell + 0.5) * ${TILE}.0);
  for (int k = 0; k < PARTS; k++) vShapes[k] = shapes[k];

  float depth = depthOf(clip);
  mat3 pointToView = toView * axes;
  vec3 rises = vec3(0.0, 0.0, 1.0) * pointToView;
  vDepth = vec4(normalize(rises) * (depthOf(clip + radius * length(rises) * projectionMatrix[2]) - depth), depth);
#if NUM_CLIPPING_PLANES > 0
  for (int k = 0; k < NUM_CLIPPING_PLANES; k++) {
    vClip[k] = vec4(radius * clippingPlanes[k].xyz * pointToView, dot(clippingPlanes[k], seen));
    shows = shows && vClip[k].w > -2.0 * length(vClip[k].xyz);
  }
#endif
#ifdef MARKED_BY
  vec3 eigenvalues = vec3(glyph.parameters[0], glyph.parameters[1], glyph.parameters[2]);
  vTensor = transpose(view) * mat3(eigenvalues * view[0], eigenvalues * view[1], eigenvalues * view[2]);
#endif
  vGlyphColor = vec4(outputColor(glyph.color.rgb), glyph.color.a);
  mat3 normalToView = transpose(toShape) * view;
#ifdef TURNS_NORMALS
  vNormalToView = normalToView;
#else
  vLight = normalize(HEADLIGHT * normalToView);
#endif
  return shows;
}`
