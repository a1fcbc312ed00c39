import type { Deformation, ShapeGeometry } from './family.js'
import { areaNormals, lengthOf, unit, type Point, type Surface } from './surface.js'
import { NORMAL, VERTEX_LENGTH } from './vertex.js'

/** A triangle whose doubled area is below this is only rounding error in 32-bit positions. */
const MIN_DOUBLED_AREA = 1e-10

/** Makes a smoothly shaded mesh from a surface and one normal for each of its points. */
export function smoothMesh(
  { points, triangles }: Surface,
  normals: readonly Point[],
): ShapeGeometry {
  return {
    positions: toFloat32(points),
    normals: toFloat32(normals),
    indices: new (points.length > 0xffff ? Uint32Array : Uint16Array)(triangles),
  }
}

/**
 * Makes a mesh with flat faces. Triangles that `faceOf` gives the same number lie in one plane and
 * share vertices. Triangles without area are kept, so that all levels of a family have the same
 * indices.
 */
export function facetedMesh(
  surface: Surface,
  faceOf = (triangle: number) => triangle,
): ShapeGeometry {
  const { faces, ...separated } = splitByFace(surface, faceOf)
  const sums: Point[] = []
  areaNormals(surface).forEach((normal, i) => (sums[faceOf(i)] = add(normal, sums[faceOf(i)])))
  return smoothMesh(
    separated,
    faces.map((face) => unit(sums[face])),
  )
}

/** The face that a triangle belongs to, in a surface where each two triangles form a quad. */
export function quadOf(triangle: number): number {
  return triangle >> 1
}

/** Gives each face its own copies of its points. `faces` holds the face of each new point. */
export function splitByFace(
  surface: Surface,
  faceOf: (triangle: number) => number,
): Surface & { faces: number[] } {
  const points: Point[] = []
  const faces: number[] = []
  const known = new Map<number, number>()
  const triangles = surface.triangles.map((index, corner) => {
    const face = faceOf(Math.floor(corner / 3))
    const key = face * surface.points.length + index
    if (!known.has(key)) {
      known.set(key, points.push(surface.points[index]) - 1)
      faces.push(face)
    }
    return known.get(key) as number
  })
  return { points, triangles, faces }
}

/** At each point, the normals of its triangles, summed by area. */
export function meanNormals(surface: Surface): Point[] {
  const faces = areaNormals(surface)
  const sums = surface.points.map((): Point => [0, 0, 0])
  surface.triangles.forEach((at, i) => (sums[at] = add(sums[at], faces[Math.floor(i / 3)])))
  return sums
}

function add(a: Point, b: Point = [0, 0, 0]): Point {
  return [a[0] + b[0], a[1] + b[1], a[2] + b[2]]
}

/** The surface without those of its triangles that have collapsed to a line or a point. */
export function withoutCollapsed(surface: Surface): Surface {
  const points = toPoints(toFloat32(surface.points))
  const normals = areaNormals({ points, triangles: surface.triangles })
  const hasArea = (_: number, i: number) => lengthOf(normals[Math.floor(i / 3)]) > MIN_DOUBLED_AREA
  return { points: surface.points, triangles: surface.triangles.filter(hasArea) }
}

/** Applies a deformation to a surface, on the CPU. */
export function deformSurface(
  { points, triangles }: Surface,
  apply: Deformation['apply'],
  parameters: ArrayLike<number>,
): Surface & { normals: Point[] } {
  const vertex = new Float64Array(VERTEX_LENGTH)
  const normals: Point[] = []
  const bend = (point: Point): Point => {
    vertex.set(point)
    apply(vertex, parameters)
    normals.push([vertex[NORMAL], vertex[NORMAL + 1], vertex[NORMAL + 2]])
    return [vertex[0], vertex[1], vertex[2]]
  }
  return { points: points.map(bend), triangles, normals }
}

/** The same, as a smoothly shaded mesh. */
export function deformedMesh(...given: Parameters<typeof deformSurface>): ShapeGeometry {
  const surface = deformSurface(...given)
  return smoothMesh(surface, surface.normals)
}

export function toPoints(values: ArrayLike<number>): Point[] {
  return Array.from({ length: values.length / 3 }, (_, i) => [
    values[3 * i],
    values[3 * i + 1],
    values[3 * i + 2],
  ])
}

function toFloat32(points: readonly Point[]): Float32Array {
  const values = new Float32Array(points.length * 3)
  // Adding zero turns −0 into 0, so that points which coincide are equal bit for bit.
  for (let i = 0; i < values.length; i++) values[i] = points[Math.floor(i / 3)][i % 3] + 0
  return values
}
