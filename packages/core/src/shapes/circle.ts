import { checkNumber } from '../errors/checks.js'
import { cachedFamily, cachedGeometry } from './cache.js'
import { levelOf, type ShapeFamily, type ShapeGeometry } from './family.js'
import { facetedMesh } from './mesh.js'
import { checkLevels } from './options.js'
import { withEqualArea, type EqualAreaOptions } from './equal-area.js'
import type { Point } from './surface.js'

/** What `circleFamily` takes. */
export interface CircleOptions {
  /**
   * The sides of the first level. Each further level has one more.
   * @default 3
   */
  minSides?: number
  /**
   * How many prisms there are, from 1 to 256.
   * @default 10
   */
  levels?: number
}

const MAX_SIDES = 1024
const MAX_SIDES_BY_COARSENESS = [MAX_SIDES, 32, 16]

/** A prism along z with `sides` (default 3) sides, of radius 0.5 and thickness 0.5. Memoized. */
export function circleGeometry({ sides = 3 }: { sides?: number } = {}): ShapeGeometry {
  checkNumber("CircleShape's sides", sides, 3, MAX_SIDES, 'whole number')
  return cachedGeometry(['circle', sides], () => prism(sides, sides))
}

/**
 * The prism at a value from 0 to 1 in a family, without the repeated corners that pad its levels.
 */
export function circleGeometryAt(
  value = 0,
  { minSides = 3, levels = 10 }: CircleOptions = {},
): ShapeGeometry {
  checkNumber("CircleShape's value", value, 0, 1)
  return circleGeometry({ sides: minSides + levelOf(value, levels) })
}

/** Prisms with ever more sides. */
export function circleFamily(options: CircleOptions & EqualAreaOptions = {}): ShapeFamily {
  const { minSides = 3, levels = 10 } = options
  checkLevels('CircleShape', levels)
  checkNumber("CircleShape's minSides", minSides, 3, MAX_SIDES - levels + 1, 'whole number')
  const family = cachedFamily(['circle', minSides, levels], () => ({
    name: 'circle',
    levels,
    geometry(level, coarseness) {
      const corners = Math.min(minSides + levels - 1, MAX_SIDES_BY_COARSENESS[coarseness])
      return prism(Math.min(minSides + level, corners), corners)
    },
  }))
  return withEqualArea(family, options)
}

/**
 * A prism with a corner at the top. If there are more `corners` than `sides`, the last corner is
 * repeated, so that all levels of a family have the same indices.
 */
function prism(sides: number, corners: number): ShapeGeometry {
  const points: Point[] = []
  const triangles: number[] = []
  const faces: number[] = []
  for (let i = 0; i < corners; i++) {
    const angle = (2 * Math.PI * Math.min(i, sides - 1)) / sides
    const [x, y] = [-0.5 * Math.sin(angle), 0.5 * Math.cos(angle)]
    points.push([x, y, 0.25], [x, y, -0.25])
    const here = 2 * i
    const next = 2 * ((i + 1) % corners)
    triangles.push(here, here + 1, next + 1, here, next + 1, next)
    faces.push(i + 2, i + 2)
    if (!here || !next) continue
    triangles.push(0, here, next, 1, next + 1, here + 1)
    faces.push(0, 1)
  }
  return facetedMesh({ points, triangles }, (triangle) => faces[triangle])
}
