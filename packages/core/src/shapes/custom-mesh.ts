import { describe } from '../errors/describe.js'
import { GlyphError } from '../errors/glyph-error.js'
import type { ShapeGeometry } from './family.js'
import { meanNormals, smoothMesh, toPoints } from './mesh.js'
import { lengthOf, mapPoints, unit, type Point } from './surface.js'

/** A triangle mesh of your own, of any size and anywhere. Every `ShapeGeometry` is one. */
export interface CustomMesh {
  /** x, y and z of each vertex. */
  readonly positions: ArrayLike<number>
  /** @default at each vertex, the mean normal of the triangles that use it */
  readonly normals?: ArrayLike<number>
  /**
   * Three vertices for each triangle, counter-clockwise seen from outside.
   * @default 0, 1, 2, …
   */
  readonly indices?: ArrayLike<number>
}

/** Checks a mesh, and gives a key that is the same for meshes of equal content. */
export function customMeshKey(mesh: CustomMesh, label: string): string {
  const { positions, normals, indices } = mesh ?? {}
  if (typeof positions?.length !== 'number') {
    refuse(label, `is ${describe(mesh)}. Give a solid's name, or a mesh with positions`)
  }
  const vertices = positions.length / 3
  const corners = indices?.length ?? vertices
  if (!corners || corners % 3 || vertices % 1) {
    refuse(label, 'is not made of whole triangles. Give 3 numbers a vertex and 3 vertices a face')
  }
  if (normals && normals.length !== positions.length) {
    refuse(label, 'has not as many normals as positions. Give one for each vertex, or none')
  }
  return [positions, normals, indices].map((values) => hash(values ?? [])).join()
}

/** A copy of a mesh, centred and scaled evenly to fit the unit cube, with unit normals. */
export function fittedMesh(mesh: CustomMesh, label: string): ShapeGeometry {
  const allPoints = toPoints(mesh.positions)
  const indices = mesh.indices ? Array.from(mesh.indices) : allPoints.map((_, i) => i)
  if (!indices.every((index) => allPoints[index])) {
    refuse(label, `has an index that is no vertex. Give whole numbers below ${allPoints.length}`)
  }
  // A vertex that no triangle uses must not count towards the size.
  const used = [...new Set(indices)].sort((a, b) => a - b)
  const renumbered = new Uint32Array(allPoints.length)
  used.forEach((index, i) => (renumbered[index] = i))
  const points = used.map((index) => allPoints[index])
  const triangles = indices.map((index) => renumbered[index])
  const low = [Infinity, Infinity, Infinity]
  const high = [-Infinity, -Infinity, -Infinity]
  for (const point of points) {
    point.forEach((value, axis) => {
      if (!Number.isFinite(value)) refuse(label, `has the position ${value}. Give finite numbers`)
      low[axis] = Math.min(low[axis], value)
      high[axis] = Math.max(high[axis], value)
    })
  }
  const side = Math.max(...high.map((value, axis) => value - low[axis]))
  if (!side) refuse(label, 'has all its vertices in one place. Give it a size')
  const fit = (point: Point, axis: number) => (point[axis] - (low[axis] + high[axis]) / 2) / side
  const surface = mapPoints({ points, triangles }, (p) => [fit(p, 0), fit(p, 1), fit(p, 2)])
  const allGivenNormals = toPoints(mesh.normals ?? [])
  const givenNormals = used.map((index) => allGivenNormals[index])
  const usable = (normal?: Point) =>
    normal && Number.isFinite(1 / lengthOf(normal) + lengthOf(normal))
  const normals = meanNormals(surface).map((mean, i) =>
    unit(usable(givenNormals[i]) ? givenNormals[i] : mean),
  )
  return smoothMesh(surface, normals)
}

/** A hash of 64 bits, as two integers, that depends on every bit of every value. */
function hash(values: ArrayLike<number>): number[] {
  let a = values.length
  let b = 0
  for (const word of new Int32Array(Float64Array.from(values).buffer)) {
    a = Math.imul(a ^ (a >>> 15) ^ word, 0x2c1b3c6d)
    b = Math.imul(b ^ (b >>> 13), 0x297a2d39) + a
  }
  return [a, b]
}

function refuse(label: string, flaw: string): never {
  throw new GlyphError('invalid-argument', `${label} ${flaw}.`)
}
