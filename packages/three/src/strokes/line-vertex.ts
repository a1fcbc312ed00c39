import { FADING_IN, FADING_OUT, ITEM_MASK, NO_SEGMENT, SEGMENT_MASK, SOLID, UNDRAWN } from '#core'
import type { Adaptation } from '../draw/adapt-material.js'
import { VARYINGS, type LinePass } from './line-passes.js'

/** Segments in one hardware instance. An instance has a cost of its own, so it draws many. */
export const SEGMENTS_PER_BATCH = 4096

/** How many pixels a rectangle reaches past the line in each pass, for its smooth edge. */
const MARGIN = { solid: '0.0', soft: '0.8', single: '0.25' }

/** A join looks past up to this many rows that repeat its position. */
const MOST_REPEATS = 8

const placeCorner = (points: string, pass: LinePass) => /* glsl */ `
#define ${pass.toUpperCase()}_PASS
${points}
${VARYINGS}
uniform float uPath;
uniform int uSlotCount;
// Where each slot's segment starts in the path, if not at the slot's own number.
uniform bool uHasStarts;
uniform float uStarts;
uniform vec4 uViewport;

const uint ITEM = ${ITEM_MASK}u;
const uint SEGMENT = ${SEGMENT_MASK}u;
const uint NO_SEGMENT = ${NO_SEGMENT}u;
const uint SOLID = ${SOLID}u;
const uint FADING_IN = ${FADING_IN}u;
const uint FADING_OUT = ${FADING_OUT}u;
const uint UNDRAWN = ${UNDRAWN}u;

// Narrows a span of the segment to where a linear function, given at both ends, is not negative.
void trim(inout vec2 span, float atStart, float atEnd) {
  float crossing = atStart / (atStart - atEnd);
  if (atStart < 0.0) span.x = max(span.x, atEnd < 0.0 ? 2.0 : crossing);
  else if (atEnd < 0.0) span.y = min(span.y, crossing);
}

vec4 clipOf(vec3 point) {
  return projectionMatrix * (modelViewMatrix * vec4(point, 1.0));
}

vec2 pixelOf(vec4 clip) {
  return uViewport.xy + (0.5 * clip.xy / clip.w + 0.5) * uViewport.zw;
}

// Where a neighbouring segment leads on screen, even if its far end is behind the camera.
vec2 neighbourPixel(vec4 joint, vec4 far) {
  float least = 0.01 * joint.w;
  return pixelOf(far.w < least ? mix(joint, far, (joint.w - least) / (joint.w - far.w)) : far);
}

// Two segments share their join only if they are equally strong.
bool sharesJoin(uint own, uint other) {
  return other == own || (other == UNDRAWN && own == SOLID);
}

// Follows the line from a joint, at an entry of the path, in a direction of -1 or 1, to the first
// row that lies elsewhere. It says whether there is one that shares a join with the segment.
bool findNeighbour(int at, int direction, vec3 joint, uint segment, out vec3 far) {
  far = joint;
  bool joined = true;
  for (int k = 0; k < ${MOST_REPEATS} && far == joint; k++) {
    uint between = fetchWord(uPath, min(at, at + direction));
    at += direction;
    joined = at >= 0 && sharesJoin(segment, between & SEGMENT);
    if (!joined) break;
    StrokePoint point;
    joined = readPoint(int(fetchWord(uPath, at) & ITEM), point);
    if (!joined) break;
    far = point.place;
  }
  return joined && far != joint;
}

// Gives a corner of a rectangle in clip space, and the point of the line that it belongs to.
bool placeCorner(out vec4 corner, out vec3 onLine) {
  int slot = gl_InstanceID * ${SEGMENTS_PER_BATCH} + (gl_VertexID >> 2);
  int at = slot;
  if (uHasStarts) at = int(fetchWord(uStarts, slot));
  uint startEntry = fetchWord(uPath, at);
  uint endEntry = fetchWord(uPath, at + 1);
  uint segment = startEntry & SEGMENT;

  StrokePoint start, end;
  bool showsStart = readPoint(int(startEntry & ITEM), start);
  bool showsEnd = readPoint(int(endEntry & ITEM), end) && segment != NO_SEGMENT;

  bool leadsOn = showsStart && showsEnd;
  bool shows = slot < uSlotCount && segment != UNDRAWN;
#ifdef DOTS
  // A row that is joined to nothing is drawn as a dot. The last row of a line has no slot of its
  // own, so the segment that leads to it stands in.
  bool standsIn = !showsStart && showsEnd && (endEntry & SEGMENT) == NO_SEGMENT;
  if (standsIn) start = end;
  if (!leadsOn) end = start;
  shows = shows && (showsStart || standsIn);
  if (start.place == end.place && showsStart && at > 0) {
    // If a segment leads here, its round end is the same dot.
    uint previousEntry = fetchWord(uPath, at - 1);
    StrokePoint previous;
    bool ledTo = (previousEntry & SEGMENT) != NO_SEGMENT;
    if (ledTo && (segment == NO_SEGMENT || readPoint(int(previousEntry & ITEM), previous))) shows = false;
  }
#else
  shows = shows && leadsOn;
#endif

  vec3 from = start.place;
  vec3 to = end.place;
  vec4 clipFrom = clipOf(from);
  vec4 clipTo = clipOf(to);
  vec2 span = vec2(0.0, 1.0);
#ifdef CUT
  for (int k = 0; k < 3; k++) {
    trim(span, from[k] - uCutMin[k], to[k] - uCutMin[k]);
    trim(span, uCutMax[k] - from[k], uCutMax[k] - to[k]);
  }
#endif
  // Cutting well outside the view drops what is behind the camera, and keeps pixels precise.
  vec2 reach = 3.0 + 2.0 * uWidth / uViewport.zw;
  for (int k = 0; k < 2; k++) {
    trim(span, reach[k] * clipFrom.w - clipFrom[k], reach[k] * clipTo.w - clipTo[k]);
    trim(span, reach[k] * clipFrom.w + clipFrom[k], reach[k] * clipTo.w + clipTo[k]);
  }
  float leastW = 1e-5 * max(clipFrom.w, clipTo.w);
  trim(span, clipFrom.w - leastW, clipTo.w - leastW);
  shows = shows && span.x <= span.y && leastW > 0.0;
  vec4 clipStart = span.x > 0.0 ? mix(clipFrom, clipTo, span.x) : clipFrom;
  vec4 clipEnd = span.y < 1.0 ? mix(clipFrom, clipTo, span.y) : clipTo;

  vec3 before = from;
  vec3 after = to;
  bool joinsPrevious = false;
  bool joinsNext = false;
#ifdef SOFT_PASS
  joinsPrevious = findNeighbour(at, -1, from, segment, before) && leadsOn && span.x == 0.0;
  joinsNext = findNeighbour(at + 1, 1, to, segment, after) && leadsOn && span.y == 1.0;
#endif
  vEnds = vec4(pixelOf(clipStart), pixelOf(clipEnd));
  vNeighbours = vec4(
    joinsPrevious ? neighbourPixel(clipStart, clipOf(before)) : vEnds.xy,
    joinsNext ? neighbourPixel(clipEnd, clipOf(after)) : vEnds.zw
  );
  vJoinsAndDepths = vec4(joinsPrevious, joinsNext, clipStart.w, clipEnd.w);

  float strength = segment == FADING_IN ? uMix : segment == FADING_OUT ? 1.0 - uMix : 1.0;
  vStartColor = vec4(start.color.rgb, start.color.a * strength);
  vEndColor = vec4(end.color.rgb, end.color.a * strength);
  vRampsAndShares = vec4(start.ramp, end.ramp, span);

  bool atEnd = (gl_VertexID & 2) != 0;
  vec2 run = vEnds.zw - vEnds.xy;
  vec2 along = dot(run, run) > 1e-8 ? normalize(run) : vec2(1.0, 0.0);
  vec2 across = (gl_VertexID & 1) != 0 ? vec2(-along.y, along.x) : vec2(along.y, -along.x);
  vec2 offset = (across + (atEnd ? along : -along)) * (0.5 * max(uWidth, 1.0) + ${MARGIN[pass]});
#ifdef TIPS
  // An end that is cut off has no tip, and nor has a segment with no direction on screen.
  vTips = vec2(start.tip, end.tip) * vec2(span.x == 0.0, span.y == 1.0) * float(dot(run, run) > 1e-8);
#ifndef TIPS_AT_STARTS
  vTips.x = 0.0;
#endif
  vec2 room = max(vTips.x, vTips.y) * uTipReach;
  offset += room.y * across - (atEnd ? 0.0 : max(room.x - length(run), 0.0)) * along;
#endif
  corner = atEnd ? clipEnd : clipStart;
  corner.xy += 2.0 * offset / uViewport.zw * corner.w;
  onLine = mix(from, to, atEnd ? span.y : span.x);
  return shows;
}`

