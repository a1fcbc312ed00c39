import { OrthographicCamera, Vector3, type Box3 } from 'three'
import { radiusOf, type ViewContent } from './content.js'
import { isOrthographic, type ViewCamera } from './eye-cameras.js'

/** The corners of a box about its centre, along the axes of a camera that looks at that. */
function cornersSeenBy(camera: ViewCamera, box: Box3, direction: Vector3): Vector3[] {
  const centre = box.getCenter(new Vector3())
  camera.position.copy(centre).addScaledVector(direction, radiusOf(box))
  camera.lookAt(centre)
  const toCamera = camera.quaternion.clone().invert()
  return Array.from({ length: 8 }, (_, i) =>
    new Vector3(
      (i & 1 ? box.max : box.min).x,
      (i & 2 ? box.max : box.min).y,
      (i & 4 ? box.max : box.min).z,
    )
      .sub(centre)
      .applyQuaternion(toCamera),
  )
}

/** The width and the height of a box seen from a direction, without perspective. */
export function extentOf(box: Box3, direction: Vector3): { width: number; height: number } {
  const corners = cornersSeenBy(new OrthographicCamera(), box, direction)
  return {
    width: 2 * Math.max(...corners.map(({ x }) => x)),
    height: 2 * Math.max(...corners.map(({ y }) => y)),
  }
}

/** How many times larger than the content's box the part of the picture that holds it is. */
export const paddingOf = ({ margin }: ViewContent) => 1.06 + margin

/**
 * Puts a camera where it sees all of the content from a direction, within a fraction of its width,
 * and gives the point it looks at.
 */
export function fitCamera(
  camera: ViewCamera,
  content: ViewContent,
  direction: Vector3,
  widthFraction: number,
  padding = paddingOf(content),
): Vector3 {
  const { box, margin, covered, size } = content
  const centre = box.getCenter(new Vector3())
  const radius = radiusOf(box)
  const corners = cornersSeenBy(camera, box, direction)
  const [left, right] = [covered.left, covered.right].map((side) => side / (size.width || 1))
  const [top, bottom] = [covered.top, covered.bottom].map((side) => side / (size.height || 1))
  const [freeWidth, freeHeight] = [widthFraction * (1 - left - right), 1 - top - bottom]
  const shift = { offsetX: (widthFraction * (right - left)) / 2, offsetY: (bottom - top) / 2 }
  let distance = 4 * radius
  if (isOrthographic(camera)) {
    const [width, height] = [
      freeWidth * (camera.right - camera.left),
      freeHeight * (camera.top - camera.bottom),
    ]
    const spans = corners.map(({ x, y }) => 2 * Math.max(Math.abs(x) / width, Math.abs(y) / height))
    camera.zoom = 1 / (padding * Math.max(...spans)) || 1
  } else {
    const slope = Math.tan((camera.getEffectiveFOV() * Math.PI) / 360) / padding
    const distanceFor = ({ x, y, z }: Vector3) =>
      z + Math.max(Math.abs(x) / (freeWidth * camera.aspect), Math.abs(y) / freeHeight) / slope
    distance = Math.max(...corners.map(distanceFor))
    // From above, a box's near corner hangs low. With axes the whole box shows, so centre that.
    for (let pass = 0; margin > 0 && pass < 3; pass++) {
      const rises = corners.map(({ y, z }) => y / (distance - z))
      const middle = (Math.min(...rises) + Math.max(...rises)) / 2
      distance = Math.max(
        ...corners.map((c) => distanceFor(c.clone().setY(c.y - middle * (distance - c.z)))),
      )
      shift.offsetY = (bottom - top - middle / (slope * padding)) / 2
    }
  }
  // A view offset makes room for the guides, so that the field still turns about its own middle.
  const whole = { enabled: true, fullWidth: 1, fullHeight: 1, width: 1, height: 1 }
  camera.view = shift.offsetX || shift.offsetY ? { ...whole, ...shift } : null
  camera.position.copy(centre).addScaledVector(direction.clone().normalize(), distance)
  setDepthRange(camera, radius, distance)
  return centre
}

export function setDepthRange(camera: ViewCamera, radius: number, distance: number) {
  camera.near = nearPlaneOf(radius)
  camera.far = 50 * (radius + distance)
  camera.updateProjectionMatrix()
}

/** The near plane, which comes closer than usual once the camera is about to cut into its target. */
export const nearPlaneOf = (radius: number, distanceToTarget = Infinity) =>
  Math.min(radius / 200, distanceToTarget / 20)

/** Keeps all of a box that has grown in front of the camera and before its far plane. */
export function extendDepthRange(camera: ViewCamera, target: Vector3, box: Box3): void {
  const reach = box.getCenter(new Vector3()).distanceTo(target) + radiusOf(box)
  if (isOrthographic(camera) && camera.position.distanceTo(target) < 1.1 * reach) {
    // Without perspective, stepping back changes nothing in the picture.
    camera.position
      .sub(target)
      .setLength(4 * reach)
      .add(target)
  }
  camera.far = Math.max(camera.far, 50 * (reach + camera.position.distanceTo(target)))
  camera.updateProjectionMatrix()
}
