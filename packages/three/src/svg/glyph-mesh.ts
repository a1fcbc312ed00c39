import { Matrix3, Vector3, type Matrix4, type Plane } from 'three'
import {
  facesOnScreen,
  headlight,
  MARKED,
  SHADE,
  split,
  type Deformation,
  type Face,
  type Polygon,
  type ShapeGeometry,
} from '#core'
import type { EyePoint, Lens } from './lens.js'

/** One shape, placed before a camera. */
export interface Solid {
  readonly mesh: ShapeGeometry
  readonly deformation?: Deformation
  readonly parameters: ArrayLike<number>
  /** From the mesh's coordinates to the camera's frame. */
  readonly toEye: Matrix4
  readonly isLit: boolean
}

/** Where a vertex holds its deformation's mark. */
const MARK = SHADE + 1

/** The faces of a solid that are turned to the camera, cut by some planes. */
export function frontFacesOf(solid: Solid, lens: Lens, planes: readonly Plane[]): Face[] {
  const { indices } = solid.mesh
  const points = pointsOf(solid)
  const outward = Math.sign(solid.toEye.determinant())
  const polygons: Polygon[] = []
  for (let at = 0; at < indices.length; at += 3) {
    const corners = [points[indices[at]], points[indices[at + 1]], points[indices[at + 2]]]
    if (!(outward * facingOf(corners, lens) > 0)) continue
    const [marked, plain] = split(corners, (corner) => -corner[MARK])
    if (plain.length > 0) polygons.push(lens.projectPolygon(plain, planes))
    if (marked.length > 0) polygons.push(lens.projectPolygon(marked.map(darkened), planes))
  }
  return facesOnScreen(polygons)
}

const darkened = (point: EyePoint) => point.with(SHADE, point[SHADE] * MARKED)

/** A triangle's normal, as long as twice its area. */
export function normalOf([a, b, c]: readonly EyePoint[]): [number, number, number] {
  const [ux, uy, uz] = [b[0] - a[0], b[1] - a[1], b[2] - a[2]]
  const [vx, vy, vz] = [c[0] - a[0], c[1] - a[1], c[2] - a[2]]
  return [uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx]
}

/** Positive if the camera sees a triangle's corners run counter-clockwise. */
export function facingOf(corners: readonly EyePoint[], lens: Lens): number {
  const [x, y, z] = normalOf(corners)
  return lens.isParallel ? z : -(x * corners[0][0] + y * corners[0][1] + z * corners[0][2])
}

/** Each vertex in the camera's frame, with its shade and its mark. */
function pointsOf({ mesh, deformation, parameters, toEye, isLit }: Solid): EyePoint[] {
  const turnNormal = new Matrix3().getNormalMatrix(toEye)
  const [place, normal] = [new Vector3(), new Vector3()]
  // A point, its normal and its mark, as a deformation takes them.
  const vertex = new Float64Array(7)
  return Array.from({ length: mesh.positions.length / 3 }, (_, index) => {
    for (let k = 0; k < 3; k++) {
      vertex[k] = mesh.positions[3 * index + k]
      vertex[3 + k] = mesh.normals[3 * index + k]
    }
    deformation?.apply(vertex, parameters)
    place.fromArray(vertex).applyMatrix4(toEye)
    normal.fromArray(vertex, 3).applyMatrix3(turnNormal)
    const shade = isLit ? headlight(normal.x, normal.y, normal.z) : 1
    return [place.x, place.y, place.z, 1, shade, vertex[6]]
  })
}

/** The size of a mesh about its origin. */
export interface MeshSize {
  readonly radius: number
  /** How far it reaches along each axis. */
  readonly halves: readonly number[]
  /** If it is a smooth sphere, the radius of the true sphere that has its area. */
  readonly sphereRadius?: number
}

/** A deformation keeps its shapes inside the unit cube. */
export const DEFORMED_SIZE: MeshSize = { radius: Math.sqrt(0.75), halves: [0.5, 0.5, 0.5] }

const sizes = new WeakMap<ShapeGeometry, MeshSize>()

export function sizeOf(mesh: ShapeGeometry): MeshSize {
  const size = sizes.get(mesh) ?? measure(mesh)
  sizes.set(mesh, size)
  return size
}

function measure({ positions, normals, indices }: ShapeGeometry): MeshSize {
  const [place, normal, halves] = [new Vector3(), new Vector3(), [0, 0, 0]]
  let [radius, least, isRadial] = [0, Infinity, true]
  for (let at = 0; at < positions.length; at += 3) {
    const length = place.fromArray(positions, at).length()
    radius = Math.max(radius, length)
    least = Math.min(least, length)
    isRadial &&= normal.fromArray(normals, at).dot(place) > 0.999 * length
    for (let k = 0; k < 3; k++) halves[k] = Math.max(halves[k], Math.abs(positions[at + k]))
  }
  if (!isRadial || least < 0.995 * radius) return { radius, halves }
  const cornerAt = (at: number) => [...positions.subarray(3 * indices[at], 3 * indices[at] + 3)]
  let area = 0
  for (let at = 0; at < indices.length; at += 3)
    area += Math.hypot(...normalOf([at, at + 1, at + 2].map(cornerAt))) / 2
  const sphereRadius = Math.sqrt(area / (4 * Math.PI))
  return { radius, halves, sphereRadius: sphereRadius > 0.98 * radius ? sphereRadius : undefined }
}
