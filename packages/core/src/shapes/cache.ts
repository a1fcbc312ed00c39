import { checkNumber } from '../errors/checks.js'
import type { Coarseness, ShapeFamily, ShapeGeometry } from './family.js'

type Key = readonly (string | number)[]

const MAX_ENTRIES = 256
const COARSENESS_COUNT = 3

// There are two caches, so that a mesh animated through thousands of values evicts no family.
const geometries = new Map<string, ShapeGeometry>()
const families = new Map<string, ShapeFamily>()

/** The mesh for a key, made only if it is not among the most recently used. */
export function cachedGeometry(key: Key, make: () => ShapeGeometry): ShapeGeometry {
  return getOrCreate(geometries, key.join(), make)
}

/**
 * The family for a key, made only if it is not among the most recently used. The family makes each
 * of its meshes when it is first asked for, and keeps it.
 */
export function cachedFamily(key: Key, make: () => ShapeFamily): ShapeFamily {
  return getOrCreate(families, key.join(), () => {
    const family = make()
    const meshes: ShapeGeometry[] = []
    return {
      ...family,
      geometry(level: number, coarseness: Coarseness = 0) {
        checkNumber("A shape's level", level, 0, family.levels - 1, 'whole number')
        checkNumber("A shape's coarseness", coarseness, 0, 2, 'whole number')
        return (meshes[level * COARSENESS_COUNT + coarseness] ??= family.geometry(
          level,
          coarseness,
        ))
      },
    }
  })
}

function getOrCreate<T>(cache: Map<string, T>, key: string, make: () => T): T {
  const value = cache.get(key) ?? make()
  // A Map iterates in order of insertion, so its first key is the least recently used.
  cache.delete(key)
  cache.set(key, value)
  if (cache.size > MAX_ENTRIES) cache.delete(cache.keys().next().value as string)
  return value
}
