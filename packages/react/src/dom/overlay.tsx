import { useLayoutEffect, useRef, type ReactNode } from 'react'
import { createRoot, type Root } from 'react-dom/client'
import { useViewArea } from './view-area.js'

/** Fiber and its controls listen on an ancestor of the overlay, and must not get these from it. */
const STOPPED_EVENTS = ['pointerdown', 'click', 'dblclick', 'contextmenu', 'wheel', 'keydown']

/**
 * Shows DOM over the scene, from inside fiber's tree. The layer is as large as the scene's area and
 * lets the pointer through, so a child that wants it sets `pointer-events: auto`.
 */
export function Overlay({ children }: { children: ReactNode }): null {
  const area = useViewArea()
  const { ownerDocument } = area.canvas
  const mounted = useRef<{ layer: HTMLElement; root: Root }>(undefined)

  useLayoutEffect(() => {
    const layer = ownerDocument.createElement('div')
    layer.style.cssText = 'position:absolute;inset:0;pointer-events:none'
    for (const type of STOPPED_EVENTS) {
      layer.addEventListener(type, (event) => event.stopPropagation(), { passive: true })
    }
    // Fiber would cast a ray from the wrong place. A drag must still reach the controls.
    layer.addEventListener('pointermove', (event) => event.buttons || event.stopPropagation())
    const root = createRoot(layer)
    mounted.current = { layer, root }
    return () => {
      layer.remove()
      // React refuses to unmount a root while it is committing another.
      setTimeout(() => root.unmount())
    }
  }, [ownerDocument])
  // A `<View>` names its element only after its children have mounted, so the area can change.
  useLayoutEffect(() => {
    if (mounted.current) area.layer.append(mounted.current.layer)
  }, [area])
  useLayoutEffect(() => mounted.current?.root.render(children))
  return null
}
