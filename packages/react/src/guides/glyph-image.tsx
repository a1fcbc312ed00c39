import { useLayoutEffect, useRef, type ComponentProps } from 'react'
import { basisFrom, sameValue, shapeImage, type Figure } from '#core'
import { windowOf, zoomOf } from '../dom/ancestors.js'

/** From above right, as a view starts. */
export const OBLIQUE = basisFrom([0.5, 0.55, 1])

export type CanvasProps = Omit<ComponentProps<'canvas'>, 'ref' | 'width' | 'height' | 'children'>

interface Drawing {
  figure: Figure
  /** In CSS pixels. */
  width: number
  height: number
  /** How many of the shape's own units the width spans. */
  span: number
}

const drawings = new WeakMap<HTMLCanvasElement, Drawing>()

/** What a `GlyphImage` shows. Other canvases have nothing. */
export const drawingOf = (canvas: HTMLCanvasElement) => drawings.get(canvas)

function draw(canvas: HTMLCanvasElement, drawing: Drawing, scale: number): HTMLCanvasElement {
  const [width, height] = [drawing.width, drawing.height].map((side) => Math.ceil(side * scale))
  const bytes = shapeImage(drawing.figure, width, height, drawing.span)
  Object.assign(canvas, { width, height })
  canvas.getContext('2d')?.putImageData(new ImageData(bytes, width, height), 0, 0)
  return canvas
}

/** A copy of a `GlyphImage` with `scale` pixels for each CSS pixel. Other canvases pass through. */
export function redrawnAtScale(canvas: HTMLCanvasElement, scale: number): HTMLCanvasElement {
  const drawing = drawings.get(canvas)
  return drawing ? draw(canvas.ownerDocument.createElement('canvas'), drawing, scale) : canvas
}

/** One glyph, drawn without WebGL: a browser allows a page only a few contexts. */
export function GlyphImage({ figure, width, height, span, style, ...rest }: Drawing & CanvasProps) {
  const ref = useRef<HTMLCanvasElement>(null)
  useLayoutEffect(() => {
    const [canvas, drawing] = [ref.current, { figure, width, height, span }]
    if (!canvas || sameValue(drawings.get(canvas), drawing)) return
    drawings.set(canvas, drawing)
    draw(
      canvas,
      drawing,
      Math.max(2, Math.ceil(windowOf(canvas).devicePixelRatio * zoomOf(canvas))),
    )
  })
  const named = rest['aria-label'] !== undefined
  return (
    <canvas
      ref={ref}
      role={named ? 'img' : undefined}
      aria-hidden={!named}
      {...rest}
      style={{ width, height, ...style }}
    />
  )
}
