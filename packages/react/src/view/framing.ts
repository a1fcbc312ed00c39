import { Box3, OrthographicCamera, Vector3, type Object3D, type PerspectiveCamera } from 'three'
import { upright } from '#core'
import { coveredOf, marginOf } from '../field/insets.js'
import type { SpaceRegistry } from '../field/space-registry.js'

/** What a view should show, and how much room to leave round it. */
export interface ViewContent {
  readonly box: Box3
  readonly margin: number
  /** The fractions of the canvas that guides cover from the left, right, top and bottom. */
  readonly covered: readonly number[]
  /** Whether it lies in the plane that faces +z. */
  readonly flat: boolean
}

/** The box round some spaces over all their time steps. With no spaces, it holds the whole scene. */
export function contentOf(spaces: readonly SpaceRegistry[], scene: Object3D): ViewContent {
  const box = new Box3()
  let flat = spaces.length > 0
  for (const { object } of spaces) {
    const { layout } = object.space
    if (!layout.hasRows) continue
    const cornerAt = (end: number) =>
      upright(
        layout.box.map((ends) => ends[end]),
        layout.zUp,
      )
    const [low, high] = [cornerAt(0), cornerAt(1)]
    const own = object
      .getBounds()
      .expandByPoint(new Vector3(...low))
      .expandByPoint(new Vector3(...high))
    object.updateWorldMatrix(true, false)
    box.union(own.applyMatrix4(object.matrixWorld))
    flat &&= low[2] === high[2] && (low[0] !== high[0] || low[1] !== high[1])
  }
  if (spaces.length === 0) box.setFromObject(scene)
  const all = spaces.flatMap(({ contributions }) => contributions.all)
  const size = spaces.at(0)?.root?.().size
  const covered = (['left', 'right', 'top', 'bottom'] as const).map((side, i) =>
    Math.min(0.45, coveredOf(all, side) / (size?.[i < 2 ? 'width' : 'height'] || Infinity)),
  )
  return { box, flat, covered, margin: marginOf(all) }
}

/**
 * Puts a camera where it sees all of the content from a direction, within a fraction of its width,
 * and gives the point it looks at.
 */
export function fitCamera(
  camera: PerspectiveCamera | OrthographicCamera,
  { box, margin, covered: [left, right, top, bottom] }: ViewContent,
  direction: Vector3,
  widthFraction: number,
): Vector3 {
  const centre = box.getCenter(new Vector3())
  const radius = radiusOf(box)
  camera.position.copy(centre).addScaledVector(direction, radius)
  camera.lookAt(centre)
  const toCamera = camera.quaternion.clone().invert()
  const corners = Array.from({ length: 8 }, (_, i) =>
    new Vector3(
      (i & 1 ? box.max : box.min).x,
      (i & 2 ? box.max : box.min).y,
      (i & 4 ? box.max : box.min).z,
    )
      .sub(centre)
      .applyQuaternion(toCamera),
  )
  const padding = 1.06 + margin
  const [freeWidth, freeHeight] = [widthFraction * (1 - left - right), 1 - top - bottom]
  const shift = { offsetX: (right - left) / 2, offsetY: (bottom - top) / 2 }
  let distance = 4 * radius
  if (camera instanceof OrthographicCamera) {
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

export const radiusOf = (box: Box3) => box.getSize(new Vector3()).length() / 2 || 1

export function setDepthRange(
  camera: PerspectiveCamera | OrthographicCamera,
  radius: number,
  distance: number,
) {
  camera.near = radius / 200
  camera.far = 50 * (radius + distance)
  camera.updateProjectionMatrix()
}
