import { useCallback, useSyncExternalStore } from 'react'
import type { Model } from '#core'
import type { GlyphObject, GlyphObjectEvent } from '#three'

/** Something read from a field, which must be the same value until an event changes it. */
export function useFieldValue<Value>(
  field: GlyphObject,
  read: () => Value,
  event: GlyphObjectEvent = 'change',
): Value {
  const subscribe = useCallback((tell: () => void) => field.subscribe(event, tell), [field, event])
  return useSyncExternalStore(subscribe, read, read)
}

export const useModel = (field: GlyphObject): Model => useFieldValue(field, () => field.state.model)
