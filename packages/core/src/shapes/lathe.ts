import type { ShapeGeometry } from './family.js'
import { smoothMesh } from './mesh.js'
import { unit, type Point } from './surface.js'

/** A corner of an outline that is turned about the y axis. */
export type ProfilePoint = readonly [radius: number, y: number]

/** Turns an outline, given from the bottom upward, about y. Its corners become sharp rims. */
export function lathe(profile: readonly ProfilePoint[], sides: number): ShapeGeometry {
  const step = (2 * Math.PI) / sides
  // A polygon is on average as wide as a circle of the same perimeter, so it is widened to that
  // perimeter, as far as the unit cube allows.
  const widest = Math.max(...profile.map(([radius]) => radius))
  const widening = Math.min(step / 2 / Math.sin(step / 2), 0.5 / widest / Math.cos(step / 2))
  const points: Point[] = []
  const normals: Point[] = []
  const triangles: number[] = []
  for (let band = 1; band < profile.length; band++) {
    const [[r0, y0], [r1, y1]] = profile.slice(band - 1)
    // A flat cap is a fan over its rim, and needs no centre.
    const isCap = y0 === y1 && !(r0 && r1)
    const ends = profile.slice(band - 1, band + 1).filter(([radius]) => radius || !isCap)
    const first = points.length
    for (let side = 0; side < sides; side++) {
      for (const [radius, y] of ends) {
        // A tip belongs to one triangle alone, and takes the normal at that triangle's middle.
        const angle = (side + (radius ? 0.5 : 1)) * step
        const [x, z] = [Math.sin(angle), Math.cos(angle)]
        points.push([x * radius * widening, y, z * radius * widening])
        normals.push(unit([x * (y1 - y0), r0 - r1, z * (y1 - y0)]))
      }
      const here = points.length - ends.length
      if (isCap) {
        if (side > 1) triangles.push(first, r0 ? here - 1 : here, r0 ? here : here - 1)
        continue
      }
      const next = side + 1 < sides ? here + 2 : first
      if (r0) triangles.push(here, next, here + 1)
      if (r1) triangles.push(r0 ? next : here, next + 1, here + 1)
    }
  }
  return smoothMesh({ points, triangles }, normals)
}
