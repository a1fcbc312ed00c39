import { element, group, hexOf, opacityOf, type Attributes, type Definitions } from '#core'
import { drawFigure } from '#three'
import { drawingOf } from '../../glyph-image.js'
import { layOutElement, type LaidOutBox, type LaidOutLine } from '../lay-out-element.js'
import { fontAttributesOf, textElement, type Paints } from './style.js'

/** A gradient strays from a ramp by at most this much in any byte. */
const RAMP_TOLERANCE = 2

/** Writes a legend as the browser laid it out, about its own top left. */
export function drawLegend(
  legend: HTMLElement,
  paints: Paints,
  definitions: Definitions,
): string[] {
  const drawBox = (box: LaidOutBox): string => {
    const { left, top, width, height, style, canvas } = box
    const rx = parseFloat(style.borderTopLeftRadius) || undefined
    const frame = { x: left, y: top, width, height, rx }
    const fill = paints.of('fill', style.backgroundColor)
    const parts = [
      fill ? element('rect', { ...frame, ...fill }) : '',
      canvas ? drawCanvas(canvas, box, frame, definitions) : '',
      ...box.children.map((child) =>
        'text' in child ? drawLine(child, style, paints) : drawBox(child),
      ),
    ].filter(Boolean)
    // A list that scrolls shows only a part of its items.
    const overflows =
      style.overflowY !== 'visible' && box.children.some((child) => sticksOut(child, box))
    const clip = overflows ? definitions.clipTo(element('rect', frame)) : undefined
    const opacity = opacityOf(Number(style.opacity))
    const isPlain = parts.length === 1 && opacity === undefined && !clip
    return isPlain ? parts[0] : group({ opacity, 'clip-path': clip }, parts)
  }
  return layOutElement(legend, paints.context).map(drawBox)
}

const sticksOut = (child: LaidOutBox | LaidOutLine, { top, height }: LaidOutBox) =>
  'top' in child && (child.top < top - 1 || child.top + child.height > top + height + 1)

function drawLine(line: LaidOutLine, style: CSSStyleDeclaration, paints: Paints): string {
  const { text, left, width, middle, baseline } = line
  const paint = paints.of('fill', style.color)
  if (!paint) return ''
  // Renderers disagree on which end of a line from right to left is its start, but not on its middle.
  const place =
    style.direction === 'rtl'
      ? { x: left + width / 2, 'text-anchor': 'middle', direction: 'rtl' }
      : { x: left }
  const written = textElement(text, { ...place, y: baseline, ...fontAttributesOf(style), ...paint })
  if (style.textDecorationLine !== 'line-through') return written
  return written + element('rect', { x: left, y: middle, width, height: 1, ...paint })
}

/** A glyph becomes paths and a ramp a gradient. A canvas of the user's own stays an image. */
function drawCanvas(
  canvas: HTMLCanvasElement,
  box: LaidOutBox,
  frame: Attributes,
  definitions: Definitions,
) {
  const { left, top, width, height } = box
  const drawing = drawingOf(canvas)
  if (drawing) {
    const place = { x: left + width / 2, y: top + height / 2, width, height }
    return drawFigure(drawing.figure, place, drawing.span)
  }
  const ramp = canvas.height === 1 && canvas.getContext('2d')?.getImageData(0, 0, canvas.width, 1)
  if (!ramp)
    return element('image', {
      ...frame,
      preserveAspectRatio: 'none',
      'xlink:href': canvas.toDataURL(),
    })
  const gradient = definitions.add('ramp', 'linearGradient', {}, stopsOf(ramp).join(''))
  return element('rect', { ...frame, fill: `url(#${gradient})` })
}

/** The fewest stops that follow a row of pixels. A step between two colours stays sharp. */
function stopsOf({ data, width }: ImageData): string[] {
  const isStraight = (first: number, last: number) => {
    for (let at = 4 * first; at < 4 * last; at++) {
      const [from, to] = [data[4 * first + (at % 4)], data[4 * last + (at % 4)]]
      const expected = from + ((to - from) * ((at >> 2) - first)) / (last - first)
      if (Math.abs(data[at] - expected) > RAMP_TOLERANCE) return false
    }
    return true
  }
  const kept = [0]
  for (let pixel = 1; pixel < width; pixel++) {
    if (pixel === width - 1 || !isStraight(kept[kept.length - 1], pixel + 1)) kept.push(pixel)
  }
  return kept.map((pixel) => {
    const color = Array.from(data.subarray(4 * pixel, 4 * pixel + 4), (byte) => byte / 255)
    const paint = { 'stop-color': hexOf(color), 'stop-opacity': opacityOf(color[3]) }
    return element('stop', { offset: (pixel + 0.5) / width, ...paint })
  })
}
