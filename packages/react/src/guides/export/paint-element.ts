import { ellipsized } from '#core'
import { windowOf } from '../../dom/ancestors.js'
import { addCorners, middleWithin, toWindowMatrix, type Point } from '../../dom/corners.js'
import { fontOf } from '../../dom/text-width.js'
import { redrawnAtScale } from '../glyph-image.js'

interface Painting {
  readonly context: CanvasRenderingContext2D
  /** The image's pixels for each CSS pixel. */
  readonly scale: number
  /** The middle of a part of that size, in CSS pixels from the top left of the whole. */
  readonly locate: (part: Element | Range, width: number, height: number) => Point
}

/**
 * Paints an element as the browser laid it out, but free of any transform or zoom round it:
 * backgrounds, text and canvases. The other way, an SVG `foreignObject`, would lose the page's fonts.
 */
export function paintElement(context: CanvasRenderingContext2D, root: HTMLElement, scale: number) {
  paintBox({ context, scale, locate: locatorIn(root) }, root)
}

function locatorIn(root: HTMLElement): Painting['locate'] {
  const { position } = root.style
  if (windowOf(root).getComputedStyle(root).position === 'static') root.style.position = 'relative'
  const corners = addCorners(root)
  const toWindow = toWindowMatrix(corners)
  for (const corner of corners) corner.remove()
  root.style.position = position
  const { clientLeft, clientTop, clientWidth, clientHeight } = root
  return (part, width, height) => {
    const { x, y } = middleWithin(toWindow, part, {
      x: width / clientWidth,
      y: height / clientHeight,
    })
    return { x: clientLeft + x * clientWidth, y: clientTop + y * clientHeight }
  }
}

function paintBox(painting: Painting, element: HTMLElement): void {
  const { context, scale, locate } = painting
  const style = windowOf(element).getComputedStyle(element)
  if (style.display === 'none' || element.hasAttribute('data-unprinted')) return
  const { offsetWidth: width, offsetHeight: height } = element
  const middle = locate(element, width, height)
  const [x, y] = [middle.x - width / 2, middle.y - height / 2]
  context.save()
  context.globalAlpha *= Number(style.opacity)
  context.beginPath()
  context.roundRect(x, y, width, height, parseFloat(style.borderTopLeftRadius) || 0)
  context.fillStyle = style.backgroundColor
  context.fill()
  if (style.overflowY !== 'visible') context.clip()
  // `instanceof` would fail for the nodes of another window.
  const canvas = element.localName === 'canvas' ? (element as HTMLCanvasElement) : undefined
  if (canvas?.width) {
    context.imageSmoothingEnabled = style.imageRendering !== 'pixelated'
    context.drawImage(redrawnAtScale(canvas, scale), x, y, width, height)
  }
  for (const child of element.childNodes) {
    if (child.nodeType === Node.ELEMENT_NODE) paintBox(painting, child as HTMLElement)
    if (child.nodeType === Node.TEXT_NODE) paintText(painting, child as Text, style, { x, width })
  }
  context.restore()
}

function paintText(
  { context, locate }: Painting,
  node: Text,
  style: CSSStyleDeclaration,
  room: { x: number; width: number },
): void {
  const rightToLeft = style.direction === 'rtl'
  context.font = fontOf(style)
  context.fillStyle = style.color
  context.direction = rightToLeft ? 'rtl' : 'ltr'
  context.textAlign = 'left'
  const fits = (text: string) => context.measureText(text).width <= room.width + 1
  for (const line of linesOf(node, locate, parseFloat(style.fontSize))) {
    const whole = line.toString()
    const cut = style.textOverflow === 'ellipsis' && !fits(whole)
    const text = cut ? ellipsized(whole, fits) : whole
    const {
      fontBoundingBoxAscent: up,
      fontBoundingBoxDescent: down,
      width,
    } = context.measureText(text)
    const { x, y } = locate(line, width, up + down)
    const left = cut ? room.x + (rightToLeft ? room.width - width : 0) : x - width / 2
    context.fillText(text, left, y + (up - down) / 2)
    if (style.textDecorationLine === 'line-through') context.fillRect(left, y, width, 1)
  }
}

/** A text as the browser broke it into lines, without the spaces at their ends. */
function linesOf(node: Text, locate: Painting['locate'], fontSize: number): Range[] {
  const lines: Range[] = []
  let lineMiddle = -Infinity
  for (const { 0: letter, index } of node.data.slice(0, 2000).matchAll(/\S/gu)) {
    const range = node.ownerDocument.createRange()
    range.setStart(node, index)
    range.setEnd(node, index + letter.length)
    const middle = range.getClientRects().length > 0 ? locate(range, 0, 0).y : lineMiddle
    if (middle > lineMiddle + fontSize / 2) {
      lines.push(range)
      lineMiddle = middle
    } else lines.at(-1)?.setEnd(node, range.endOffset)
  }
  return lines
}
