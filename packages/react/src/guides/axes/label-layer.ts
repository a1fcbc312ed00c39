import { Vector4, type Matrix4 } from 'three'
import { placeLabels, upright, type AxisLabel, type Rect } from '#core'
import { windowOf } from '../../dom/ancestors.js'
import { startsRightToLeft } from '../../dom/right-to-left.js'
import { adoptRules } from '../../dom/style-sheet.js'
import { fontOf, textWidth } from '../../dom/text-width.js'
import { contextSlotOf } from '../../view/context-slot.js'
import type { AxesPlan } from './walls.js'

/** One camera, and the part of the canvas that it draws in. */
interface Viewport {
  readonly toClip: Matrix4
  readonly frame: Rect
}

const SVG = 'http://www.w3.org/2000/svg'
const TITLE_WEIGHT = '600'
const OPACITY = { tick: 0.78, stroke: 0.45 }

const RULES = `
:where(.glyphfield-axes){font:11px system-ui,sans-serif}
.glyphfield-axes{position:absolute;inset:0;width:100%;height:100%;pointer-events:none;user-select:none;
  direction:ltr;fill:currentColor;text-anchor:middle}
.glyphfield-axes text{dominant-baseline:central;unicode-bidi:plaintext;fill-opacity:${OPACITY.tick}}
.glyphfield-axes [data-title]{font-weight:${TITLE_WEIGHT};fill-opacity:1}
.glyphfield-axes path{stroke:currentColor;stroke-opacity:${OPACITY.stroke}}`

/** The axes' text, as SVG over the canvas. It changes with each frame, so React does not hold it. */
export class LabelLayer {
  readonly element: SVGSVGElement
  readonly #canvas: HTMLElement
  readonly #strokes: SVGPathElement
  readonly #texts: SVGTextElement[] = []

  /** `layer` is that of the scene's area. Without one, the labels cover the canvas's container. */
  constructor(canvas: HTMLElement, layer?: HTMLElement) {
    this.#canvas = canvas
    this.element = canvas.ownerDocument.createElementNS(SVG, 'svg')
    this.element.setAttribute('aria-hidden', 'true')
    this.#strokes = this.element.appendChild(canvas.ownerDocument.createElementNS(SVG, 'path'))
    if (layer) layer.prepend(this.element)
    else canvas.after(this.element)
    adoptRules(this.element, RULES)
  }

  place({ axes, zUp }: AxesPlan, { toClip, frame }: Viewport, taken: readonly Rect[]): AxisLabel[] {
    const style = windowOf(this.element).getComputedStyle(this.element)
    const fonts = [fontOf(style), fontOf(style, TITLE_WEIGHT)]
    const clip = new Vector4()
    return placeLabels(axes, {
      frame,
      taken,
      up: zUp ? 2 : 1,
      lineHeight: Math.ceil(1.25 * parseFloat(style.fontSize)) || 14,
      widthOf: (text, title) => textWidth(text, fonts[+title], this.element.ownerDocument),
      project(point) {
        const { x, y, w } = clip.set(...upright(point, zUp), 1).applyMatrix4(toClip)
        if (!(w > 0)) return undefined
        return [frame.x + (x / w / 2) * frame.width, frame.y - (y / w / 2) * frame.height]
      },
    })
  }

  show(labels: readonly AxisLabel[]): void {
    // A view without a context shows its last picture, which new labels would not suit.
    if (contextSlotOf(this.#canvas)?.drawing === false) return
    for (const spare of this.#texts.splice(labels.length)) spare.remove()
    labels.forEach(({ x, y, text, axis, title }, i) => {
      const { element } = this
      const node = (this.#texts[i] ??= element.appendChild(
        element.ownerDocument.createElementNS(SVG, 'text'),
      ))
      if (node.textContent !== text) node.textContent = text
      node.setAttribute('x', x.toFixed(1))
      node.setAttribute('y', y.toFixed(0))
      node.setAttribute('data-axis', 'xyz'[axis])
      node.toggleAttribute('data-title', title)
    })
    this.#strokes.setAttribute('d', strokesOf(labels))
  }

  print(context: CanvasRenderingContext2D, labels: readonly AxisLabel[]): void {
    const style = windowOf(this.element).getComputedStyle(this.element)
    context.save()
    context.fillStyle = context.strokeStyle = style.color
    context.globalAlpha = OPACITY.stroke
    context.stroke(new Path2D(strokesOf(labels)))
    context.textAlign = 'center'
    for (const { x, y, text, title } of labels) {
      context.font = fontOf(style, title ? TITLE_WEIGHT : undefined)
      context.direction = startsRightToLeft(text) ? 'rtl' : 'ltr'
      context.globalAlpha = title ? 1 : OPACITY.tick
      const { fontBoundingBoxAscent: up, fontBoundingBoxDescent: down } = context.measureText(text)
      context.fillText(text, x, y + (up - down) / 2)
    }
    context.restore()
  }
}

function strokesOf(labels: readonly AxisLabel[]): string {
  const ends = labels.flatMap(({ stroke }) => (stroke ? [stroke.flat()] : []))
  return ends.map((numbers) => `M${numbers.map((n) => n.toFixed(1)).join(' ')}`).join('')
}
