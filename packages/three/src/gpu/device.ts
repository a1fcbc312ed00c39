import type { WebGLRenderer } from 'three'

/** What a renderer's context can do. */
interface Device {
  /** The width in pixels of the largest point that it draws. */
  readonly largestPoint: number
  /** Whether the canvas is antialiased. */
  readonly antialias: boolean
}

const devices = new WeakMap<WebGLRenderer, Device>()

/** Asks WebGL once, since in some browsers each question waits for the GPU. */
export function deviceOf(renderer: WebGLRenderer): Device {
  const known = devices.get(renderer)
  if (known) return known
  const gl = renderer.getContext()
  const range = gl.getParameter(gl.ALIASED_POINT_SIZE_RANGE) as Float32Array | null
  const device = {
    largestPoint: range?.[1] ?? 0,
    antialias: !!gl.getContextAttributes()?.antialias,
  }
  // A lost context gives no answers.
  if (range) devices.set(renderer, device)
  return device
}

export function isAntialiased(renderer: WebGLRenderer): boolean {
  const target = renderer.getRenderTarget()
  return target ? target.samples > 0 : deviceOf(renderer).antialias
}
