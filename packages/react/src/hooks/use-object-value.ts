import { useCallback, useRef, useSyncExternalStore } from 'react'
import type { Layout } from '#core'
import type { GlyphObjectEvent, ScaledGroup } from '#three'

/**
 * Reads a value from a field or a space, and renders again when an event has changed it. Between
 * events, `read` must return the identical value.
 */
export function useObjectValue<Value>(
  object: ScaledGroup,
  read: () => Value,
  event: GlyphObjectEvent = 'change',
): Value {
  const subscribe = useCallback(
    (notify: () => void) => object.subscribe(event, notify),
    [object, event],
  )
  return useSyncExternalStore(subscribe, read, read)
}

/** `useObjectValue` for a list that `read` builds anew each time. Lists are compared item by item. */
export function useObjectList<Item>(
  object: ScaledGroup,
  read: () => readonly Item[],
): readonly Item[] {
  const last = useRef<readonly Item[]>([])
  return useObjectValue(object, () => {
    const items = read()
    const same =
      items.length === last.current.length && items.every((item, i) => item === last.current[i])
    if (!same) last.current = items
    return last.current
  })
}

export const useLayout = (object: ScaledGroup): Layout =>
  useObjectValue(object, () => object.space.layout)
