import { HEIGHT, WIDTH } from './view.js'

/** A canvas and its context. They are made here, so that all renderers have the same settings. */
export class Surface {
  readonly canvas = document.createElement('canvas')
  readonly gl: WebGL2RenderingContext
  readonly #pixel = new Uint8Array(4)
  #source?: WebGLRenderingContext

  constructor() {
    Object.assign(this.canvas, { width: WIDTH, height: HEIGHT })
    const gl = this.canvas.getContext('webgl2', {
      antialias: false,
      powerPreference: 'high-performance',
    })
    if (!gl) throw new Error('This browser has no WebGL2.')
    this.gl = gl
    document.body.replaceChildren(this.canvas)
  }

  /** For a renderer that insists on a canvas of its own: pixels are read from that from now on. */
  readFrom(gl: WebGLRenderingContext): void {
    if (gl.drawingBufferWidth !== WIDTH || gl.drawingBufferHeight !== HEIGHT) {
      throw new Error(`Its canvas is ${gl.drawingBufferWidth}×${gl.drawingBufferHeight}.`)
    }
    this.#source = gl
  }

  /** Returns when all that was asked of the GPU is done. */
  finish(): void {
    this.#read(1, 1, this.#pixel)
  }

  /** What was just drawn, on black, as the data URL of a PNG. Call it in the task that drew. */
  picture(): string {
    const pixels = new Uint8Array(4 * WIDTH * HEIGHT)
    this.#read(WIDTH, HEIGHT, pixels)
    if (!pixels.some((value, i) => value > 0 && i % 4 < 3)) throw new Error('It drew nothing.')
    const image = new ImageData(WIDTH, HEIGHT)
    for (let y = 0, line = 4 * WIDTH; y < HEIGHT; y++) {
      image.data.set(pixels.subarray(y * line, (y + 1) * line), (HEIGHT - 1 - y) * line)
    }
    for (let i = 3; i < image.data.length; i += 4) image.data[i] = 255
    const copy = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT })
    copy.getContext('2d', { willReadFrequently: true })?.putImageData(image, 0, 0)
    return copy.toDataURL()
  }

  /**
   * From now on draw calls do nothing, while uploads go on. Timing the main thread then neither
   * waits for frames of half a minute nor shares its cores with a software rasteriser.
   */
  dropDraws(): void {
    const draws = ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced']
    for (const name of draws) Object.assign(this.gl, { [name]: () => undefined })
  }

  #read(width: number, height: number, target: Uint8Array): void {
    const gl = this.#source ?? this.gl
    gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, target)
    if (gl.isContextLost()) throw new Error('The browser took the WebGL context away.')
  }
}
