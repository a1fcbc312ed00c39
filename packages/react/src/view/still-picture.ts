import type { RootState } from '@react-three/fiber'
import { withWholePictures } from './refine/live-frames.js'

/**
 * Draws a frame and lays a 2D copy of it over the canvas, until that is removed. The browser drops a
 * WebGL picture once it has shown it, so the copy must be made in the same task as the frame.
 */
export function addStillPicture({ gl, advance, clock }: RootState): HTMLCanvasElement {
  withWholePictures(() => advance(clock.elapsedTime, false))
  const canvas = gl.domElement
  const still = canvas.ownerDocument.createElement('canvas')
  still.width = canvas.width
  still.height = canvas.height
  if (canvas.width * canvas.height > 0) still.getContext('2d')?.drawImage(canvas, 0, 0)
  still.setAttribute('aria-hidden', 'true')
  still.style.cssText = 'position:absolute;inset:0;width:100%;height:100%;pointer-events:none'
  canvas.after(still)
  return still
}
