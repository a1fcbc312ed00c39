import { useThree } from '@react-three/fiber'
import { useLayoutEffect, useRef, type ReactNode } from 'react'
import { createRoot, type Root } from 'react-dom/client'

/** Fiber and its controls listen on an ancestor of the overlay, and must not get these from it. */
const STOPPED_EVENTS = ['pointerdown', 'click', 'dblclick', 'contextmenu', 'wheel', 'keydown']

/**
 * Shows DOM over the canvas, from inside fiber's tree. The layer is as large as the canvas and lets
 * the pointer through, so a child that wants it sets `pointer-events: auto`.
 */
export function Overlay({ children }: { children: ReactNode }): null {
  const canvas = useThree((state) => state.gl.domElement)
  const root = useRef<Root>(undefined)

  useLayoutEffect(() => {
    const layer = canvas.ownerDocument.createElement('div')
    layer.style.cssText = 'position:absolute;inset:0;pointer-events:none'
    for (const type of STOPPED_EVENTS) {
      layer.addEventListener(type, (event) => event.stopPropagation(), { passive: true })
    }
    // Fiber would cast a ray from the wrong place. A drag must still reach the controls.
    layer.addEventListener('pointermove', (event) => event.buttons || event.stopPropagation())
    canvas.parentElement?.append(layer)
    const created = (root.current = createRoot(layer))
    return () => {
      layer.remove()
      // React refuses to unmount a root while it is committing another.
      setTimeout(() => created.unmount())
    }
  }, [canvas])
  useLayoutEffect(() => root.current?.render(children))
  return null
}
