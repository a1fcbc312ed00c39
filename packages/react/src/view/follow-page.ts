import { useThree, type RootState } from '@react-three/fiber'
import { useEffect, useLayoutEffect } from 'react'
import { windowOf } from '../dom/ancestors.js'
import { useViewArea } from '../dom/view-area.js'
import { usePrinting } from './use-printing.js'

/** The props of `<FollowPage>`. */
export interface FollowPageProps {
  /**
   * Whether to replace fiber's `events.compute`, which finds the pointer. Turn it off to keep your own.
   * @default true
   */
  pointer?: boolean
}

/**
 * Keeps a canvas's size and pointer right under CSS transforms and `zoom` and in other windows, and
 * makes it print. `<GlyphView>` has one already.
 */
export function FollowPage({ pointer = true }: FollowPageProps): null {
  useLayoutSize()
  useTransformedPointer(pointer)
  useFramesOfOwnWindow()
  usePrinting()
  return null
}

/** Fiber measures a canvas as it appears in the window, and then applies that size inside the transform. */
function useLayoutSize(): void {
  const get = useThree((state) => state.get)
  const size = useThree((state) => state.size)
  useLayoutEffect(() => {
    const container = get().gl.domElement.parentElement
    if (!container) return undefined
    const observer = new (windowOf(container).ResizeObserver)(() => resizeTo(get()))
    observer.observe(container)
    return () => observer.disconnect()
  }, [get])
  useLayoutEffect(() => resizeTo(get()), [get, size])
}

function resizeTo({ gl, size, setSize }: RootState): void {
  const { offsetWidth: width = 0, offsetHeight: height = 0 } = gl.domElement.parentElement ?? {}
  if (width * height === 0) return
  // Fiber sets no style on a canvas of another window, which then grows with the pixel ratio.
  Object.assign(gl.domElement.style, { width: `${width}px`, height: `${height}px` })
  if (width !== size.width || height !== size.height) setSize(width, height, size.top, size.left)
}

/** Fiber reads `offsetX`, which browsers give in differing units under `zoom`. */
function useTransformedPointer(enabled: boolean): void {
  const get = useThree((state) => state.get)
  const area = useViewArea()
  useLayoutEffect(() => {
    if (!enabled) return undefined
    const { events, setEvents } = get()
    setEvents({
      compute(event, { pointer, raycaster, camera }) {
        const { x, y } = area.pointOf(event)
        raycaster.setFromCamera(pointer.set(2 * x - 1, 1 - 2 * y), camera)
      },
    })
    return () => setEvents({ compute: events.compute })
  }, [enabled, get, area])
}

/** Fiber draws on the frames of the window that loaded it, which has none while it is hidden. */
function useFramesOfOwnWindow(): void {
  const get = useThree((state) => state.get)
  useEffect(() => {
    const view = windowOf(get().gl.domElement)
    if (view === window) return undefined
    let frame = 0
    const draw = (time: number) => {
      frame = view.requestAnimationFrame(draw)
      if (get().frameloop !== 'never') get().advance(time)
    }
    const follow = () => {
      view.cancelAnimationFrame(frame)
      if (document.hidden) frame = view.requestAnimationFrame(draw)
    }
    follow()
    document.addEventListener('visibilitychange', follow)
    return () => {
      document.removeEventListener('visibilitychange', follow)
      view.cancelAnimationFrame(frame)
    }
  }, [get])
}
