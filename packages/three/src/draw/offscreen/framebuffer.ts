import { ExternalTexture, type WebGLRenderer } from 'three'

/** What a framebuffer holds. */
export interface FramebufferFormat {
  /** `"bytes"` as a canvas has them, or four 32-bit `"words"` for each pixel. */
  readonly color?: 'bytes' | 'words'
  /** Whether it has depths, and a stencil if the canvas has one. */
  readonly depth?: boolean
  /** Whether it has as many samples as the canvas. It then has no textures. */
  readonly antialias?: boolean
}

/**
 * A WebGL framebuffer that three does not know of. Into a render target of its own, three draws
 * linear colours with no tone mapping, which blend and round differently from those on a canvas.
 */
export class Framebuffer {
  readonly width: number
  readonly height: number
  readonly handle: WebGLFramebuffer
  readonly color?: ExternalTexture
  readonly depth?: ExternalTexture
  readonly #renderer: WebGLRenderer
  readonly #gl: WebGL2RenderingContext
  readonly #deletions: (() => void)[] = []
  /** Aborted once the framebuffer has been disposed of, or its context lost. */
  readonly #life = new AbortController()

  constructor(renderer: WebGLRenderer, width: number, height: number, format: FramebufferFormat) {
    const gl = (this.#gl = renderer.getContext() as WebGL2RenderingContext)
    this.#renderer = renderer
    this.width = width
    this.height = height
    this.handle = gl.createFramebuffer()
    this.#deletions.push(() => gl.deleteFramebuffer(this.handle))
    const { signal } = this.#life
    renderer.domElement.addEventListener('webglcontextlost', () => this.#life.abort(), { signal })

    const bound = boundFramebuffer(gl)
    gl.bindFramebuffer(gl.FRAMEBUFFER, null)
    const samples = format.antialias ? (gl.getParameter(gl.SAMPLES) as number) : 0
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.handle)
    if (format.color) {
      const storage = format.color === 'bytes' ? gl.RGBA8 : gl.RGBA32UI
      this.color = this.#attach(gl.COLOR_ATTACHMENT0, storage, samples)
    }
    if (format.depth) {
      this.depth = gl.getContextAttributes()?.stencil
        ? this.#attach(gl.DEPTH_STENCIL_ATTACHMENT, gl.DEPTH24_STENCIL8, samples)
        : this.#attach(gl.DEPTH_ATTACHMENT, gl.DEPTH_COMPONENT24, samples)
    }
    gl.bindFramebuffer(gl.FRAMEBUFFER, bound)
  }

  /** Whether it still exists on the GPU. */
  get isAlive(): boolean {
    return !this.#life.signal.aborted
  }

  /** Copies what both hold, within the scissor, to one of the same size that is not antialiased. */
  copyTo(target: Framebuffer, what: 'color' | 'depth' | 'both'): void {
    const [gl, { width, height }] = [this.#gl, this]
    const bits =
      (what === 'depth' ? 0 : gl.COLOR_BUFFER_BIT) | (what === 'color' ? 0 : gl.DEPTH_BUFFER_BIT)
    const bound = boundFramebuffer(gl)
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, this.handle)
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, target.handle)
    gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, bits, gl.NEAREST)
    gl.bindFramebuffer(gl.FRAMEBUFFER, bound)
  }

  dispose(): void {
    if (this.isAlive) for (const remove of this.#deletions) remove()
    this.#life.abort()
  }

  #attach(attachment: GLenum, storage: GLenum, samples: number): ExternalTexture | undefined {
    const [gl, { width, height }] = [this.#gl, this]
    if (samples > 0) {
      const buffer = gl.createRenderbuffer()
      gl.bindRenderbuffer(gl.RENDERBUFFER, buffer)
      gl.renderbufferStorageMultisample(gl.RENDERBUFFER, samples, storage, width, height)
      gl.framebufferRenderbuffer(gl.FRAMEBUFFER, attachment, gl.RENDERBUFFER, buffer)
      this.#deletions.push(() => gl.deleteRenderbuffer(buffer))
      return undefined
    }
    const texture = gl.createTexture()
    this.#renderer.state.bindTexture(gl.TEXTURE_2D, texture)
    gl.texStorage2D(gl.TEXTURE_2D, 1, storage, width, height)
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST)
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST)
    gl.framebufferTexture2D(gl.FRAMEBUFFER, attachment, gl.TEXTURE_2D, texture, 0)
    this.#renderer.state.unbindTexture()
    this.#deletions.push(() => gl.deleteTexture(texture))
    return new ExternalTexture(texture)
  }
}

/** Three keeps a record of this, so whatever binds another behind its back puts this back after. */
const boundFramebuffer = (gl: WebGL2RenderingContext) =>
  gl.getParameter(gl.FRAMEBUFFER_BINDING) as WebGLFramebuffer | null

/** Keeps one framebuffer of a format, and makes another when that has the wrong size or is lost. */
export class FramebufferSlot {
  readonly #format: FramebufferFormat
  #current?: Framebuffer

  constructor(format: FramebufferFormat) {
    this.#format = format
  }

  /** By default it is as large as the canvas. */
  get(
    renderer: WebGLRenderer,
    width = renderer.getContext().drawingBufferWidth,
    height = renderer.getContext().drawingBufferHeight,
  ): Framebuffer {
    const current = this.#current
    if (current?.isAlive && current.width === width && current.height === height) return current
    current?.dispose()
    return (this.#current = new Framebuffer(renderer, width, height, this.#format))
  }

  /** Frees the GPU's memory. The next `get` takes it again. */
  release(): void {
    this.#current?.dispose()
    this.#current = undefined
  }
}
