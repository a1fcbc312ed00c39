import { Plane, Vector3, type Matrix4, type Ray } from 'three'
import { alongAxis, cornerOf, type BoxLayout } from './box-layout.js'
import { moveFace, slide, type Interval } from './subset-bounds.js'
import type { End } from './track.js'

/** One face of a box. */
export interface Face {
  readonly axis: number
  readonly end: End
}

/** The intervals of a box once a face has gone to the point of its axis that is nearest to a ray. */
export function dragFace(
  box: BoxLayout,
  { axis, end }: Face,
  ray: Ray,
  toWorld: Matrix4,
): Interval[] {
  const [from, to] = [0, 1].map((fraction) => alongAxis(box, axis, fraction).applyMatrix4(toWorld))
  const nearest = new Vector3()
  ray.distanceSqToSegment(from, to, undefined, nearest)
  const fraction = nearest.distanceTo(from) / to.distanceTo(from)
  return box.intervals.map((interval, k) => {
    const track = box.tracks[k]
    return track && k === axis ? moveFace(track, interval, end, fraction) : interval
  })
}

/** The intervals of a box once its corner has followed a ray, along the axes on which it has room. */
export function dragWhole(box: BoxLayout, ray: Ray, toWorld: Matrix4): Interval[] {
  const free = freeAxes(box)
  const corner = cornerOf(box)
  const local = ray.clone().applyMatrix4(toWorld.clone().invert())
  const [a, b] = free.map((k) => alongAxis(box, k, 1).sub(alongAxis(box, k, 0)))
  // A slab moves on its one axis, a column in the plane of its two, and a box across the view.
  const across = free.length === 1 ? a.clone().cross(local.direction) : b
  const normal = free.length === 3 ? local.direction.clone() : a.clone().cross(across)
  const plane = new Plane().setFromNormalAndCoplanarPoint(normal.normalize(), corner)
  const moved = (local.intersectPlane(plane, new Vector3()) ?? corner.clone()).sub(corner)
  return box.intervals.map((interval, k) => {
    const track = box.tracks[k]
    const axis = alongAxis(box, k, 1).sub(alongAxis(box, k, 0))
    return track ? slide(track, interval, moved.dot(axis) / axis.lengthSq()) : interval
  })
}

/** The axes that a box does not fill. */
export const freeAxes = ({ faces }: BoxLayout) =>
  [0, 1, 2].filter((k) => faces[k][0] > 0 || faces[k][1] < 1)
