import type { RootState } from '@react-three/fiber'
import { RenderHook } from '#three'
import { windowOf } from '../../../dom/ancestors.js'
import { eyesOf } from '../../../view/eyes.js'

/** A hidden page draws no frames, so the wait for one ends after this many milliseconds. */
const LONGEST_WAIT = 200

/**
 * Lets a canvas draw a frame, which brings its axes' text up to date. It says whether that frame
 * drew the scene only through an effect, such as an anaglyph or post-processing.
 */
export async function drawNextFrame(state: RootState): Promise<{ hasEffects: boolean }> {
  const { scene, gl } = state
  const cameras = eyesOf(state).map(({ camera }) => camera)
  const areDirect: boolean[] = []
  const watcher = new RenderHook((camera) =>
    areDirect.push(cameras.includes(camera) && !gl.getRenderTarget()),
  )
  scene.add(watcher)
  state.invalidate()
  await new Promise((resolve) => {
    windowOf(gl.domElement).requestAnimationFrame(resolve)
    setTimeout(resolve, LONGEST_WAIT)
  })
  watcher.removeFromParent()
  return { hasEffects: areDirect.length > 0 && !areDirect.includes(true) }
}
