import { scopeOf } from '../field/scope.js'
import { Store } from '../field/store.js'

/** Draws axes' labels on a canvas whose units are CSS pixels. */
export type Printer = (context: CanvasRenderingContext2D) => void

/** The guides that a space has, which have to know of each other and are exported with it. */
export interface Guides {
  readonly axes: Store<readonly Printer[]>
  readonly legends: Store<readonly HTMLElement[]>
}

const guides = new WeakMap<object, Guides>()

/** The guides of a space, or of the space that a field is in. */
export function guidesOf(object: object): Guides {
  const space = scopeOf(object)?.space.object ?? object
  const known = guides.get(space) ?? { axes: new Store([]), legends: new Store([]) }
  guides.set(space, known)
  return known
}
