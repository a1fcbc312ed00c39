import { checkChoice, checkNumber } from '../errors/checks.js'
import { describe } from '../errors/describe.js'
import { GlyphError } from '../errors/glyph-error.js'
import { cachedFamily } from './cache.js'
import { customMeshKey, fittedMesh, type CustomMesh } from './custom-mesh.js'
import type { ShapeFamily } from './family.js'
import { solidFamily, solidNames, type SolidName } from './solids.js'

/**
 * Shapes without an order, for categories: named solids, or meshes of your own, which are centred
 * and scaled to fit the unit cube.
 * Without `shapes`, it has all ten named solids.
 */
export function setFamily(shapes: readonly (SolidName | CustomMesh)[] = solidNames()): ShapeFamily {
  if (!Array.isArray(shapes as unknown)) {
    throw new GlyphError(
      'invalid-argument',
      `ShapeSet's shapes is ${describe(shapes)}. Give an array, such as ["sphere", "cube"].`,
    )
  }
  checkNumber("The length of ShapeSet's shapes", shapes.length, 1, 256)
  const label = (i: number) => `ShapeSet's shapes[${i}]`
  const keys = Array.from(shapes, (shape, i) => {
    if (typeof shape !== 'string') return customMeshKey(shape, label(i))
    checkChoice(label(i), shape, solidNames())
    return shape
  })
  return cachedFamily(['set', ...keys], () => {
    const members = shapes.map((shape, i): ShapeFamily['geometry'] => {
      if (typeof shape === 'string') return solidFamily(shape).geometry
      const mesh = fittedMesh(shape, label(i))
      return () => mesh
    })
    return {
      name: 'set',
      levels: members.length,
      categorical: true,
      geometry: (level, coarseness) => members[level](0, coarseness),
    }
  })
}
