import {
  areaNormal,
  dot,
  mapPoints,
  scaleVector,
  unit,
  type Point,
  type Surface,
} from './surface.js'

/** The convex hull of a few points, of which no four lie in one face. */
export function convexHull(points: readonly Point[]): Surface {
  const triangles: number[] = []
  for (let a = 0; a < points.length; a++) {
    for (let b = a + 1; b < points.length; b++) {
      for (let c = a + 1; c < points.length; c++) {
        if (b === c) continue
        const normal = areaNormal(points[a], points[b], points[c])
        const height = dot(normal, points[a]) + 1e-9
        if (points.every((point) => dot(normal, point) < height)) triangles.push(a, b, c)
      }
    }
  }
  return { points, triangles }
}

/**
 * The corners of each face of a box, counter-clockwise. Bits 1, 2 and 4 of a corner's number are set
 * where x, y and z are positive.
 */
const BOX_FACES = [
  [0, 4, 6, 2],
  [1, 3, 7, 5],
  [0, 1, 5, 4],
  [2, 6, 7, 3],
  [0, 2, 3, 1],
  [4, 5, 7, 6],
]

/** A box about the origin with these sides. Each two triangles are a face: −x, +x, −y, +y, −z, +z. */
export function box(x = 1, y = 1, z = 1): Surface {
  const half = (corner: number, bit: number) => (corner & bit ? 0.5 : -0.5)
  return {
    points: Array.from({ length: 8 }, (_, i) => [x * half(i, 1), y * half(i, 2), z * half(i, 4)]),
    triangles: BOX_FACES.flatMap(([a, b, c, d]) => [a, b, c, a, c, d]),
  }
}

/**
 * A regular tetrahedron with edges of length 1: one along x at the top, and one along z at the
 * bottom.
 */
export function tetrahedron(): Surface {
  const y = Math.SQRT2 / 4
  return convexHull([
    [0.5, y, 0],
    [-0.5, y, 0],
    [0, -y, 0.5],
    [0, -y, -0.5],
  ])
}

export function octahedron(): Surface {
  return convexHull([0.5, -0.5].flatMap((x) => cyclicPermutations([x, 0, 0])))
}

export function icosahedron(): Surface {
  const short = (Math.sqrt(5) - 1) / 4
  return convexHull(
    [0.5, -0.5].flatMap((x) => [
      ...cyclicPermutations([x, 0, short]),
      ...cyclicPermutations([x, 0, -short]),
    ]),
  )
}

/** A point, and its images under the two rotations that exchange the axes. */
export function cyclicPermutations([x, y, z]: Point): Point[] {
  return [
    [x, y, z],
    [z, x, y],
    [y, z, x],
  ]
}

/** Cuts every edge into `parts`, and so every triangle into `parts²`. Neighbours share points. */
export function subdivide(surface: Surface, parts: number): Surface {
  const points: Point[] = []
  const triangles: number[] = []
  const known = new Map<number, number>()
  for (let face = 0; face < surface.triangles.length; face += 3) {
    const [a, b, c] = [0, 1, 2].map((corner) => surface.points[surface.triangles[face + corner]])
    const at = (i: number, j: number): number => {
      const mix = (k: number) => (a[k] * (parts - i - j) + b[k] * i + c[k] * j) / parts
      const point: Point = [mix(0), mix(1), mix(2)]
      // Rounding the coordinates lets neighbouring faces find the points on their shared edge.
      const key = point.reduce((sum, value) => sum * 32768 + Math.round(value * 8191), 0)
      if (!known.has(key)) known.set(key, points.push(point) - 1)
      return known.get(key) as number
    }
    for (let i = 0; i < parts; i++) {
      for (let j = 0; i + j < parts; j++) {
        triangles.push(at(i, j), at(i + 1, j), at(i, j + 1))
        if (i + j + 1 < parts) triangles.push(at(i + 1, j), at(i + 1, j + 1), at(i, j + 1))
      }
    }
  }
  return { points, triangles }
}

/** A polyhedron, subdivided and projected onto the sphere of diameter 1. */
export function geodesic(base: Surface, parts: number): Surface {
  return mapPoints(subdivide(base, parts), (point) => scaleVector(unit(point), 0.5))
}
