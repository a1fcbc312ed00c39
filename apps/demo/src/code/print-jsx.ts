/** A JSX element as data. Its props are JSON, or `Code`. */
export interface Tag {
  readonly name: string
  readonly props?: object
  readonly children?: readonly Tag[]
}

/** A prop that is printed as it stands, such as the name of a variable. `value` is what it means. */
export class Code {
  constructor(
    readonly text: string,
    readonly value?: unknown,
  ) {}
}

const WIDTH = 100
/** JSX reads entities and folds line breaks in quoted text, and has no escapes there. */
const PLAIN = /^[\p{L}\p{N} !#-%(-/:;=?@[\]^_|~°]*$/u
/** Characters that end a line, reorder it or cannot be seen. */
const HIDDEN = /[\p{C}\p{Zl}\p{Zp}]/gu

/** A JavaScript literal for a JSON value, on one line. */
export function literal(value: unknown): string {
  if (value instanceof Code) return value.text
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`
  if (typeof value === 'string') return quoted(value)
  if (typeof value !== 'object' || value === null) return String(value)
  const members = definedEntries(value).map(([key, member]) => `${key}: ${literal(member)}`)
  return members.length > 0 ? `{ ${members.join(', ')} }` : '{}'
}

function quoted(text: string): string {
  const escaped = text
    .replace(/['\\]/g, '\\$&')
    .replace(HIDDEN, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`)
    // So that the code may also stand in an HTML page's script element.
    .replace(/<(?=[/!])/g, '\\x3c')
  return `'${escaped}'`
}

const definedEntries = (object: object) =>
  Object.entries(object).filter(([, value]) => value !== undefined)

function attribute([name, value]: [string, unknown]): string {
  if (value === true) return name
  const plain = typeof value === 'string' && PLAIN.test(value)
  return plain ? `${name}="${value}"` : `${name}={${literal(value)}}`
}

export function printJsx({ name, props = {}, children = [] }: Tag, indent = ''): string {
  const attributes = definedEntries(props).map(attribute)
  const end = children.length > 0 ? '>' : ' />'
  let opening = `${indent}<${[name, ...attributes].join(' ')}${end}`
  if (opening.length > WIDTH) {
    const lines = attributes.map((text) => `${indent}  ${text}`)
    opening = [`${indent}<${name}`, ...lines, indent + end.trim()].join('\n')
  }
  if (children.length === 0) return opening
  const inner = children.map((child) => printJsx(child, `${indent}  `))
  return [opening, ...inner, `${indent}</${name}>`].join('\n')
}

export const namesIn = ({ name, children = [] }: Tag): string[] => [
  name,
  ...children.flatMap(namesIn),
]

/** Props as a component takes them: each piece of code is replaced by its value. */
export function valuesOf(props: object = {}): object {
  const valueOf = (prop: unknown) => (prop instanceof Code ? prop.value : prop)
  return Object.fromEntries(definedEntries(props).map(([name, prop]) => [name, valueOf(prop)]))
}
