import { useCallback, useSyncExternalStore } from 'react'
import type { FieldRegistry } from '../../field/field-registry.js'

/** The row that is pointed at among some fields. It can skip fields with a tooltip of their own. */
export function usePointed(fields: readonly FieldRegistry[], skipOwnTooltips: boolean) {
  const subscribe = useCallback(
    (notify: () => void) => {
      const unsubscribes = fields.map(({ pointed }) => pointed.subscribe(notify))
      return () => unsubscribes.forEach((unsubscribe) => unsubscribe())
    },
    [fields],
  )
  const hasOwn = ({ contributions }: FieldRegistry) =>
    contributions.all.some(({ tooltip }) => tooltip)
  const find = () => {
    const pointed = fields.filter(
      (field) => field.pointed.get() && !(skipOwnTooltips && hasOwn(field)),
    )
    // The mouse wins over the keyboard, whose glyph stays pointed at for as long as it has the focus.
    return pointed.find((field) => !field.pointed.get()?.follows) ?? pointed.at(0)
  }
  const field = useSyncExternalStore(subscribe, find)
  return { field, at: useSyncExternalStore(subscribe, () => find()?.pointed.get()) }
}
