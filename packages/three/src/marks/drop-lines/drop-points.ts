import { Box3 } from 'three'
import type { Display, PackedDropLines } from '#core'
import { itemPoints } from '../../strokes/item-points.js'
import type { StrokePoints } from '../../strokes/strokes.js'

/** Two points for each item: the item itself, and its foot. */
export function dropPoints(display: Display, packed: PackedDropLines): StrokePoints {
  const { axis } = packed
  const feet = packed.feet.map((foot) => foot - display.origin[axis])
  const items = itemPoints(display)
  const own = new Box3()
  return {
    glsl: /* glsl */ `
uniform vec2 uFeet;

bool readPoint(int index, out StrokePoint point) {
  Item item;
  bool shows = readItem(index >> 1, item);
  point = pointOf(item);
  if ((index & 1) == 1) point.place[${axis}] = mix(uFeet.x, uFeet.y, uMix);
  return shows;
}`,
    uniforms: { uFeet: feet },
    reader(query) {
      const readItem = items.reader(query)
      const foot = feet[0] + (feet[1] - feet[0]) * query.mix
      return (index, place, look) => {
        const row = readItem(index >> 1, place, look)
        if (index & 1) place.setComponent(axis, foot)
        return row
      }
    },
    enclose(index, box) {
      items.enclose(index >> 1, own.makeEmpty())
      if (index & 1 && !own.isEmpty()) {
        own.min.setComponent(axis, Math.min(feet[0], feet[1]))
        own.max.setComponent(axis, Math.max(feet[0], feet[1]))
      }
      box.union(own)
    },
    placesKey: [items.placesKey, axis, feet],
  }
}
