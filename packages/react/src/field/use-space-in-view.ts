import { useThree } from '@react-three/fiber'
import { useContext, useLayoutEffect } from 'react'
import { ViewContext } from '../view/view-context.js'
import type { SpaceRegistry } from './space-registry.js'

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
