import { MathUtils, Quaternion, Spherical, Vector3 } from 'three'
import { isOrthographic, type ViewCamera } from '../eye-cameras.js'
import type { CameraPose } from '../pose.js'

export const WHOLE_TURN = 2 * Math.PI

const offsetOf = ({ position, target }: CameraPose) =>
  new Vector3(...position).sub(new Vector3(...target))

/** A pose that looks at `target` from the same side and distance. */
export function aimedAt(pose: CameraPose, target: Vector3): CameraPose {
  return { ...pose, position: offsetOf(pose).add(target).toArray(), target: target.toArray() }
}

/** A pose from which the data seems to have turned anticlockwise by `angle`, seen from above. */
export function turned(pose: CameraPose, up: Vector3, angle: number): CameraPose {
  const offset = offsetOf(pose).applyAxisAngle(up.clone().normalize(), -angle)
  return { ...pose, position: offset.add(new Vector3(...pose.target)).toArray() }
}

/** A pose that shows `factor` times as much round its target: by its zoom if it has one, or by moving. */
export function widened(pose: CameraPose, factor: number): CameraPose {
  if (pose.zoom !== undefined) return { ...pose, zoom: pose.zoom / factor }
  const offset = offsetOf(pose).multiplyScalar(factor)
  return { ...pose, position: offset.add(new Vector3(...pose.target)).toArray() }
}

/** How much of the scene a pose shows from top to bottom, at the depth of its target. */
export function heightSeenFrom(pose: CameraPose, camera: ViewCamera): number {
  if (isOrthographic(camera)) return (camera.top - camera.bottom) / (pose.zoom ?? camera.zoom)
  return 2 * offsetOf(pose).length() * Math.tan(MathUtils.degToRad(camera.getEffectiveFOV() / 2))
}

/**
 * The pose that lies a fraction of the way through a flight. The camera goes the short way round its
 * target, never through it, and zooms by the same factor in each equal part of the way.
 */
export function poseBetween(
  from: CameraPose,
  to: CameraPose,
  fraction: number,
  camera: ViewCamera,
): CameraPose {
  const toUpright = new Quaternion().setFromUnitVectors(
    camera.up.clone().normalize(),
    new Vector3(0, 1, 0),
  )
  const [start, end] = [from, to].map((pose) =>
    new Spherical().setFromVector3(offsetOf(pose).applyQuaternion(toUpright)),
  )
  const turn = MathUtils.euclideanModulo(end.theta - start.theta + Math.PI, WHOLE_TURN) - Math.PI
  const offset = new Vector3()
    .setFromSphericalCoords(
      start.radius * (end.radius / start.radius) ** fraction,
      MathUtils.lerp(start.phi, end.phi, fraction),
      start.theta + turn * fraction,
    )
    .applyQuaternion(toUpright.invert())

  // The target moves in step with the height seen, so that what is zoomed to never leaves the picture.
  const [firstHeight, lastHeight] = [from, to].map((pose) => heightSeenFrom(pose, camera))
  const growth = lastHeight / firstHeight
  const travelled = Math.abs(growth - 1) < 1e-6 ? fraction : (growth ** fraction - 1) / (growth - 1)
  const [first, last] = [new Vector3(...from.target), new Vector3(...to.target)]
  const target = first.clone().lerp(last, travelled)
  const pose = {
    position: offset.add(target).toArray(),
    target: target.toArray(),
    ...(from.zoom !== undefined && { zoom: from.zoom / growth ** fraction }),
  }

  // Between two close-ups that are far apart, it backs away on the way to keep the user oriented.
  const excess = Math.max(0, first.distanceTo(last) / Math.max(firstHeight, lastHeight) - 1)
  return widened(pose, 1 + excess * Math.sin(Math.PI * fraction))
}
