import type { WebGLRenderer } from 'three'
import type { Framebuffer } from './framebuffer.js'

const redirects = new WeakMap<WebGLRenderer, Framebuffer | undefined>()

/** The framebuffer that is taking the draws meant for a renderer's canvas, if any is. */
export const redirectOf = (renderer: WebGLRenderer) => redirects.get(renderer)

/** Sends what three draws to the canvas to a framebuffer, or with `undefined` to the canvas again. */
export function redirectCanvas(renderer: WebGLRenderer, to: Framebuffer | undefined): void {
  const bind = () => {
    const handle = redirects.get(renderer)?.handle ?? null
    renderer.state.bindFramebuffer(renderer.getContext().FRAMEBUFFER, handle)
  }
  if (!redirects.has(renderer)) {
    // Shadows and mirrors go to a target of their own in the middle of a render, and then come back.
    const setRenderTarget = renderer.setRenderTarget.bind(renderer)
    renderer.setRenderTarget = (target, ...rest) => {
      setRenderTarget(target, ...rest)
      if (!target && redirects.get(renderer)) bind()
    }
  }
  redirects.set(renderer, to)
  bind()
}

/** Runs `work` while the canvas is redirected to a framebuffer. */
export function drawInto(renderer: WebGLRenderer, to: Framebuffer, work: () => void): void {
  const before = redirectOf(renderer)
  redirectCanvas(renderer, to)
  try {
    work()
  } finally {
    redirectCanvas(renderer, before)
  }
}
