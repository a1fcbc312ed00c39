import { addEffect } from '@react-three/fiber'
import type { ScaledGroup } from '#three'
import { scopeOf } from '../field/scope.js'

/**
 * Calls `tick` with the time of each frame, until the returned function is called. The frames are
 * the window's, or those of a headset while the field is in one, since that may stop the window's.
 */
export function onEachFrame(field: ScaledGroup, tick: (now: number) => void): () => void {
  const inHeadset = () => scopeOf(field)?.space.root?.().gl.xr?.isPresenting
  const onWindowFrame = (now: number) => {
    request = requestAnimationFrame(onWindowFrame)
    if (!inHeadset()) tick(now)
  }
  let request = requestAnimationFrame(onWindowFrame)
  // Fiber runs its global effects on each frame of a headset.
  const removeEffect = addEffect((now) => {
    if (inHeadset()) tick(now)
  })
  return () => {
    cancelAnimationFrame(request)
    removeEffect()
  }
}
