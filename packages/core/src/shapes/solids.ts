import { checkChoice } from '../errors/checks.js'
import { cachedFamily } from './cache.js'
import type { Coarseness, ShapeFamily, ShapeGeometry } from './family.js'
import { lathe, type ProfilePoint } from './lathe.js'
import { facetedMesh, quadOf, smoothMesh } from './mesh.js'
import {
  box,
  geodesic,
  icosahedron,
  octahedron,
  tetrahedron,
  cyclicPermutations,
} from './polyhedra.js'
import { areaOf, joinSurfaces, scaleToArea, unit, type Point } from './surface.js'

/** The solids that can be asked for by name. */
export type SolidName =
  | 'sphere'
  | 'cube'
  | 'tetrahedron'
  | 'torus'
  | 'star'
  | 'cross'
  | 'hourglass'
  | 'octahedron'
  | 'cylinder'
  | 'cone'

/** What `solidGeometry` takes. */
export interface SolidOptions {
  /** @default 'sphere' */
  name?: SolidName
}

/** The solids, in the order that categories take them. Those easiest to tell apart come first. */
const SOLIDS: Record<SolidName, (coarseness: Coarseness) => ShapeGeometry> = {
  sphere,
  cube: () => facetedMesh(box(), quadOf),
  tetrahedron: () => facetedMesh(tetrahedron()),
  torus,
  star,
  cross: () =>
    facetedMesh(
      joinSurfaces(cyclicPermutations([1, 0.32, 0.32]).map((sides) => box(...sides))),
      quadOf,
    ),
  hourglass: (coarseness) => roundSolid([0.45, 0.08, 0.45], coarseness),
  octahedron: () => facetedMesh(octahedron()),
  cylinder: (coarseness) => roundSolid([0.28, 0.28], coarseness),
  cone: (coarseness) => roundSolid([0.5, 0], coarseness),
}

/** The number of sides of a round solid at each coarseness. */
const ROUND_SIDES = [24, 12, 8]

export function solidNames(): SolidName[] {
  return Object.keys(SOLIDS) as SolidName[]
}

/** A family of one solid. */
export function solidFamily(name: SolidName = 'sphere'): ShapeFamily {
  checkChoice("The solid's name", name, solidNames())
  return cachedFamily(['solid', name], () => ({
    name,
    levels: 1,
    geometry: (_, coarseness) => SOLIDS[name](coarseness),
  }))
}

/** The mesh of a named solid. Memoized. */
export function solidGeometry({ name }: SolidOptions = {}): ShapeGeometry {
  return solidFamily(name).geometry(0, 0)
}

function sphere(coarseness: Coarseness): ShapeGeometry {
  const exact = geodesic(icosahedron(), 4)
  // With fewer than 80 triangles, even a sphere of 12 pixels reads as a polygon.
  const coarse = geodesic(icosahedron(), 4 - coarseness)
  const surface = coarseness ? scaleToArea(coarse, areaOf(exact)) : exact
  return smoothMesh(surface, surface.points.map(unit))
}

/** A round solid of height 1, with these radii at even steps from bottom to top. */
function roundSolid(radii: number[], coarseness: Coarseness): ShapeGeometry {
  const wall = radii.map((radius, i): ProfilePoint => [radius, i / (radii.length - 1) - 0.5])
  const lid: ProfilePoint[] = radii.at(-1) ? [[0, 0.5]] : []
  return lathe([[0, -0.5], ...wall, ...lid], ROUND_SIDES[coarseness])
}

/** A ring about the z axis. */
function torus(coarseness: Coarseness): ShapeGeometry {
  // Fewer sides cut more off the tube, so it starts thicker.
  const [around, across, tube] = coarseness ? [12, 5, 0.16] : [20, 8, 0.15]
  const points: Point[] = []
  const normals: Point[] = []
  const triangles: number[] = []
  const at = (i: number, j: number) => (i % around) * across + (j % across)
  for (let i = 0; i < around; i++) {
    const u = (2 * Math.PI * (i + 0.5)) / around
    for (let j = 0; j < across; j++) {
      const v = (2 * Math.PI * j) / across
      const radius = 0.35 + tube * Math.cos(v)
      points.push([radius * Math.cos(u), radius * Math.sin(u), tube * Math.sin(v)])
      normals.push([Math.cos(v) * Math.cos(u), Math.cos(v) * Math.sin(u), Math.sin(v)])
      triangles.push(at(i, j), at(i + 1, j), at(i + 1, j + 1))
      triangles.push(at(i, j), at(i + 1, j + 1), at(i, j + 1))
    }
  }
  return smoothMesh({ points, triangles }, normals)
}

/** A five-pointed star about the z axis, thick in the middle so that it shows edge-on too. */
function star(): ShapeGeometry {
  const rim = Array.from({ length: 10 }, (_, i): Point => {
    const radius = i % 2 ? 0.23 : 0.525
    const angle = (i * Math.PI) / 5
    return [-radius * Math.sin(angle), radius * Math.cos(angle) - 0.025, 0]
  })
  return facetedMesh({
    points: [...rim, [0, -0.025, 0.25], [0, -0.025, -0.25]],
    triangles: rim.flatMap((_, i) => [i, (i + 1) % 10, 10, (i + 1) % 10, i, 11]),
  })
}
