import { FETCH } from '../shaders/fetch.js'
import { OUTPUT_COLOR } from '../shaders/shading.js'
import { SOLID_ALPHA, VARYINGS, type LinePass } from './line-passes.js'

export const lineFragmentShader = (pass: LinePass, hasTips: boolean) => /* glsl */ `
#define ${pass.toUpperCase()}_PASS
${hasTips ? '#define TIPS' : ''}
#include <logdepthbuf_pars_fragment>
#include <clipping_planes_pars_fragment>
${FETCH}
${OUTPUT_COLOR}
${VARYINGS}
uniform float uToPalette;
uniform bool uBlendsColors;

// How far along a segment its nearest point to this pixel lies, and the squared distance to that.
vec2 nearestOn(vec2 start, vec2 end) {
  vec2 run = end - start;
  vec2 offset = gl_FragCoord.xy - start;
  float share = clamp(dot(offset, run) / max(dot(run, run), 1e-12), 0.0, 1.0);
  vec2 miss = offset - share * run;
  return vec2(share, dot(miss, miss));
}

#ifdef TIPS
// The squared distance from this pixel to the tip at one end of a segment.
float missOfTip(vec2 end, vec2 otherEnd, float size) {
  vec2 back = (otherEnd - end) / max(distance(otherEnd, end), 1e-6);
  vec2 offset = gl_FragCoord.xy - end;
  vec2 folded = vec2(dot(offset, back), abs(offset.x * back.y - offset.y * back.x));
  vec2 barb = size * uTipReach;
  vec2 miss = folded - barb * clamp(dot(folded, barb) / max(dot(barb, barb), 1e-12), 0.0, 1.0);
  return size > 0.0 ? dot(miss, miss) : 1e12;
}
#endif

// Outside a bend both segments are equally near. The margin gives all such pixels to the later one.
bool earlierWins(float earlier, float later) {
  return earlier < 0.999 * later - 1e-4;
}

void main() {
  vec2 nearest = nearestOn(vEnds.xy, vEnds.zw);
#ifdef TIPS
  nearest.y = min(nearest.y, missOfTip(vEnds.xy, vEnds.zw, vTips.x));
  nearest.y = min(nearest.y, missOfTip(vEnds.zw, vEnds.xy, vTips.y));
#endif
  float coverage = min(0.5 * max(uWidth, 1.0) + 0.5 - sqrt(nearest.y), 1.0);
#ifdef SOFT_PASS
  bool toPrevious = vJoinsAndDepths.x > 0.0 && earlierWins(nearestOn(vNeighbours.xy, vEnds.xy).y, nearest.y);
  bool toNext = vJoinsAndDepths.y > 0.0 && !earlierWins(nearest.y, nearestOn(vEnds.zw, vNeighbours.zw).y);
  if (toPrevious || toNext || coverage < 0.02) discard;
#endif
  #include <clipping_planes_fragment>
  #include <logdepthbuf_fragment>

  // The share on screen becomes one in space, and then one of the segment before it was trimmed.
  float share = nearest.x * vJoinsAndDepths.z / mix(vJoinsAndDepths.w, vJoinsAndDepths.z, nearest.x);
  share = mix(vRampsAndShares.z, vRampsAndShares.w, share);
  vec3 color = mix(vStartColor.rgb, vEndColor.rgb, uBlendsColors ? share : step(0.5, share));
  if (min(vRampsAndShares.x, vRampsAndShares.y) >= 0.0) {
    color = fetchColor(uToPalette, int(mix(vRampsAndShares.x, vRampsAndShares.y, share))).rgb;
  }
  // A line that is thinner than a pixel is drawn one pixel wide, and fainter.
  float alpha = mix(vStartColor.a, vEndColor.a, share) * coverage * min(uWidth, 1.0);
#ifdef SOFT_PASS
  if (alpha >= ${SOLID_ALPHA}) discard;
#elif defined(SINGLE_PASS)
  // The edge is half a pixel wide. It stops at the segment's ends, so that joins are not blended twice.
  alpha = min(2.0 * coverage - 0.5, 1.0);
  bool isEdge = alpha < 1.0;
  if (alpha <= 0.0 || (isEdge && (nearest.x == 0.0 || nearest.x == 1.0))) discard;
#ifndef USE_LOGARITHMIC_DEPTH_BUFFER
  gl_FragDepth = gl_FragCoord.z;
#endif
#ifdef USE_REVERSED_DEPTH_BUFFER
  if (isEdge) gl_FragDepth = 0.0;
#else
  if (isEdge) gl_FragDepth = 1.0;
#endif
#else
  if (alpha < ${SOLID_ALPHA}) discard;
  alpha = 1.0;
#endif
  gl_FragColor = vec4(outputColor(color), alpha);
}`
