import { TrailReader, type Aging, type Display } from '#core'
import { itemPoints } from '../../strokes/item-points.js'
import { takeLook, type StrokePoints } from '../../strokes/strokes.js'

/** The points of trails, which fade with age. A pick of one gives the row that its trail leads to. */
export function trailPoints(display: Display, aging: Aging): StrokePoints {
  return {
    // A point only slides along a segment, so the boxes round the items hold it.
    ...itemPoints(display),
    glsl: TRAIL_SHADER,
    uniforms: { uAges: aging.values, uAgeStep: aging.step },
    reader({ mix, table }) {
      const reader = new TrailReader(display, aging)
      const heads = aging.headsAt(mix)
      return (point, place, look) => {
        if (!reader.read(point, mix)) return undefined
        place.fromArray(reader.place)
        takeLook(look, reader)
        return heads.table === table ? heads.rowOf(point) : -1
      }
    },
  }
}

/** Reads points by the rules of `TrailReader`. */
const TRAIL_SHADER = /* glsl */ `
uniform float uAges;
uniform float uAgeStep;

bool readPoint(int index, out StrokePoint point) {
  Item item;
  bool shows = readItem(index, item);
  point = pointOf(item);

  float ownAge = uintBitsToFloat(fetchWord(uAges, index));
  float age = ownAge - (1.0 - uMix) * uAgeStep;
  float shownAge = clamp(age, 0.0, 1.0);
  int other = age < 0.0 ? index - 1 : index + 1;
  float otherAge = uintBitsToFloat(fetchWord(uAges, other));
  if (age > 1.0 || (age < 0.0 && otherAge <= uAgeStep)) {
    float share = (shownAge - age) / (otherAge - ownAge);
    shows = readItem(other, item) && shows && share > 0.0 && share <= 1.0;
    point.place = mix(point.place, positionOf(item), share);
    point.color = mix(point.color, item.color, share);
    point.ramp = min(point.ramp, item.ramp) >= 0.0 ? mix(point.ramp, item.ramp, share) : -1.0;
  }
  point.color.a *= 1.0 - shownAge;
  return shows;
}`
