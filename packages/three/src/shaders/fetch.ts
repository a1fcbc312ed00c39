// Two rules hold for all shaders here. Bits are taken apart with masks and floats, since a software
// rasteriser does variable shifts one vertex at a time. And no `mix` takes a boolean, since on Metal
// that becomes arithmetic, in which a huge value swallows the other.
import { COMPACT_MISSING } from '#core'
import { ROW_WORDS } from '../gpu/arena.js'

/** Reads the arena. An array in it is known by the row of the texture where it starts. */
export const FETCH = /* glsl */ `
uniform highp usampler2DArray uArena;
uniform float uRowsPerLayer;
uniform float uLayersPerRow;

uint fetchWord(float firstRow, int index) {
  float row = firstRow + float(index & -${ROW_WORDS}) / ${ROW_WORDS}.0;
  float layer = floor(row * uLayersPerRow);
  return texelFetch(uArena, ivec3(index & ${ROW_WORDS - 1}, row - layer * uRowsPerLayer, layer), 0).r;
}

vec4 fetchColor(float firstRow, int index) {
  const uvec4 bytes = 255u * uvec4(1, 256, 65536, 16777216);
  return vec4(fetchWord(firstRow, index) & bytes) / vec4(bytes);
}`

/** Reads a `Lane`. `line` holds its gain, bias, min and max. */
export const READ_LANES = /* glsl */ `
// This looks at the bits, since a GPU need not keep NaN.
bool isFiniteWord(uint word) {
  return (word & 0x7f800000u) != 0x7f800000u;
}

float floatLane(float firstRow, vec4 line, float missing, int row) {
  uint word = fetchWord(firstRow, row);
  float value = clamp(uintBitsToFloat(word) * line.x + line.y, line.z, line.w);
  return isFiniteWord(word) ? value : missing;
}

float compactLane(float firstRow, vec4 line, float missing, int row) {
  vec2 halves = vec2(fetchWord(firstRow, row >> 1) & uvec2(65535, -65536));
  float stored = (row & 1) == 0 ? halves.x : halves.y / 65536.0;
  return stored == ${COMPACT_MISSING}.0 ? missing : stored * line.x + line.y;
}`

/** Reads `Rotations` as `readQuaternion` does. Each function says whether the row has a rotation. */
export const READ_TURNS = /* glsl */ `
bool fetchQuaternion(float firstRow, int row, out vec4 turn) {
  uvec4 words;
  for (int k = 0; k < 4; k++) words[k] = fetchWord(firstRow, 4 * row + k);
  turn = uintBitsToFloat(words);
  return isFiniteWord(words.x);
}

bool fetchDirection(float firstRow, vec3 stretch, int row, out vec4 turn) {
  uvec3 words;
  for (int k = 0; k < 3; k++) words[k] = fetchWord(firstRow, 3 * row + k);
  vec3 v = normalize(uintBitsToFloat(words) * stretch);
  float across = dot(v.xz, v.xz);
  float w = v.y >= 0.0 ? 1.0 + v.y : across / (1.0 - v.y);
  turn = across + w > 1e-30 ? normalize(vec4(v.z, 0.0, -v.x, w)) : vec4(1.0, 0.0, 0.0, 0.0);
  return isFiniteWord(words.x);
}`
