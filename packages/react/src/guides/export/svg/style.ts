import { element, escapeXml, hexOf, idOf, opacityOf, type Attributes } from '#core'
import { blankImage } from '../blank-image.js'

/** Reads CSS colours in any notation, by painting them on one pixel. */
export class Paints {
  /** It can measure text too. */
  readonly context: CanvasRenderingContext2D
  readonly #known = new Map<string, number[]>()

  constructor(owner: Document) {
    this.context = blankImage(owner, 1, 1, { willReadFrequently: true })
  }

  /** The attributes that paint with a colour, at a share of its opacity. None if that is invisible. */
  of(kind: 'fill' | 'stroke', color: string, share = 1): Attributes | undefined {
    const fractions = this.#known.get(color) ?? this.#read(color)
    this.#known.set(color, fractions)
    const opacity = share * fractions[3]
    return opacity > 0
      ? { [kind]: hexOf(fractions), [`${kind}-opacity`]: opacityOf(opacity) }
      : undefined
  }

  #read(color: string): number[] {
    const { context } = this
    context.clearRect(0, 0, 1, 1)
    // A canvas ignores what is no colour, such as "none".
    context.fillStyle = 'transparent'
    context.fillStyle = color
    context.fillRect(0, 0, 1, 1)
    return Array.from(context.getImageData(0, 0, 1, 1).data, (byte) => byte / 255)
  }
}

/** A list of fonts that ends in a generic one, for a computer that has none of the others. */
export function withGenericFont(families: string): string {
  const list = families.replaceAll('"', "'")
  return /\b(serif|monospace|cursive|fantasy)\s*$/.test(list) ? list : `${list}, sans-serif`
}

export function fontAttributesOf(style: CSSStyleDeclaration): Attributes {
  return {
    'font-family': withGenericFont(style.fontFamily),
    'font-size': parseFloat(style.fontSize),
    'font-weight': style.fontWeight === '400' ? undefined : style.fontWeight,
    'font-style': style.fontStyle === 'normal' ? undefined : style.fontStyle,
  }
}

/** An outline that sets text off from what is behind it. */
export interface Halo {
  readonly paint?: Attributes
  readonly width: number
}

/**
 * Writes a line of text. Its halo is a clone under it, which follows when the text is edited.
 * `paint-order` would be shorter, but an editor that ignores it draws the halo over the letters.
 */
export function textElement(text: string, attributes: Attributes, halo?: Halo): string {
  const content = escapeXml(text)
  if (!halo) return element('text', attributes, content)
  const id = idOf('text', element('text', attributes, content))
  const outline = { ...halo.paint, 'stroke-width': halo.width, 'stroke-linejoin': 'round' }
  return (
    element('use', { 'xlink:href': `#${id}`, ...outline }) +
    element('text', { id, ...attributes }, content)
  )
}
