import { cachedGeometry } from './cache.js'
import type { ShapeGeometry } from './family.js'
import { facetedMesh } from './mesh.js'
import { cyclicPermutations } from './polyhedra.js'
import { joinSurfaces, mapPoints, type Point, type Surface } from './surface.js'

// A rod is a triangular prism. Points 0 to 2 are one end, and points 3 to 5 the other.
const ROD_SIDES = [0, 3, 4, 0, 4, 1, 1, 4, 5, 1, 5, 2, 2, 5, 3, 2, 3, 0]
const ROD_CAPS = [0, 1, 2, 3, 5, 4]

/**
 * The shape of a row whose `shape` is missing: thin rods along the cube's four diagonals. They read
 * as an ×, where rods along the axes would pass for a pinched superquadric.
 */
export function missingGeometry(): ShapeGeometry {
  return cachedGeometry(['missing'], () => {
    const ends: Point[] = [
      ...cyclicPermutations([0.42, 0.32, 0.32]),
      ...cyclicPermutations([-0.286, -0.386, -0.386]),
    ]
    const rod: Surface = {
      points: ends,
      triangles: [...ROD_SIDES, ...ROD_CAPS],
    }
    const signs: Point[] = [[1, 1, 1], ...cyclicPermutations([1, -1, -1])]
    return facetedMesh(
      joinSurfaces(signs.map(([i, j, k]) => mapPoints(rod, ([x, y, z]) => [i * x, j * y, k * z]))),
      // Of each rod's 8 triangles, the first 6 pair up into quads and the last 2 are its caps.
      (triangle) => (triangle % 8 < 6 ? triangle & ~1 : triangle),
    )
  })
}
