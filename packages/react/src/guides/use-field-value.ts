import { useCallback, useRef, useSyncExternalStore } from 'react'
import type { Layout } from '#core'
import type { GlyphObject, GlyphObjectEvent, ScaledGroup, SpaceObject } from '#three'

/** Something read from a field or a space, which must be the same value until an event changes it. */
export function useFieldValue<Value>(
  object: ScaledGroup,
  read: () => Value,
  event: GlyphObjectEvent = 'change',
): Value {
  const subscribe = useCallback(
    (tell: () => void) => object.subscribe(event, tell),
    [object, event],
  )
  return useSyncExternalStore(subscribe, read, read)
}

/** The same for a list, which counts as the same for as long as its items are. */
export function useFieldValues<Item>(
  object: ScaledGroup,
  read: () => readonly Item[],
): readonly Item[] {
  const last = useRef<readonly Item[]>([])
  return useFieldValue(object, () => {
    const items = read()
    const same =
      items.length === last.current.length && items.every((item, i) => item === last.current[i])
    if (!same) last.current = items
    return last.current
  })
}

export const useLayout = (object: ScaledGroup): Layout =>
  useFieldValue(object, () => object.space.layout)

/** The fields that guides explain: a field itself, or those of a space that are no backdrop. */
export function plottedFieldsOf(object: GlyphObject | SpaceObject): readonly GlyphObject[] {
  return 'fields' in object ? object.fields.filter(({ state }) => !state.model.backdrop) : [object]
}
