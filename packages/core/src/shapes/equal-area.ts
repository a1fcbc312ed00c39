import { meanCoverage } from './coverage.js'
import type { Coarseness, ShapeFamily, ShapeGeometry } from './family.js'
import { toPoints } from './mesh.js'

/** What every family of ordered shapes takes. */
export interface EqualAreaOptions {
  /**
   * Scales each level until its outline, averaged over all sides, covers as much as the default
   * sphere's. Use it where both `shape` and `size` are mapped, so that shape does not pass for size.
   * @default false
   */
  equalArea?: boolean
}

/** The area that a sphere of diameter 1 covers. */
const SPHERE_AREA = Math.PI / 4

const scaledFamilies = new WeakMap<ShapeFamily, ShapeFamily>()

/** The family as it is, or if `equalArea` is set, one whose levels all cover the same area. */
export function withEqualArea(family: ShapeFamily, { equalArea }: EqualAreaOptions): ShapeFamily {
  if (!equalArea) return family
  const meshes: Record<string, ShapeGeometry> = {}
  const scaled = scaledFamilies.get(family) ?? {
    ...family,
    geometry: (level: number, coarseness: Coarseness = 0) =>
      (meshes[`${level} ${coarseness}`] ??= toEqualArea(
        family.geometry(level, coarseness),
        family.anchor,
      )),
  }
  scaledFamilies.set(family, scaled)
  return scaled
}

/** Scales a shape about the point where it meets its position, which is `anchor` along its y axis. */
export function toEqualArea(shape: ShapeGeometry, anchor = 0): ShapeGeometry {
  const area = meanCoverage({ points: toPoints(shape.positions), triangles: [...shape.indices] })
  const scale = area > 0 ? Math.sqrt(SPHERE_AREA / area) : 1
  const positions = shape.positions.map((part, i) =>
    i % 3 === 1 ? anchor + scale * (part - anchor) : scale * part,
  )
  return { ...shape, positions }
}
