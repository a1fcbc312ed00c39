import type { Model } from '../field/model.js'
import { outputOf } from '../mappings/channel-scale.js'
import { axisConstants } from '../space/axes.js'
import { upright } from '../space/layout.js'

/**
 * Takes points from data units to where a field draws them, relative to its display's origin. Both
 * hold x, y and z for each point. Keep the result in a memo, under the layout's `projectionKey`.
 */
export function placePoints({ layout, variables }: Model, points: ArrayLike<number>): Float32Array {
  const constants = axisConstants(variables)
  const places = new Float32Array(points.length)
  for (let at = 0; at < points.length; at += 3) {
    const place = layout.origin.map((origin, k) => {
      const axis = constants[k] === undefined && layout.axes[k]
      return (axis ? outputOf(axis, points[at + k]) : (constants[k] ?? origin)) - origin
    })
    places.set(upright(place, layout.zUp), at)
  }
  return places
}
