import type { Scene, WebGLRenderer } from 'three'
import { FramebufferSlot, type Framebuffer } from '../offscreen/framebuffer.js'
import { redirectCanvas, redirectOf } from '../offscreen/redirect.js'
import { CopyPass } from '../offscreen/screen-pass.js'
import type { DepthShade } from './depth-shade.js'

/**
 * Shades each render of a scene to the canvas, until the returned function is called. The scene is
 * drawn once, into a framebuffer whose depths can be read, and that is copied to the canvas.
 */
export function shadeScene(renderer: WebGLRenderer, scene: Scene, shade: DepthShade): () => void {
  const drawn = new FramebufferSlot({ color: 'bytes', depth: true, antialias: true })
  const resolved = new FramebufferSlot({ color: 'bytes' })
  const copy = new CopyPass()
  const { onBeforeRender, onAfterRender } = scene
  let picture: Framebuffer | undefined
  let isShading = true

  const begin = () => {
    // A picture that is built over several frames has a framebuffer already.
    if (renderer.getRenderTarget() || redirectOf(renderer)) return
    redirectCanvas(renderer, (picture = drawn.get(renderer)))
    if (!renderer.autoClear) makeClear(renderer)
  }
  const end = () => {
    if (!picture || renderer.getRenderTarget()) return
    let finished = picture
    if (!picture.color) picture.copyTo((finished = resolved.get(renderer)), 'color')
    redirectCanvas(renderer, (picture = undefined))
    if (renderer.autoClear) renderer.clearDepth()
    copy.show(renderer, finished, renderer.autoClear ? 'replace' : 'over')
  }

  const hooks: Pick<Scene, 'onBeforeRender' | 'onAfterRender'> = {
    onBeforeRender(...call) {
      onBeforeRender.apply(scene, call)
      if (isShading && call[0] === renderer) begin()
    },
    onAfterRender(...call) {
      if (call[0] === renderer) end()
      onAfterRender.apply(scene, call)
    },
  }
  Object.assign(scene, hooks).add(shade)
  return () => {
    isShading = false
    // Hooks that were set later call these, and stay.
    if (scene.onBeforeRender === hooks.onBeforeRender) scene.onBeforeRender = onBeforeRender
    if (scene.onAfterRender === hooks.onAfterRender) scene.onAfterRender = onAfterRender
    shade.removeFromParent()
    for (const resource of [shade, drawn, resolved, copy]) resource.release()
  }
}

/** Empties the framebuffer, whatever the renderer's clear colour is. */
function makeClear(renderer: WebGLRenderer): void {
  const gl = renderer.getContext() as WebGL2RenderingContext
  renderer.state.buffers.color.setMask(true)
  renderer.state.buffers.depth.setMask(true)
  gl.clearBufferfv(gl.COLOR, 0, [0, 0, 0, 0])
  renderer.clear(false, true, true)
}
