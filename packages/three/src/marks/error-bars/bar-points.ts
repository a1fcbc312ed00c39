import { Box3 } from 'three'
import { BarEndReader, keyframesOf, rowOfItem, type Display, type PackedErrorBars } from '#core'
import { itemPoints } from '../../strokes/item-points.js'
import type { StrokePoints } from '../../strokes/strokes.js'

/** A point at each end of each of an item's bars. */
export function barPoints(display: Display, { axes, ends }: PackedErrorBars): StrokePoints {
  const keyframes = keyframesOf(display)
  const items = itemPoints(display)
  const endsPerItem = 2 * axes.length
  const own = new Box3()
  return {
    glsl: barShader(display, axes),
    uniforms: {
      uEndsBefore: ends[0].values,
      uEndsAfter: ends[ends.length - 1].values,
      uRowsBefore: display.from?.rows ?? 0,
      uRowsAfter: display.to.rows ?? 0,
    },
    reader(query) {
      const readItem = items.reader(query)
      const reader = new BarEndReader(display, ends, axes.length)
      return (index, place, look) => {
        const [item, end] = [Math.floor(index / endsPerItem), index % endsPerItem]
        if (!reader.read(item, end, query.mix)) return undefined
        const row = readItem(item, place, look)
        if (look) {
          look.color[3] *= reader.strength
          look.tip = reader.cap
        }
        place.setComponent(axes[end >> 1], place.getComponent(axes[end >> 1]) + reader.offset)
        return row
      }
    },
    enclose(index, box) {
      const [item, end] = [Math.floor(index / endsPerItem), index % endsPerItem]
      const axis = axes[end >> 1]
      keyframes.forEach((keyframe, k) => {
        const offset = ends[k].values[2 * (rowOfItem(keyframe, item) * endsPerItem + end)]
        if (!Number.isFinite(offset)) return
        items.enclose(item, own.makeEmpty())
        own.min.setComponent(axis, own.min.getComponent(axis) + offset)
        own.max.setComponent(axis, own.max.getComponent(axis) + offset)
        box.union(own)
      })
    },
    placesKey: [items.placesKey, axes, ends],
  }
}

/** Reads the ends of bars by the rules of `BarEndReader`. */
const barShader = ({ from, to }: Display, axes: readonly number[]) => /* glsl */ `
uniform float uEndsBefore;
uniform float uEndsAfter;
uniform float uRowsBefore;
uniform float uRowsAfter;
const int ENDS_PER_ITEM = ${2 * axes.length};

// Gives how far an end lies from its glyph and the size of its cap, and says whether it is there.
bool fetchEnd(float firstRow, int row, int end, out vec2 value) {
  int at = 2 * (row * ENDS_PER_ITEM + end);
  uvec2 words = uvec2(fetchWord(firstRow, at), fetchWord(firstRow, at + 1));
  value = uintBitsToFloat(words);
  return isFiniteWord(words.x);
}

bool readPoint(int index, out StrokePoint point) {
  int owner = index / ENDS_PER_ITEM;
  int end = index - owner * ENDS_PER_ITEM;
  Item item;
  bool shows = readItem(owner, item);
  point = pointOf(item);

  vec2 value;
  bool hasEnd = fetchEnd(uEndsAfter, ${to.rows ? 'int(fetchWord(uRowsAfter, owner))' : 'owner'}, end, value);
#if ${from ? 1 : 0}
  vec2 before;
  bool hadEnd = fetchEnd(uEndsBefore, ${from?.rows ? 'int(fetchWord(uRowsBefore, owner))' : 'owner'}, end, before);
  bool showsBefore = readFrom(owner, item);
  bool showsAfter = readTo(owner, item);
  // A bar fades if its glyph stays while it comes or goes.
  if (showsBefore && showsAfter && hadEnd != hasEnd) point.color.a *= hasEnd ? uMix : 1.0 - uMix;
  hadEnd = hadEnd && showsBefore;
  hasEnd = hasEnd && showsAfter;
  if (hadEnd) value = hasEnd ? mix(before, value, uMix) : before;
  hasEnd = hasEnd || hadEnd;
#endif
  ${axes.map((axis, k) => `if (hasEnd && end >> 1 == ${k}) point.place[${axis}] += value.x;`).join('\n  ')}
  point.tip = hasEnd ? value.y : 0.0;
  return shows && hasEnd;
}`
