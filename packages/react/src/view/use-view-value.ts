import { useContext, useSyncExternalStore } from 'react'
import type { Store } from '../hooks/store.js'
import { ViewContext, type ViewSpaces } from './view-context.js'

const never = () => () => {}

/** Follows one of the enclosing `<GlyphView>`'s stores. Outside a view it gives `undefined`. */
export function useViewValue<Value>(pick: (view: ViewSpaces) => Store<Value>): Value | undefined {
  const view = useContext(ViewContext)
  const store = view && pick(view)
  return useSyncExternalStore(store?.subscribe ?? never, () => store?.get())
}
