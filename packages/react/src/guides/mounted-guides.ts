import { scopeOf } from '../field/scope.js'
import { Store } from '../hooks/store.js'

/** Draws axes' labels on a canvas whose units are CSS pixels. */
export type LabelPainter = (context: CanvasRenderingContext2D) => void

/** The axes and legends of a space. Axis labels avoid the legends, and `exportPng` paints both. */
export interface MountedGuides {
  readonly axes: Store<readonly LabelPainter[]>
  readonly legends: Store<readonly HTMLElement[]>
}

const guides = new WeakMap<object, MountedGuides>()

/** The guides of a space, or of the space that a field is in. */
export function mountedGuidesOf(object: object): MountedGuides {
  const space = scopeOf(object)?.space.object ?? object
  const known = guides.get(space) ?? { axes: new Store([]), legends: new Store([]) }
  guides.set(space, known)
  return known
}
