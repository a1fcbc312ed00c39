// What the two shaders of a line share.

/**
 * Lines are drawn twice. The `solid` pass draws the pixels that they cover wholly, and writes their
 * depth. The `soft` pass blends the rest, which must hide nothing: edges and translucent parts.
 *
 * Very many opaque lines take a `single` pass instead. It puts their edges at the far plane, so
 * that these are smooth against the background, and hard against anything else.
 */
export type LinePass = 'solid' | 'soft' | 'single'

/** A pixel counts as solid from this alpha up. */
export const SOLID_ALPHA = 0.98

// Each segment is a rectangle on screen, in which the fragment shader keeps what lies within half a
// width of the segment. That gives round caps and smooth edges. Where two segments meet, each pixel
// is left to the nearer one, so a translucent line is no darker at its joins.
export const VARYINGS = /* glsl */ `
// The segment's ends, and the far ends of its two neighbours, in device pixels.
flat varying vec4 vEnds;
flat varying vec4 vNeighbours;
// Whether each neighbour is drawn, and then the clip w of each end.
flat varying vec4 vJoinsAndDepths;
flat varying vec4 vStartColor;
flat varying vec4 vEndColor;
// The place of each end on the colour ramp, and how far along the whole segment each end lies.
flat varying vec4 vRampsAndShares;
uniform float uWidth;
#ifdef TIPS
// The size of the tip at each end.
flat varying vec2 vTips;
uniform vec2 uTipReach;
#endif`
