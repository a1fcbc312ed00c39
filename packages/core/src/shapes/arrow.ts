import { checkChoice } from '../errors/checks.js'
import { cachedFamily } from './cache.js'
import type { ShapeFamily, ShapeGeometry } from './family.js'
import { lathe, type ProfilePoint } from './lathe.js'

/** How a vector is drawn. */
export interface ArrowOptions {
  /**
   * A shaft with a head, or a plain cone.
   * @default 'arrow'
   */
  kind?: 'arrow' | 'cone'
  /**
   * The part of the arrow that lies at its row's position.
   * @default 'tail'
   */
  anchor?: 'tail' | 'center'
}

const PROFILES: Record<'arrow' | 'cone', readonly ProfilePoint[]> = {
  arrow: [
    [0, -0.5],
    [0.05, -0.5],
    [0.05, 0.14],
    [0.15, 0.14],
    [0, 0.5],
  ],
  cone: [
    [0, -0.5],
    [0.2, -0.5],
    [0, 0.5],
  ],
}

/** The number of sides at each coarseness. An odd polygon is nearly as wide from every angle. */
const SIDES = [16, 7, 5]

/** One arrow along +y, as long as the vector on the `direction` channel. */
export function arrowFamily({ kind = 'arrow', anchor = 'tail' }: ArrowOptions = {}): ShapeFamily {
  checkChoice("ArrowShape's kind", kind, Object.keys(PROFILES))
  checkChoice("ArrowShape's anchor", anchor, ['tail', 'center'])
  return cachedFamily(['arrow', kind, anchor], () => ({
    name: kind,
    levels: 1,
    geometry: (_, coarseness) => lathe(PROFILES[kind], SIDES[coarseness]),
    sizedBy: 'direction',
    anchor: anchor === 'tail' ? -0.5 : 0,
  }))
}

/** An arrow from y = −0.5 to its tip at y = 0.5. Memoized. */
export function arrowGeometry({ kind }: Pick<ArrowOptions, 'kind'> = {}): ShapeGeometry {
  return arrowFamily({ kind }).geometry(0, 0)
}