/** Makes a material for ordinary meshes draw lines, as rectangles that face the camera, without tips. */
export const lineAdaptation = (points: string): Adaptation => ({
  vertex: /* glsl */ `
${placeCorner(`${points}\n#undef TIPS`, 'solid')}
bool placeVertex(out vec3 point, out vec3 facing) {
  vec4 corner;
  bool shows = placeCorner(corner, point);
  vec2 shift = (corner - clipOf(point)).xy / vec2(projectionMatrix[0][0], projectionMatrix[1][1]);
  point += inverse(mat3(modelViewMatrix)) * vec3(shift, 0.0);
  facing = vec3(0.0, 0.0, 1.0) * mat3(modelViewMatrix);
  return shows;
}`,
})

export const lineVertexShader = (points: string, pass: LinePass) => /* glsl */ `
#include <common>
#include <logdepthbuf_pars_vertex>
#include <clipping_planes_pars_vertex>
${placeCorner(points, pass)}
void main() {
  vec3 onLine;
  vec4 corner;
  bool shows = placeCorner(corner, onLine);
  gl_Position = corner;
  vec4 mvPosition = modelViewMatrix * vec4(onLine, 1.0);
  #include <logdepthbuf_vertex>
  #include <clipping_planes_vertex>
  if (!shows) gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
}`
