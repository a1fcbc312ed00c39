import { type Camera, type Vector4, type WebGLRenderer } from 'three'

/** The device pixels that a camera is drawing to: x, y, width and height. It asks WebGL nothing. */
export function readViewport(renderer: WebGLRenderer, camera: Camera, target: Vector4): Vector4 {
  // Each eye of an array camera, as in a headset, has a viewport of its own.
  const own = (camera as { viewport?: Vector4 }).viewport
  if (own) return target.copy(own)
  renderer.getCurrentViewport(target)
  if (target.z > 0) return target
  // Three's record is empty until `setSize` is called.
  const { drawingBufferWidth, drawingBufferHeight } = renderer.getContext()
  return target.set(0, 0, drawingBufferWidth, drawingBufferHeight)
}
