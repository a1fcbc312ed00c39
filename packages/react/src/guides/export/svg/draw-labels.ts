import { group, opacityOf } from '#core'
import { HALO, type PlacedLabel } from '#three'
import { startsRightToLeft } from '../../../dom/right-to-left.js'
import { textElement, withGenericFont, type Paints } from './style.js'

/** One text of a `<Labels>`, with its halo. It is centred, so another font keeps it in its place. */
export function drawLabel(label: PlacedLabel, paints: Paints): string {
  const { text, font, x, y, width, height, baseline, opacity } = label
  const margin = HALO * font.size
  paints.context.font = `${font.weight} ${font.size}px ${font.family}`
  const attributes = {
    // The box is rounded up to whole pixels, and the text starts at its left.
    x: x - width / 2 + margin + paints.context.measureText(text).width / 2,
    y: y - height / 2 + baseline,
    'text-anchor': 'middle',
    direction: startsRightToLeft(text) ? 'rtl' : undefined,
    'font-family': withGenericFont(font.family),
    'font-size': font.size,
    'font-weight': font.weight,
    ...paints.of('fill', label.color),
  }
  const halo = { paint: paints.of('stroke', label.halo), width: 2 * margin }
  return group({ opacity: opacityOf(opacity) }, [textElement(text, attributes, halo)])
}
