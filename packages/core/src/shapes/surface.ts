export type Point = readonly [x: number, y: number, z: number]

/** A mesh under construction: shared points, and three indices for each triangle. */
export interface Surface {
  readonly points: readonly Point[]
  readonly triangles: readonly number[]
}

export function dot(a: Point, b: Point): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

export function scaleVector(point: Point, factor: number): Point {
  return [point[0] * factor, point[1] * factor, point[2] * factor]
}

export function lengthOf(point: Point): number {
  return Math.sqrt(dot(point, point))
}

/** A vector of length 1. One without a direction gives +y, so that no normal is ever NaN. */
export function unit(vector: Point): Point {
  const length = lengthOf(vector)
  return length > 0 ? scaleVector(vector, 1 / length) : [0, 1, 0]
}

/** The normal of a counter-clockwise triangle, as long as twice its area. */
export function areaNormal(a: Point, b: Point, c: Point): Point {
  const ux = b[0] - a[0]
  const uy = b[1] - a[1]
  const uz = b[2] - a[2]
  const vx = c[0] - a[0]
  const vy = c[1] - a[1]
  const vz = c[2] - a[2]
  return [uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx]
}

/** The `areaNormal` of each triangle. */
export function areaNormals({ points, triangles }: Surface): Point[] {
  const normals: Point[] = []
  for (let i = 0; i < triangles.length; i += 3) {
    normals.push(
      areaNormal(points[triangles[i]], points[triangles[i + 1]], points[triangles[i + 2]]),
    )
  }
  return normals
}

export function areaOf(surface: Surface): number {
  return areaNormals(surface).reduce((sum, normal) => sum + lengthOf(normal) / 2, 0)
}

/** A surface with the same triangles, and each point passed through `move`. */
export function mapPoints(surface: Surface, move: (point: Point, index: number) => Point): Surface {
  return { points: surface.points.map(move), triangles: surface.triangles }
}

/** Joins several surfaces into one. They may pass through each other. */
export function joinSurfaces(parts: readonly Surface[]): Surface {
  const points: Point[] = []
  const triangles: number[] = []
  for (const part of parts) {
    for (const index of part.triangles) triangles.push(points.length + index)
    points.push(...part.points)
  }
  return { points, triangles }
}

/** Merges the points of a surface that are equal. */
export function weld(surface: Surface): Surface {
  const points: Point[] = []
  const known = new Map<string, number>()
  const indices = surface.points.map((point) => {
    const key = point.join()
    if (!known.has(key)) known.set(key, points.push(point) - 1)
    return known.get(key) as number
  })
  return { points, triangles: surface.triangles.map((index) => indices[index]) }
}

/** Half the side of the smallest cube about the origin that holds the points. */
export function halfExtentOf(points: readonly Point[]): number {
  return points.reduce((extent, [x, y, z]) => Math.max(extent, x, -x, y, -y, z, -z), 0)
}

/**
 * Scales a coarse surface, within the unit cube, until a measure of its area is `target`. A convex
 * body's mean silhouette is a quarter of its area, so it then covers as many pixels as a fine one.
 */
export function scaleToArea(surface: Surface, target: number, measure = areaOf): Surface {
  for (let pass = 0; pass < 3; pass++) {
    const factor = Math.sqrt(target / measure(surface))
    surface = mapPoints(surface, (point) =>
      scaleVector(point, Math.min(factor, 0.5 / halfExtentOf([point]))),
    )
  }
  return surface
}
