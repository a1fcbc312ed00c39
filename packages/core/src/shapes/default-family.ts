import type { ShapeFamily } from './family.js'
import { setFamily } from './set.js'
import { superquadricFamily } from './superquadric.js'

/** The family of a field that maps numbers to `shape` and has no shape of its own. */
export function defaultFamily(): ShapeFamily {
  return superquadricFamily()
}

/** The family of a field that maps categories to `shape` and has no shape of its own. */
export function defaultSet(): ShapeFamily {
  return setFamily()
}
