// The shading needs nothing but depths. Two small grids hold, for each cell, the mean and the
// variance of the depths round it. From those, Chebyshev's inequality estimates how much of a
// pixel's surroundings lies in front of it, with no random samples and so no noise to blur away.

/** A cell of the wide grid is this many cells of the close grid across. */
export const WIDE_CELL = 3
/** A cell of the wide grid gathers the close cells up to this many away. */
const WIDE_REACH = 4
/** How far the shading of a pixel looks, in cells of the close grid. */
export const REACH = 1 + WIDE_REACH + WIDE_CELL

/** The stored depth of the unseen frame that masks the plot of a 2D view. It must cast no shade. */
const PLOT_MASK_DEPTH = 0.0005

/**
 * `uUnproject` takes a stored depth to a distance, as a ratio of two linear functions, unless
 * `uLogFar` says that depths are logarithmic.
 */
const DEPTHS = /* glsl */ `
uniform sampler2D uDepths;
uniform vec4 uViewport;
uniform vec4 uUnproject;
uniform float uLogFar;
uniform float uCell;

// The distance at a pixel of the viewport, and 1 if a surface is there or else 0.
vec2 surfaceAt(vec2 pixel) {
  vec2 inside = clamp(pixel, vec2(0.5), uViewport.zw - 0.5);
  float stored = texelFetch(uDepths, ivec2(uViewport.xy + inside), 0).r;
  float away = (uUnproject.x * stored + uUnproject.y) / (uUnproject.z * stored + uUnproject.w);
  if (uLogFar > 0.0) away = exp2(stored * uLogFar) - 1.0;
  bool isSurface = stored > 0.0 && stored < 1.0 && abs(stored - ${PLOT_MASK_DEPTH}) > 1e-5;
  return isSurface && inside == pixel ? vec2(away, 1.0) : vec2(0.0);
}`

/**
 * A cell holds the share of it that surfaces cover, and the mean and the variance of their distances.
 * Sums of cells are taken about a nearby distance, since squares of whole distances would lose the
 * small differences that matter.
 */
const CELLS = /* glsl */ `
vec3 cellAt(usampler2D grid, ivec2 place) {
  return uintBitsToFloat(texelFetch(grid, clamp(place, ivec2(0), textureSize(grid, 0) - 1), 0).xyz);
}
vec3 sumsOf(vec3 cell, float about) {
  float offset = cell.y - about;
  return cell.x * vec3(1.0, offset, cell.z + offset * offset);
}
vec3 cellOf(vec3 sums, float about) {
  vec2 means = sums.yz / max(sums.x, 1e-6);
  return vec3(sums.x, about + means.x, max(means.y - means.x * means.x, 0.0));
}`

/** Gathers `side` × `side` readings into a cell, with most weight in the middle. */
const gather = (side: number, read: string) => /* glsl */ `
out uvec4 result;
void main() {
  vec3 sums = vec3(0.0);
  float about = 0.0, weights = 0.0;
  for (int row = 0; row < ${side}; row++) {
    for (int column = 0; column < ${side}; column++) {
      vec2 offset = vec2(column, row) - ${((side - 1) / 2).toFixed(1)};
      vec2 tent = ${(side / 2).toFixed(1)} - abs(offset);
      vec3 cell = ${read};
      about = sums.x > 0.0 ? about : cell.y;
      sums += tent.x * tent.y * sumsOf(cell, about);
      weights += tent.x * tent.y;
    }
  }
  result = uvec4(floatBitsToUint(cellOf(sums / weights, about)), 0u);
}`

export const CLOSE_GRID = /* glsl */ `
${DEPTHS}
${CELLS}
${gather(4, 'vec3(surfaceAt((gl_FragCoord.xy + 0.5 * offset) * uCell).yx, 0.0)')}`

export const WIDE_GRID = /* glsl */ `
uniform usampler2D uClose;
${CELLS}
${gather(2 * WIDE_REACH + 1, `cellAt(uClose, ivec2(floor(gl_FragCoord.xy * ${WIDE_CELL}.0 + offset)))`)}`

/**
 * Gives the factor by which to darken a pixel. `uPixelSize` is the width of a pixel in scene units:
 * a constant, and a part that grows with distance.
 */
export const SHADE = /* glsl */ `
${DEPTHS}
${CELLS}
uniform usampler2D uClose, uWide;
uniform vec2 uPixelSize;
uniform float uEdgeWidth, uOcclusion, uEdges;
out vec4 factor;

// How much of a grid's neighbourhood lies in front of a distance. Relief under "slight" counts less.
float hiddenIn(usampler2D grid, vec2 place, float away, float slight) {
  ivec2 corner = ivec2(floor(place - 0.5));
  vec2 t = fract(place - 0.5);
  vec3 around = cellOf(mix(
    mix(sumsOf(cellAt(grid, corner), away), sumsOf(cellAt(grid, corner + ivec2(1, 0)), away), t.x),
    mix(sumsOf(cellAt(grid, corner + ivec2(0, 1)), away), sumsOf(cellAt(grid, corner + 1), away), t.x),
    t.y
  ), 0.0);
  float behind = max(-around.y, 0.0);
  // The slope of a sheet adds to the variance, and at full weight would drown the shade of a fold.
  return around.x * behind * behind / (behind * behind + 0.4 * around.z + slight * slight);
}

// How far a pixel lies behind its two neighbours along a line. On a plane, however steep, that is 0.
float stepAt(vec2 pixel, vec2 along, float away) {
  vec2 a = surfaceAt(pixel + along), b = surfaceAt(pixel - along);
  return a.y * (away - a.x) + b.y * (away - b.x);
}

void main() {
  vec2 pixel = gl_FragCoord.xy - uViewport.xy;
  vec2 here = surfaceAt(pixel);
  float away = here.x;
  float pixelSize = uPixelSize.x + uPixelSize.y * away;
  float slight = 0.35 * uCell * pixelSize;
  float close = hiddenIn(uClose, pixel / uCell, away, slight);
  float wide = hiddenIn(uWide, pixel / (${WIDE_CELL}.0 * uCell), away, ${WIDE_CELL}.0 * slight);
  float hidden = min(1.0, 0.4 * close + 0.8 * wide);

  float drop = max(stepAt(pixel, vec2(uEdgeWidth, 0.0), away), stepAt(pixel, vec2(0.0, uEdgeWidth), away));
  float edge = smoothstep(2.0, 12.0, drop / (uEdgeWidth * pixelSize));
  factor = vec4(vec3(here.y > 0.0 ? (1.0 - uOcclusion * hidden) * (1.0 - uEdges * edge) : 1.0), 1.0);
}`
