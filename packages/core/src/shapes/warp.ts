import { checkChoice, checkNumber } from '../errors/checks.js'
import { cachedFamily, cachedGeometry } from './cache.js'
import { withEqualArea, type EqualAreaOptions } from './equal-area.js'
import type { ShapeFamily, ShapeGeometry } from './family.js'
import { facetedMesh, quadOf, withoutCollapsed } from './mesh.js'
import { checkLevels, valueOfLevel } from './options.js'
import type { Point, Surface } from './surface.js'

/** The solids that a warp runs between. */
export type WarpSolid = 'tetrahedron' | 'octahedron' | 'cube'

/** The two ends of a warp. */
export interface WarpOptions {
  /**
   * The solid at 0.
   * @default 'tetrahedron'
   */
  from?: WarpSolid
  /**
   * The solid at 1.
   * @default 'cube'
   */
  to?: WarpSolid
}

/** Every solid is an upper and a lower rectangle, joined by four quads and capped by two pyramids. */
interface Proportions {
  /** Half the upper rectangle's side along x, and half the lower one's along z. */
  readonly halfWidth: number
  /** Half the upper rectangle's side along z, and half the lower one's along x. */
  readonly halfDepth: number
  /** How far each rectangle is from the centre. */
  readonly height: number
  /** How far each pyramid's apex is from the centre. */
  readonly apex: number
}

/** This length makes the tetrahedron and the octahedron regular. */
const REGULAR = Math.SQRT2 / 4

const SOLIDS: Record<WarpSolid, Proportions> = {
  tetrahedron: { halfWidth: 0.5, halfDepth: 0, height: REGULAR, apex: REGULAR },
  octahedron: { halfWidth: REGULAR, halfDepth: REGULAR, height: 0, apex: 0.5 },
  cube: { halfWidth: 0.5, halfDepth: 0.5, height: 0.5, apex: 0.5 },
}

/** The triangles of the four quads, which come before those of the pyramids. */
const WALL_TRIANGLES = 8
/** The two rectangles as quads, for solids whose pyramids are flat. */
const FLAT_CAPS = [0, 1, 2, 0, 2, 3, 4, 6, 5, 4, 7, 6]

/** The solid that is `value` (default 0) of the way from one regular solid to another. Memoized. */
export function warpGeometry(options: WarpOptions & { value?: number } = {}): ShapeGeometry {
  const { value = 0 } = options
  const [from, to] = endsOf(options)
  checkNumber("WarpShape's value", value, 0, 1)
  return cachedGeometry(['warp', from, to, value], () =>
    facetedMesh(withoutCollapsed(warp(from, to, value))),
  )
}

/** Even steps (default 10) from one regular solid to another. */
export function warpFamily(
  options: WarpOptions & EqualAreaOptions & { levels?: number } = {},
): ShapeFamily {
  const { levels = 10 } = options
  const [from, to] = endsOf(options)
  checkLevels('WarpShape', levels)
  const family = cachedFamily(['warp', from, to, levels], () => ({
    name: 'warp',
    levels,
    geometry: (level) => withFewestVertices(from, to, valueOfLevel(level, levels)),
  }))
  return withEqualArea(family, options)
}

function endsOf({ from = 'tetrahedron', to = 'cube' }: WarpOptions): [WarpSolid, WarpSolid] {
  checkChoice("WarpShape's from", from, Object.keys(SOLIDS))
  checkChoice("WarpShape's to", to, Object.keys(SOLIDS))
  return [from, to]
}

/**
 * The two triangles of a quad share vertices. Unless one end is the octahedron, the pyramids stay
 * flat and are quads too.
 */
function withFewestVertices(from: WarpSolid, to: WarpSolid, value: number): ShapeGeometry {
  const surface = warp(from, to, value)
  if (from === 'octahedron' || to === 'octahedron') {
    return facetedMesh(surface, (triangle) =>
      triangle < WALL_TRIANGLES ? quadOf(triangle) : triangle,
    )
  }
  const triangles = [...surface.triangles.slice(0, 3 * WALL_TRIANGLES), ...FLAT_CAPS]
  return facetedMesh({ ...surface, triangles }, quadOf)
}

function warp(from: WarpSolid, to: WarpSolid, value: number): Surface {
  const mix = (part: keyof Proportions) =>
    SOLIDS[from][part] * (1 - value) + SOLIDS[to][part] * value
  const [halfWidth, halfDepth] = [mix('halfWidth'), mix('halfDepth')]
  const [y, apex] = [mix('height'), mix('apex')]
  const rectangle = (x: number, height: number, z: number): Point[] => [
    [x, height, z],
    [x, height, -z],
    [-x, height, -z],
    [-x, height, z],
  ]
  return {
    points: [
      ...rectangle(halfWidth, y, halfDepth),
      ...rectangle(halfDepth, -y, halfWidth),
      [0, apex, 0],
      [0, -apex, 0],
    ],
    // Points 0 to 3 are the upper rectangle, 4 to 7 the lower one, and 8 and 9 the apexes.
    triangles: [
      ...around((i, j) => [i, i + 4, j + 4, i, j + 4, j]),
      ...around((i, j) => [i, j, 8, j + 4, i + 4, 9]),
    ],
  }
}

function around(trianglesAt: (corner: number, next: number) => number[]): number[] {
  return [0, 1, 2, 3].flatMap((corner) => trianglesAt(corner, (corner + 1) % 4))
}
