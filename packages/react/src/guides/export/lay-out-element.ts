import { ellipsized } from '#core'
import { windowOf } from '../../dom/ancestors.js'
import { addCorners, middleWithin, toWindowMatrix, type Point } from '../../dom/corners.js'
import { fontOf } from '../../dom/text-width.js'

/** An element as the browser laid it out. Places are in CSS pixels from the top left of the whole. */
export interface LaidOutBox {
  readonly left: number
  readonly top: number
  readonly width: number
  readonly height: number
  readonly style: CSSStyleDeclaration
  /** The element itself, if it is a canvas that has pixels. */
  readonly canvas?: HTMLCanvasElement
  readonly children: readonly (LaidOutBox | LaidOutLine)[]
}

/** One line of the text of a box, in that box's style. */
export interface LaidOutLine {
  readonly text: string
  readonly left: number
  readonly width: number
  readonly middle: number
  readonly baseline: number
}

interface Measuring {
  /** Only measures text. */
  readonly context: CanvasRenderingContext2D
  /** The middle of a part of that size, in CSS pixels from the top left of the whole. */
  readonly locate: (part: Element | Range, width: number, height: number) => Point
}

/** Reads where an element's boxes and lines of text are, free of any transform or zoom round it. */
export function layOutElement(root: HTMLElement, context: CanvasRenderingContext2D): LaidOutBox[] {
  context.save()
  const boxes = layOutBox({ context, locate: locatorIn(root) }, root)
  context.restore()
  return boxes
}

function locatorIn(root: HTMLElement): Measuring['locate'] {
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

function layOutBox(measuring: Measuring, element: HTMLElement): LaidOutBox[] {
  const style = windowOf(element).getComputedStyle(element)
  if (style.display === 'none' || element.hasAttribute('data-unprinted')) return []
  const { offsetWidth: width, offsetHeight: height } = element
  const middle = measuring.locate(element, width, height)
  const box = { left: middle.x - width / 2, top: middle.y - height / 2, width, height, style }
  // `instanceof` would fail for the nodes of another window.
  const canvas = element.localName === 'canvas' ? (element as HTMLCanvasElement) : undefined
  const children = [...element.childNodes].flatMap<LaidOutBox | LaidOutLine>((child) => {
    if (child.nodeType === Node.ELEMENT_NODE) return layOutBox(measuring, child as HTMLElement)
    return child.nodeType === Node.TEXT_NODE ? layOutText(measuring, child as Text, box) : []
  })
  return [{ ...box, canvas: canvas?.width ? canvas : undefined, children }]
}

function layOutText(
  { context, locate }: Measuring,
  node: Text,
  room: Omit<LaidOutBox, 'children'>,
): LaidOutLine[] {
  const { style } = room
  context.font = fontOf(style)
  const fits = (text: string) => context.measureText(text).width <= room.width + 1
  return linesOf(node, locate, parseFloat(style.fontSize)).map((line) => {
    const whole = line.toString()
    const cut = style.textOverflow === 'ellipsis' && !fits(whole)
    const text = cut ? ellipsized(whole, fits) : whole
    const {
      fontBoundingBoxAscent: up,
      fontBoundingBoxDescent: down,
      width,
    } = context.measureText(text)
    const { x, y } = locate(line, width, up + down)
    const start = room.left + (style.direction === 'rtl' ? room.width - width : 0)
    return {
      text,
      left: cut ? start : x - width / 2,
      width,
      middle: y,
      baseline: y + (up - down) / 2,
    }
  })
}

/** A text as the browser broke it into lines, without the spaces at their ends. */
function linesOf(node: Text, locate: Measuring['locate'], fontSize: number): Range[] {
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
