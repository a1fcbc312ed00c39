import { FAINTEST } from '#core'
import { FETCH } from '../../shaders/fetch.js'

/** Applies a `ColorRamp`. `sizes` says how many stops it has, and how many colours for values. */
const RAMP_COLOR = /* glsl */ `
float fetchLevel(float levels, int index) {
  return uintBitsToFloat(fetchWord(levels, index));
}

// The first of the two neighbours in an ascending list that a level lies between, or is nearest to.
int intervalOf(float levels, int count, float level) {
  int low = 0, high = count - 1;
  while (high - low > 1) {
    int middle = (low + high) >> 1;
    if (fetchLevel(levels, middle) <= level) low = middle;
    else high = middle;
  }
  return low;
}

vec3 rampColor(float stops, float colors, ivec2 sizes, float level, float known) {
  float place = level;
  if (sizes.x > 2) {
    int stop = intervalOf(stops, sizes.x, level);
    float low = fetchLevel(stops, stop), width = fetchLevel(stops, stop + 1) - low;
    float share = width > 0.0 ? (level - low) / width : step(low, level);
    place = (float(stop) + clamp(share, 0.0, 1.0)) / float(sizes.x - 1);
  }
  // The nudge keeps a value that is exactly on the edge of a step out of the one below.
  float index = clamp((place + 2e-6) * float(sizes.y), 0.0, float(sizes.y) - 0.5);
  return fetchColor(colors, known < 0.5 ? sizes.y : int(index)).rgb;
}`

const LINES = /* glsl */ `
float slopeOf(float value) {
  return length(vec2(dFdx(value), dFdy(value)));
}

// How much of this pixel a line covers, whose middle is some pixels away.
float coverage(float away, float width) {
  return clamp(0.5 * width + 0.5 - away, 0.0, min(width, 1.0));
}

// The colour of the nearest level line, with an alpha that says how much of it shows.
vec4 contourAt(float level, float slope) {
  int below = intervalOf(uContours, uContourCount, level);
  int above = min(below + 1, uContourCount - 1);
  vec2 gaps = abs(vec2(fetchLevel(uContours, below), fetchLevel(uContours, above)) - level);
  vec4 ink = fetchColor(uInks, gaps.x <= gaps.y ? below : above);
  // On a plateau the slope is only the noise of rounding, and there is no line to draw.
  bool slopes = slope > 1e-6 * abs(level) + 1e-20;
  ink.a *= slopes ? coverage(min(gaps.x, gaps.y) / slope, uContourWidth) : 0.0;
  return ink;
}`

/**
 * Defines `bool shadePixel()`, which says whether the pixel is drawn. It sets `surfaceColor`, in
 * sRGB, and `surfaceNormal`, in the camera's frame and on the side that the camera sees.
 */
export const SHADE_PIXEL = /* glsl */ `
${FETCH}
${RAMP_COLOR}
${LINES}
#ifdef SURFACE_CUT
uniform vec3 uCutMin;
uniform vec3 uCutMax;
#endif

vec4 surfaceColor;
vec3 surfaceNormal;

bool shadePixel() {
  // Antialiasing shades some pixels beyond their triangle, where the varyings overshoot.
  surfaceColor = clamp(vSurfaceColor, 0.0, 1.0);
  surfaceNormal = normalize(cross(normalize(dFdx(vSurfaceSeen.xyz)), normalize(dFdy(vSurfaceSeen.xyz))));
#ifdef SURFACE_SMOOTH
  if (dot(vSurfaceNormal, vSurfaceNormal) > 1e-12) {
    surfaceNormal = normalize(dot(vSurfaceNormal, surfaceNormal) < 0.0 ? -vSurfaceNormal : vSurfaceNormal);
  }
#endif

#ifdef SURFACE_NEAREST
  vec3 away = vCornerDistances;
  surfaceColor.rgb = away.x <= min(away.y, away.z) ? vCornerColors[0] : away.y <= away.z ? vCornerColors[1] : vCornerColors[2];
#endif
#ifdef SURFACE_LEVELS
  float known = vSurfaceLevel.y;
  float level = vSurfaceLevel.x / max(known, 1e-6);
#endif
#ifdef SURFACE_RAMP
  surfaceColor.rgb = rampColor(uStops, uColors, uRampSizes, level, known);
#endif
#ifdef SURFACE_TWO_RAMPS
  vec3 before = rampColor(uStopsBefore, uColorsBefore, uRampSizesBefore, level, known);
  surfaceColor.rgb = mix(before, surfaceColor.rgb, uSurfaceMix);
#endif

  float covered = 1.0;
#ifdef SURFACE_WIRES
  vec3 slopes = vec3(slopeOf(vSideShares.x), slopeOf(vSideShares.y), slopeOf(vSideShares.z));
  vec3 gaps = abs(vSideShares) / max(slopes, 1e-9);
  covered = coverage(min(min(gaps.x, gaps.y), gaps.z), uWireWidth);
#endif
#ifdef SURFACE_CONTOURS
  vec4 ink = contourAt(level, slopeOf(level));
  ink.a *= step(0.5, known);
#ifdef SURFACE_WIRES
  // With no face to lie on, the line has the colour of the wires.
  covered = max(covered, ink.a);
#else
  // A line stays readable on a faint surface, but fades out with it.
  surfaceColor = mix(surfaceColor, vec4(ink.rgb, min(1.0, 2.5 * surfaceColor.a)), ink.a);
#endif
#endif
  surfaceColor.a *= covered;

#ifdef SURFACE_CUT
  if (vSurfacePlace != clamp(vSurfacePlace, uCutMin, uCutMax)) return false;
#endif
#ifdef SURFACE_WIRES
  if (covered < ${FAINTEST}) return false;
#endif
  return vSurfaceSeen.w == 0.0;
}`
