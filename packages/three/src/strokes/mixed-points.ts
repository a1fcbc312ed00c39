import { Vector3 } from 'three'
import { RowReader, type Display } from '#core'
import type { StrokePoints } from './strokes.js'

/** Points with places of their own, each of which looks like a weighted mix of some items. */
export interface Mixes {
  /** x, y and z of each point, as `placePoints` gives them. A point with NaN is not drawn. */
  readonly places: Float32Array
  /** Where the same points lie at a mix of 0, if they move. */
  readonly placesBefore?: Float32Array
  /** How many items and weights each point has. */
  readonly size: number
  readonly items: Uint32Array
  /** Those of a point add up to 1. An item with a weight of 0 is not looked at. */
  readonly weights: Float32Array
  /** The size of each point's tip, from 0 for none to 1. */
  readonly tips?: Float32Array
}

/**
 * A point is drawn if all of its items are. Its opacity and its place on a colour ramp are their
 * weighted means. Any other colour, and the row that a pick gives, are those of its heaviest item.
 */
export function mixedPoints(display: Display, mixes: Mixes): StrokePoints {
  const { places, placesBefore = places, size, items, weights, tips } = mixes
  const corner = new Vector3()
  return {
    glsl: mixShader(mixes),
    uniforms: {
      uPlaces: places,
      uPlacesBefore: placesBefore,
      uMixSize: size,
      uMixItems: items,
      uMixWeights: weights,
      uPointTips: tips ?? 0,
    },
    reader({ mix, table }) {
      const reader = new RowReader(display)
      return (index, place, look) => {
        let [row, heaviest, opacity, ramp] = [-1, 0, 0, 0]
        for (let at = index * size; at < (index + 1) * size; at++) {
          if (weights[at] === 0) continue
          if (!reader.read(items[at], mix)) return undefined
          const { sample } = reader
          opacity += weights[at] * sample.color[3]
          ramp += sample.ramp < 0 ? -Infinity : weights[at] * sample.ramp
          if (weights[at] <= heaviest) continue
          row = reader.rowIn(table)
          heaviest = weights[at]
          look?.color.set(sample.color)
        }
        if (look) {
          look.color[3] = opacity
          look.ramp = Math.max(-1, ramp)
          look.tip = tips?.[index] ?? 0
        }
        place.fromArray(placesBefore, 3 * index).lerp(corner.fromArray(places, 3 * index), mix)
        return Number.isNaN(place.lengthSq()) ? undefined : row
      }
    },
    enclose(index, box) {
      for (const each of [placesBefore, places]) {
        if (!Number.isNaN(corner.fromArray(each, 3 * index).lengthSq())) box.expandByPoint(corner)
      }
    },
    placesKey: [places, placesBefore],
  }
}

const mixShader = ({ placesBefore, tips }: Mixes) => /* glsl */ `
uniform float uPlaces;
uniform float uPlacesBefore;
// A uniform, so that the compiler does not write out a copy of readItem for each item.
uniform int uMixSize;
uniform float uMixItems;
uniform float uMixWeights;
uniform float uPointTips;

bool fetchPlace(float firstRow, int index, out vec3 place) {
  uvec3 words;
  for (int k = 0; k < 3; k++) words[k] = fetchWord(firstRow, 3 * index + k);
  place = uintBitsToFloat(words);
  return isFiniteWord(words.x) && isFiniteWord(words.y) && isFiniteWord(words.z);
}

bool readPoint(int index, out StrokePoint point) {
  point = StrokePoint(vec3(0.0), vec4(0.0), 0.0, 0.0);
  bool shows = fetchPlace(uPlaces, index, point.place);
#if ${placesBefore ? 1 : 0}
  vec3 before;
  shows = fetchPlace(uPlacesBefore, index, before) && shows;
  point.place = mix(before, point.place, uMix);
#endif
  ${tips ? 'point.tip = uintBitsToFloat(fetchWord(uPointTips, index));' : ''}

  float heaviest = 0.0;
  bool onRamp = true;
  for (int at = index * uMixSize; at < (index + 1) * uMixSize; at++) {
    float weight = uintBitsToFloat(fetchWord(uMixWeights, at));
    if (weight == 0.0) continue;
    Item item;
    shows = readItem(int(fetchWord(uMixItems, at)), item) && shows;
    onRamp = onRamp && item.ramp >= 0.0;
    point.ramp += weight * item.ramp;
    point.color.a += weight * item.color.a;
    if (weight > heaviest) point.color.rgb = item.color.rgb;
    heaviest = max(heaviest, weight);
  }
  if (!onRamp) point.ramp = -1.0;
  return shows;
}`
