import { useThree } from '@react-three/fiber'
import { useContext, useLayoutEffect, useReducer } from 'react'
import { ViewContext } from '../view/context.js'
import type { FieldRegistry } from './field-registry.js'
import type { SpaceRegistry } from './space-registry.js'

/** Ties the object of a field or a space to its canvas, while the caller is mounted. */
export function useMounted({ object, contributions }: FieldRegistry | SpaceRegistry): void {
  const invalidate = useThree((state) => state.invalidate)
  const [, rerender] = useReducer((count: number) => count + 1, 0)
  useLayoutEffect(() => {
    const ends = [
      contributions.version.subscribe(rerender),
      object.subscribe('error', rerender),
      object.subscribe('frame', () => invalidate()),
    ]
    invalidate()
    return () => {
      for (const end of ends) end()
      object.dispose()
      invalidate()
    }
  }, [contributions, object, invalidate])
}

/** Makes a space known to its canvas and to the enclosing `<GlyphView>`. */
export function useSpaceInView(space: SpaceRegistry | undefined): void {
  const get = useThree((state) => state.get)
  const view = useContext(ViewContext)
  useLayoutEffect(() => {
    if (!space) return undefined
    space.root = get
    return () => (space.root = undefined)
  }, [space, get])
  useLayoutEffect(() => space && view?.add(space), [view, space])
}
