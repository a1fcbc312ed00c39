import { useLayoutEffect, useState, type RefObject } from 'react'
import { windowOf, zoomOf } from '../dom/ancestors.js'

/** Fiber's default range. */
const [LOWEST, HIGHEST] = [1, 2]

/**
 * The pixel ratio that keeps a canvas sharp under CSS `zoom` or in another window. It is `undefined`
 * where fiber's own is right.
 */
export function usePixelRatio(container: RefObject<HTMLElement | null>): number | undefined {
  const [ratio, setRatio] = useState<number>()
  useLayoutEffect(() => {
    const element = container.current
    if (!element) return undefined
    const view = windowOf(element)
    const measure = () => {
      const own = view.devicePixelRatio * zoomOf(element)
      setRatio(own === devicePixelRatio ? undefined : Math.max(LOWEST, Math.min(HIGHEST, own)))
    }
    const observer = new view.ResizeObserver(measure)
    // Only this box changes with the zoom. Safari does not have it.
    const inDevicePixels = 'devicePixelContentBoxSize' in ResizeObserverEntry.prototype
    observer.observe(element, { box: inDevicePixels ? 'device-pixel-content-box' : 'content-box' })
    measure()
    return () => observer.disconnect()
  }, [container])
  return ratio
}
