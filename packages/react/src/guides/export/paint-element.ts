import { ellipsized } from '#core'
import { fontOf } from '../../dom/text-width.js'
import { redrawnAtScale } from '../glyph-image.js'

/**
 * Paints an element where the browser laid it out, in window coordinates: backgrounds, text and
 * canvases. The other way, an SVG `foreignObject`, would lose the page's fonts.
 */
export function paintElement(context: CanvasRenderingContext2D, element: Element, scale: number) {
  const style = getComputedStyle(element)
  if (style.display === 'none' || element.hasAttribute('data-unprinted')) return
  const { x, y, width, height } = element.getBoundingClientRect()
  context.save()
  context.globalAlpha *= Number(style.opacity)
  context.beginPath()
  context.roundRect(x, y, width, height, parseFloat(style.borderTopLeftRadius) || 0)
  context.fillStyle = style.backgroundColor
  context.fill()
  if (style.overflowY !== 'visible') context.clip()
  if (element instanceof HTMLCanvasElement && element.width > 0) {
    context.imageSmoothingEnabled = style.imageRendering !== 'pixelated'
    context.drawImage(redrawnAtScale(element, scale), x, y, width, height)
  }
  for (const child of element.childNodes) {
    if (child instanceof Element) paintElement(context, child, scale)
    else if (child instanceof Text) paintText(context, child, style, width)
  }
  context.restore()
}

function paintText(
  context: CanvasRenderingContext2D,
  node: Text,
  style: CSSStyleDeclaration,
  room: number,
): void {
  context.font = fontOf(style)
  context.fillStyle = style.color
  const fits = (text: string) => context.measureText(text).width <= room + 0.5
  for (const line of linesOf(node)) {
    const cut = style.textOverflow === 'ellipsis' && !fits(line.text)
    const text = cut ? ellipsized(line.text, fits) : line.text
    const {
      fontBoundingBoxAscent: up,
      fontBoundingBoxDescent: down,
      width,
    } = context.measureText(text)
    context.fillText(text, line.left, line.middle + (up - down) / 2)
    if (style.textDecorationLine === 'line-through')
      context.fillRect(line.left, line.middle, width, 1)
  }
}

/** A text as the browser broke it into lines. */
function linesOf(node: Text) {
  const lines: { text: string; left: number; middle: number }[] = []
  const range = node.ownerDocument.createRange()
  let offset = 0
  for (const letter of node.data.slice(0, 2000)) {
    range.setStart(node, offset)
    range.setEnd(node, (offset += letter.length))
    const { left, top, height } = range.getBoundingClientRect()
    const line = lines.at(-1)
    if (line && (height === 0 || top < line.middle)) {
      line.text += letter
      if (height > 0) line.left = Math.min(line.left, left)
    } else if (height > 0) lines.push({ text: letter, left, middle: top + height / 2 })
  }
  return lines
}
