/** The attributes of an element. Those that are `undefined` are left out. */
export type Attributes = Readonly<Record<string, string | number | undefined>>

/** Any character that XML 1.0 forbids, even as a reference. Half of a surrogate pair is one. */
const ILLEGAL = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu

/** Text as the content of an element or attribute. What XML cannot hold becomes U+FFFD. */
export function escapeXml(text: string): string {
  return text.replace(ILLEGAL, '\ufffd').replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`)
}

/** A number with at most some decimals, and no zeros that it can do without. */
export function decimal(value: number, decimals = 2): string {
  const unit = 10 ** decimals
  const text = String(Math.round(value * unit) / unit)
  if (text.startsWith('0.')) return text.slice(1)
  return text.startsWith('-0.') ? `-${text.slice(2)}` : text
}

/** Writes an element. `content` is markup, so text must go through `escapeXml`. */
export function element(name: string, attributes: Attributes, content = ''): string {
  let tag = `<${name}`
  for (const [key, value] of Object.entries(attributes)) {
    if (value === undefined) continue
    tag += ` ${key}="${typeof value === 'number' ? decimal(value, 3) : escapeXml(value)}"`
  }
  return content ? `${tag}>${content}</${name}>` : `${tag}/>`
}

/** A group with each child on a line of its own. Without children it is nothing. */
export function group(attributes: Attributes, children: readonly string[]): string {
  const content = children.filter(Boolean).join('\n')
  return content && element('g', attributes, `\n${content}\n`)
}

/** `#rrggbb` from sRGB fractions. Editors do not all read a colour that holds its opacity. */
export function hexOf(color: ArrayLike<number>): string {
  const byte = (k: number) => Math.round(255 * Math.min(1, Math.max(0, color[k])))
  return `#${((1 << 24) | (byte(0) << 16) | (byte(1) << 8) | byte(2)).toString(16).slice(1)}`
}

/** An opacity as an attribute, which full opacity does not need. */
export const opacityOf = (opacity: number) => (opacity < 0.998 ? opacity : undefined)

/** The sRGB and opacity of a packed colour, from 0 to 1. */
export const fractionsOf = (word: number) =>
  [0, 8, 16, 24].map((bit) => ((word >>> bit) & 255) / 255)
