import { Vector3 } from 'three'
import { keyframesOf, readLane, rowOfItem, RowReader, type Display } from '#core'
import { takeLook, type StrokePoints } from './strokes.js'

/** A point at each item of a display. */
export function itemPoints(display: Display): StrokePoints {
  const keyframes = keyframesOf(display)
  const corner = new Vector3()
  return {
    glsl: /* glsl */ `
bool readPoint(int index, out StrokePoint point) {
  Item item;
  bool shows = readItem(index, item);
  point = pointOf(item);
  return shows;
}`,
    uniforms: {},
    reader({ mix, table }) {
      const reader = new RowReader(display)
      return (item, place, look) => {
        if (!reader.read(item, mix)) return undefined
        place.fromArray(reader.sample.position)
        takeLook(look, reader.sample)
        return reader.rowIn(table)
      }
    },
    enclose(item, box) {
      for (const keyframe of keyframes) {
        const { x, y, z } = keyframe.buffers
        const row = rowOfItem(keyframe, item)
        corner.set(readLane(x, row), readLane(y, row), readLane(z, row))
        if (row >= 0 && !Number.isNaN(corner.x + corner.y + corner.z)) box.expandByPoint(corner)
      }
    },
    placesKey: keyframes.map(({ rows, buffers: { x, y, z } }) => [rows, x, y, z]),
  }
}
