import { CHUNK } from '../../spatial/chunks.js'

/**
 * Finds the glyph of a slot. A draw covers `uSlotCount` slots, which stand for every `uStride`-th
 * entry from `uFirstEntry` on. An entry is an item, or if the draw is `listed`, a place in a list of
 * items. With `uByChunks`, that list is read in the order of a list of its chunks.
 */
export const readSlot = (listed: boolean) => /* glsl */ `
uniform int uFirstEntry;
uniform int uSlotCount;
uniform int uStride;
uniform int uItemCount;
uniform bool uByChunks;
uniform float uItemList;
uniform float uChunkList;
uniform float uLeastOpacity;
uniform int uSlotsPerBatch;

uniform int uFamilyLevels;
uniform int uFirstLevel;
uniform int uLevelsInUse;
uniform float uAnchor;

bool readSlot(int slot, out Item glyph) {
  int index = uFirstEntry + slot * uStride;
#if ${Number(listed)}
  if (uByChunks) {
    index = int(fetchWord(uChunkList, index >> ${Math.log2(CHUNK)})) * ${CHUNK} + (index & ${CHUNK - 1});
  }
  index = int(fetchWord(uItemList, index));
#endif
  bool shows = readItem(index, glyph);
#ifdef CUT
  shows = shows && clamp(positionOf(glyph), uCutMin, uCutMax) == positionOf(glyph);
#endif
  return all(bvec4(shows, slot < uSlotCount, index < uItemCount, glyph.color.a >= uLeastOpacity));
}

// The level among those in use. The shape of a missing value comes after them.
int levelOf(float shape) {
  int level = int(min(shape, 1.0) * float(uFamilyLevels) + 1e-5) - uFirstLevel;
  return shape < 0.0 ? uLevelsInUse : clamp(level, 0, uLevelsInUse - 1);
}

vec3 rotated(vec4 quaternion, vec3 v) {
#ifdef TURNED
  return v + 2.0 * cross(quaternion.xyz, cross(quaternion.xyz, v) + quaternion.w * v);
#else
  return v;
#endif
}`
