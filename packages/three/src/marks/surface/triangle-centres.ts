import type { Vector3 } from 'three'
import type { Sortable } from '../../spatial/depth-order.js'
import { centresOf } from './drawing.js'

/** The triangles that have a place, as the items of a `DepthOrder`. `places` are of one or two keyframes. */
export function sortableTriangles(
  triangles: Uint32Array,
  places: readonly Float32Array[],
): Sortable {
  const [first, second = first] = places.map((each) => centresOf(triangles, each))
  const isPlaced = (centres: Float32Array, at: number) =>
    !Number.isNaN(centres[at] + centres[at + 1] + centres[at + 2])
  const items = new Uint32Array(triangles.length / 3)
    .map((_, triangle) => triangle)
    .filter((triangle) => isPlaced(first, 3 * triangle) || isPlaced(second, 3 * triangle))
  const read = (at: number, mix: number) => {
    // What is in one keyframe only stays where that has it.
    const start = Number.isNaN(first[at]) ? second[at] : first[at]
    return Number.isNaN(second[at]) ? start : start + (second[at] - start) * mix
  }
  const centres = new Float32Array(3 * items.length)
  let centresMix: number | undefined
  return {
    items,
    blends: first !== second,
    centresAt(mix) {
      if (mix === centresMix) return centres
      centresMix = mix
      for (let i = 0; i < items.length; i++) {
        for (let k = 0; k < 3; k++) centres[3 * i + k] = read(3 * items[i] + k, mix)
      }
      return centres
    },
    positionOf: (triangle: number, mix: number, out: Vector3) =>
      out.set(read(3 * triangle, mix), read(3 * triangle + 1, mix), read(3 * triangle + 2, mix)),
  }
}
