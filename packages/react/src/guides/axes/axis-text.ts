import { sameValue, type Rect } from '#core'
import { Store } from '../../hooks/store.js'

const stores = new WeakMap<object, Store<readonly Rect[]>>()

/** Where the ticks' texts and the titles of a space's axes are. The labels of rows keep clear of them. */
export function axisTextOf(space: object): Store<readonly Rect[]> {
  const store = stores.get(space) ?? new Store<readonly Rect[]>([])
  stores.set(space, store)
  return store
}

export function setAxisText(space: object, labels: readonly Rect[]): void {
  const store = axisTextOf(space)
  const rects = labels.map(({ x, y, width, height }) => ({ x, y, width, height }))
  if (!sameValue(rects, store.get())) store.set(rects)
}
