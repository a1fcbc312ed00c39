import { useContext, useLayoutEffect, useState } from 'react'
import { GlyphError, projectionKey, sameValue, type Layout } from '#core'
import type { ScaledGroup } from '#three'
import { ScalesContext } from '../field/scope.js'

/** Whether the domains come from rows or from the mappings. Otherwise they are placeholders. */
export function hasDomains({ axes, hasRows }: Layout): boolean {
  return hasRows || (axes.some(Boolean) && axes.every((axis) => !axis || axis.spec.domain))
}

const keyOf = (layout: Layout) => [projectionKey(layout), hasDomains(layout)]

/**
 * The enclosing space and its layout, which stays the same object until a position scale changes.
 * `caller` is the name for the error if there is no space.
 */
export function useProjection(caller: string): { object: ScaledGroup; layout: Layout } {
  const object = useContext(ScalesContext)
  if (!object) {
    const found = `${caller} is not inside a <GlyphSpace> or a <GlyphField>.`
    throw new GlyphError('no-field', `${found} Move it into one.`)
  }
  const [layout, setLayout] = useState(object.space.layout)
  // A layout effect gets the first scales before a frame is drawn. useSyncExternalStore would not.
  useLayoutEffect(() => {
    const refresh = () => {
      const current = object.space.layout
      if (!sameValue(keyOf(current), keyOf(layout))) setLayout(current)
    }
    refresh()
    return object.subscribe('change', refresh)
  }, [object, layout])
  return { object, layout }
}
