import { fontOf } from '../../dom/text-width.js'
import { redrawnAtScale } from '../glyph-image.js'
import { layOutElement, type LaidOutBox, type LaidOutLine } from './lay-out-element.js'

/**
 * Paints an element as the browser laid it out, but free of any transform or zoom round it:
 * backgrounds, text and canvases. The other way, an SVG `foreignObject`, would lose the page's fonts.
 */
export function paintElement(context: CanvasRenderingContext2D, root: HTMLElement, scale: number) {
  for (const box of layOutElement(root, context)) paintBox(context, box, scale)
}

function paintBox(context: CanvasRenderingContext2D, box: LaidOutBox, scale: number): void {
  const { left, top, width, height, style, canvas, children } = box
  context.save()
  context.globalAlpha *= Number(style.opacity)
  context.beginPath()
  context.roundRect(left, top, width, height, parseFloat(style.borderTopLeftRadius) || 0)
  context.fillStyle = style.backgroundColor
  context.fill()
  if (style.overflowY !== 'visible') context.clip()
  if (canvas) {
    context.imageSmoothingEnabled = style.imageRendering !== 'pixelated'
    context.drawImage(redrawnAtScale(canvas, scale), left, top, width, height)
  }
  for (const child of children) {
    if ('text' in child) paintLine(context, child, style)
    else paintBox(context, child, scale)
  }
  context.restore()
}

function paintLine(
  context: CanvasRenderingContext2D,
  { text, left, width, middle, baseline }: LaidOutLine,
  style: CSSStyleDeclaration,
): void {
  context.font = fontOf(style)
  context.fillStyle = style.color
  context.direction = style.direction === 'rtl' ? 'rtl' : 'ltr'
  context.textAlign = 'left'
  context.fillText(text, left, baseline)
  if (style.textDecorationLine === 'line-through') context.fillRect(left, middle, width, 1)
}
