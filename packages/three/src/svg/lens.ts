import { Matrix4, Plane, Vector3, type Camera, type Object3D } from 'three'
import { between, split, type Display, type Polygon, type Vertex } from '#core'

/** A point in the camera's frame: x, y, z and 1, and then any attributes. */
export type EyePoint = readonly number[]

/** Geometry is cut this many pixels outside the picture, where no wide line can show the cut. */
const MARGIN = 32

/** Takes points from a camera's frame to a picture, in pixels from its top left. */
export class Lens {
  readonly width: number
  readonly height: number
  readonly isParallel: boolean
  /** From the scene to the camera's frame. */
  readonly view: Matrix4
  /** The near and far planes and the picture's sides, facing in. */
  readonly sides: readonly Plane[]
  readonly #projection: readonly number[]

  constructor(camera: Camera, width: number, height: number) {
    const e = (this.#projection = [...camera.projectionMatrix.elements])
    const planeOf = (row: number, sign: number, reach: number) => {
      const [x, y, z, constant] = [0, 4, 8, 12].map((at) => reach * e[at + 3] + sign * e[at + row])
      return new Plane(new Vector3(x, y, z), constant).normalize()
    }
    // The projection's own depth may be reversed, so its near and far planes are not taken from it.
    const { near = -Infinity, far = Infinity } = camera as { near?: number; far?: number }
    this.width = width
    this.height = height
    this.isParallel = e[11] === 0
    this.view = camera.matrixWorldInverse.clone()
    this.sides = [
      new Plane(new Vector3(0, 0, -1), -near),
      new Plane(new Vector3(0, 0, 1), far),
      ...[width, height].flatMap((side, row) =>
        [-1, 1].map((sign) => planeOf(row, sign, 1 + (2 * MARGIN) / side)),
      ),
    ]
  }

  project(point: EyePoint): Vertex {
    const e = this.#projection
    const [x, y, z] = point
    const weight = 1 / (e[11] * z + e[15])
    const vertex = point.map((value) => value * weight)
    vertex[0] = ((1 + (e[0] * x + e[4] * y + e[8] * z + e[12]) * weight) * this.width) / 2
    vertex[1] = ((1 - (e[1] * x + e[5] * y + e[9] * z + e[13]) * weight) * this.height) / 2
    vertex[2] = this.depthAt(z)
    return vertex
  }

  /** The `DEPTH` of points at some z. In perspective it is −Infinity at the eye and behind it. */
  depthAt(z: number): number {
    return this.isParallel ? -z : -1 / Math.max(0, -z)
  }

  /** How many pixels a unit spans at some z. */
  zoomAt(z: number): number {
    const e = this.#projection
    return Math.abs((e[5] * this.height) / 2 / (e[11] * z + e[15]))
  }

  /** The part of a polygon that lies inside all planes, on screen. */
  projectPolygon(corners: readonly EyePoint[], planes: readonly Plane[]): Polygon {
    let kept = corners
    for (const plane of planes) {
      if (kept.some((corner) => distanceTo(plane, corner) < 0))
        kept = split(kept, (corner) => distanceTo(plane, corner))[1]
    }
    return kept.map((corner) => this.project(corner))
  }

  /** The part of a segment that lies inside all planes, on screen. */
  projectSegment(from: EyePoint, to: EyePoint, planes: readonly Plane[]) {
    let [start, end] = [0, 1]
    for (const plane of planes) {
      const [atStart, atEnd] = [distanceTo(plane, from), distanceTo(plane, to)]
      if (atStart < 0 && atEnd < 0) return undefined
      if (atStart < 0) start = Math.max(start, atStart / (atStart - atEnd))
      if (atEnd < 0) end = Math.min(end, atStart / (atStart - atEnd))
    }
    if (start > end) return undefined
    return [start, end].map((share) => this.project(between(from, to, share)))
  }

  /** The matrix from an object's own coordinates to the camera's frame. */
  toEyeFrom(object: Object3D): Matrix4 {
    object.updateWorldMatrix(true, false)
    return new Matrix4().multiplyMatrices(this.view, object.matrixWorld)
  }
}

export function distanceTo({ normal, constant }: Plane, point: EyePoint): number {
  return normal.x * point[0] + normal.y * point[1] + normal.z * point[2] + constant
}

/** A box's sides in the camera's frame, a hair outside it so that what lies on one is kept. */
export function sidesOf(box: Display['cut'], toEye: Matrix4): Plane[] {
  if (!box) return []
  const planes = [0, 1, 2].flatMap((axis) => {
    const normal = new Vector3().setComponent(axis, 1)
    return [new Plane(normal, -box.min[axis]), new Plane(normal.clone().negate(), box.max[axis])]
  })
  for (const plane of planes) plane.constant += 1e-7 * (1 + Math.abs(plane.constant))
  return planes
    .filter(({ constant }) => constant < Infinity)
    .map((plane) => plane.applyMatrix4(toEye))
}
