import { CanvasTexture, LinearFilter, MathUtils, type Texture } from 'three'
import type { Ink } from './ink.js'
import { createContext, cssOf, HALO, isolated, type TextBox } from './text.js'

/** A text to paint. */
export type Inked = TextBox & Ink

/** A part of the atlas, in its pixels from the top left. */
export interface Cell {
  readonly x: number
  readonly y: number
  readonly width: number
  readonly height: number
}

/** The atlas is made this many times as large as its texts need, so that more can come. */
const HEADROOM = 2

const keyOf = ({ text, font, color, halo }: Inked) => [cssOf(font), color, halo, text].join('\n')

/** A texture of texts, which the browser paints in its own fonts, pixel for pixel as they will show. */
export class Atlas {
  /** The atlas's pixels for each CSS pixel. */
  readonly ratio: number
  readonly texture: Texture
  readonly size: { readonly width: number; readonly height: number }
  readonly #context: OffscreenCanvasRenderingContext2D
  readonly #cells = new Map<string, Cell>()
  /** Texts are set in rows. This is where the next one goes, and the bottom of its row. */
  #pen = { x: 0, y: 0, bottom: 0 }

  /** Makes one that has room for some texts, if no side need be over `longestSide`. */
  constructor(texts: readonly Inked[], ratio: number, longestSide: number) {
    this.ratio = ratio
    const sizes = texts.map((text) => this.#sizeOf(text))
    const area = sizes.reduce((sum, { width, height }) => sum + (width + 1) * (height + 1), 0)
    const widest = Math.max(256, Math.sqrt(area), ...sizes.map(({ width }) => 2 * width))
    const width = Math.min(longestSide, MathUtils.ceilPowerOfTwo(widest))
    const tallest = Math.max(64, ...sizes.map(({ height }) => height))
    const height = Math.min(longestSide, Math.ceil((HEADROOM * area) / width) + 2 * tallest)
    this.size = { width, height }
    this.#context = createContext(width, height)
    this.texture = Object.assign(new CanvasTexture(this.#context.canvas), {
      flipY: false,
      premultiplyAlpha: true,
      generateMipmaps: false,
      minFilter: LinearFilter,
    })
  }

  /**
   * The cell of each text, or `undefined` if there is no room for them all. Those that an `earlier`
   * atlas has are copied, which is faster than painting them.
   */
  cellsOf(texts: readonly Inked[], earlier?: Atlas): Cell[] | undefined {
    const cells = []
    for (const text of texts) {
      const key = keyOf(text)
      let cell = this.#cells.get(key)
      if (!cell) {
        cell = this.#reserve(this.#sizeOf(text))
        if (!cell) return undefined
        const old = earlier?.ratio === this.ratio ? earlier.#cells.get(key) : undefined
        if (earlier && old) this.#copy(earlier.#context.canvas, old, cell)
        else this.#paint(text, cell)
        this.#cells.set(key, cell)
        this.texture.needsUpdate = true
      }
      cells.push(cell)
    }
    return cells
  }

  #sizeOf({ width, height }: TextBox) {
    return { width: Math.ceil(width * this.ratio), height: Math.ceil(height * this.ratio) }
  }

  #reserve({ width, height }: { width: number; height: number }): Cell | undefined {
    const { canvas } = this.#context
    let { x, y } = this.#pen
    if (x + width > canvas.width) [x, y] = [0, this.#pen.bottom]
    if (width > canvas.width || y + height > canvas.height) return undefined
    this.#pen = { x: x + width + 1, y, bottom: Math.max(this.#pen.bottom, y + height + 1) }
    return { x, y, width, height }
  }

  #copy(source: OffscreenCanvas, from: Cell, { x, y, width, height }: Cell): void {
    this.#context.drawImage(source, from.x, from.y, width, height, x, y, width, height)
  }

  #paint({ text, font, color, halo, width, baseline }: Inked, cell: Cell): void {
    const [context, ratio] = [this.#context, this.ratio]
    const margin = HALO * font.size
    context.save()
    context.beginPath()
    context.rect(cell.x, cell.y, cell.width, cell.height)
    context.clip()
    context.setTransform(ratio, 0, 0, ratio, cell.x, cell.y + Math.round(baseline * ratio))
    context.font = cssOf(font)
    context.textAlign = 'left'
    context.lineJoin = 'round'
    context.strokeStyle = halo
    context.fillStyle = color
    // A wide stroke round a small shape, such as a dot, has a hole, which a narrow one fills.
    for (const lineWidth of [2 * margin, margin / 2]) {
      context.lineWidth = lineWidth
      context.strokeText(isolated(text), margin, 0, width - 2 * margin)
    }
    context.fillText(isolated(text), margin, 0, width - 2 * margin)
    context.restore()
  }
}
