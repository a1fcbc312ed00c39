/** Each document has its own fonts. */
const contexts = new WeakMap<Document, CanvasRenderingContext2D | null>()

/** The width of a line of text in a CSS font, in pixels. It causes no layout. */
export function textWidth(text: string, font: string, owner: Document = document): number {
  if (!contexts.has(owner)) contexts.set(owner, owner.createElement('canvas').getContext('2d'))
  const context = contexts.get(owner)
  if (!context) return 7 * text.length
  context.font = font
  return context.measureText(text).width
}

/** The `font` shorthand of a computed style, which not every browser gives. */
export function fontOf(style: CSSStyleDeclaration, weight = style.fontWeight): string {
  return `${style.fontStyle} ${weight} ${style.fontSize} ${style.fontFamily}`
}
