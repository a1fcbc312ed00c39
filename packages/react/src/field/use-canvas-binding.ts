import { useThree } from '@react-three/fiber'
import { useLayoutEffect, useReducer } from 'react'
import type { FieldRegistry } from './field-registry.js'
import type { SpaceRegistry } from './space-registry.js'

/**
 * Redraws the canvas when a field or a space changes, renders the caller again when its children
 * contribute something new, and frees the object on unmount.
 */
export function useCanvasBinding({ object, contributions }: FieldRegistry | SpaceRegistry): void {
  const invalidate = useThree((state) => state.invalidate)
  const [, rerender] = useReducer((count: number) => count + 1, 0)
  useLayoutEffect(() => {
    const unsubscribes = [
      contributions.version.subscribe(rerender),
      object.subscribe('error', rerender),
      object.subscribe('frame', () => invalidate()),
    ]
    invalidate()
    return () => {
      for (const unsubscribe of unsubscribes) unsubscribe()
      object.dispose()
      invalidate()
    }
  }, [contributions, object, invalidate])
}
