import { FAINTEST } from '#core'

// Fields are told apart by masks and floats: a software rasteriser shifts one lane at a time.
// No `mix` takes a boolean: on Metal it is arithmetic, in which a huge value swallows the other.
// uLayerRows holds the rows in a layer of the arena, and their reciprocal.
// A lane's `place` holds its first row and its missing value; its `line` gain, bias, min and max.
// Missing floats are told by their bits, since a GPU need not keep NaN.
export const FETCH = `
uniform highp usampler2DArray uArena;
uniform vec2 uLayerRows;
uint fetchWord(float firstRow, int index) {
  float row = firstRow + float(index & -2048) / 2048.0;
  float layer = floor(row * uLayerRows.y);
  return texelFetch(uArena, ivec3(index & 2047, row - layer * uLayerRows.x, layer), 0).r;
}
struct Glyph {
  vec3 position;
  vec3 scale;
  vec4 turn;
  vec4 color;
  float shape;
  float ramp;
#if PARAMETERS > 0
  float p[PARAMETERS];
#endif
};
float floatLane(vec4 place, vec4 line, int row) {
  uint word = fetchWord(place.x, row);
  float value = clamp(uintBitsToFloat(word) * line.x + line.y, line.z, line.w);
  return (word & 0x7f800000u) == 0x7f800000u ? place.y : value;
}
float compactLane(vec4 place, vec4 line, int row) {
  vec2 halves = vec2(fetchWord(place.x, row >> 1) & uvec2(65535, -65536));
  float stored = (row & 1) == 0 ? halves.x : halves.y / 65536.0;
  return stored == 65535.0 ? place.y : stored * line.x + line.y;
}
vec4 fetchColor(float firstRow, int index) {
  const uvec4 bytes = 255u * uvec4(1, 256, 65536, 16777216);
  return vec4(fetchWord(firstRow, index) & bytes) / vec4(bytes);
}
bool fetchTurn(float firstRow, int row, inout vec4 turn) {
  uvec4 words;
  for (int k = 0; k < 4; k++) words[k] = fetchWord(firstRow, 4 * row + k);
  turn = uintBitsToFloat(words);
  return (words.x & 0x7f800000u) != 0x7f800000u;
}
vec3 turned(vec4 q, vec3 v) {
#ifdef TURNED
  return v + 2.0 * cross(q.xyz, cross(q.xyz, v) + q.w * v);
#else
  return v;
#endif
}`

// BLENDING holds the palette's first row, whether both sides share it, and whether shapes jump.
export const BLEND = `
uniform float uMix;
vec4 nearer(vec4 to, vec4 best, vec4 other) {
  return abs(dot(to, other)) > abs(dot(to, best)) ? other : best;
}
bool readGlyph(int item, out Glyph g) {
  Glyph a;
  bool before = readFrom(item, a);
  bool after = readTo(item, g);
  if (!before || !after) {
    if (before) g = a;
    g.color.a *= after ? uMix : 1.0 - uMix;
    return (before || after) && g.color.a >= ${FAINTEST};
  }
  g.position = mix(a.position, g.position, uMix);
  g.scale = mix(a.scale, g.scale, uMix);
  g.color = mix(a.color, g.color, uMix);
  if (BLENDING.y > 0.0 && min(a.ramp, g.ramp) >= 0.0) {
    g.color.rgb = fetchColor(BLENDING.x, int(mix(a.ramp, g.ramp, uMix))).rgb;
  }
  float share = BLENDING.z > 0.0 || min(a.shape, g.shape) < 0.0 ? step(0.5, uMix) : uMix;
  g.shape = mix(a.shape, g.shape, share);
#if PARAMETERS > 0
  for (int k = 0; k < PARAMETERS; k++) g.p[k] = mix(a.p[k], g.p[k], share);
#endif
#ifdef TURNED
  vec4 q = g.turn;
#ifdef SYMMETRIC
  q = nearer(a.turn, q, g.turn.wzyx * vec4(1.0, 1.0, -1.0, -1.0));
  q = nearer(a.turn, q, g.turn.zwxy * vec4(-1.0, 1.0, 1.0, -1.0));
  q = nearer(a.turn, q, g.turn.yxwz * vec4(1.0, -1.0, 1.0, -1.0));
#endif
  g.turn = normalize(mix(a.turn, dot(a.turn, q) < 0.0 ? -q : q, uMix));
#endif
  return true;
}`

// uDraw holds whether a list is of chunks, the first entry, the count and the stride. uLists holds the first rows
// of the list of items and of the list of chunks, and the least opacity that this pass draws.
// uLevels holds the family's count of levels, the first in use, and the count in use.
export const slots = (listed: boolean) => `
uniform ivec4 uDraw;
uniform int uCount;
uniform vec3 uLists;
uniform ivec3 uLevels;
uniform float uAnchor;
bool readSlot(int slot, out Glyph g) {
  int item = uDraw.y + slot * uDraw.w;
#if ${+listed}
  if (uDraw.x > 0) item = int(fetchWord(uLists.y, item >> 8)) * 256 + (item & 255);
  item = int(fetchWord(uLists.x, item));
#endif
  bool shows = readGlyph(item, g);
  return all(bvec4(shows, slot < uDraw.z, item < uCount, g.color.a >= uLists.z));
}
int levelOf(float shape) {
  int level = int(min(shape, 1.0) * float(uLevels.x) + 1e-5) - uLevels.y;
  return shape < 0.0 ? uLevels.z : clamp(level, 0, uLevels.z - 1);
}`
