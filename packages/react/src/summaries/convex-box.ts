import { Box3, Plane, Vector3 } from 'three'

/** A point counts as on a plane within this share of the box's size. */
const TOLERANCE = 1e-12

/** The box round the part of another that is on the positive side of some planes. It may be empty. */
export function clipBox(box: Box3, cuts: readonly Plane[]): Box3 {
  const faces = [0, 1, 2].flatMap((k) => {
    const normal = new Vector3().setComponent(k, 1)
    return [
      new Plane(normal, -box.min.getComponent(k)),
      new Plane(normal.clone().negate(), box.max.getComponent(k)),
    ]
  })
  const planes = [...faces, ...cuts]
  const slack = TOLERANCE * (box.min.length() + box.max.length())
  const clipped = new Box3()
  // The part is convex, so each of its corners is where three of the planes meet.
  for (let a = 0; a < planes.length; a++) {
    for (let b = 0; b < a; b++) {
      for (let c = 0; c < b; c++) {
        const corner = meetingOf(planes[a], planes[b], planes[c])
        if (planes.every((plane) => plane.distanceToPoint(corner) >= -slack)) {
          clipped.expandByPoint(corner)
        }
      }
    }
  }
  return clipped
}

/** The point that lies on three planes. It is NaN if there is no single one. */
function meetingOf(a: Plane, b: Plane, c: Plane): Vector3 {
  const across = (p: Plane, q: Plane) => new Vector3().crossVectors(p.normal, q.normal)
  const volume = a.normal.dot(across(b, c))
  return across(b, c)
    .multiplyScalar(a.constant)
    .addScaledVector(across(c, a), b.constant)
    .addScaledVector(across(a, b), c.constant)
    .divideScalar(Math.abs(volume) > TOLERANCE ? -volume : NaN)
}
