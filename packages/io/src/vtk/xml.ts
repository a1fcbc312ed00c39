import type { ReadContext } from '../read-context.js'
import * as Ascii from '../text/ascii.js'
import { isBlank, latin1, lineAt } from '../text/decode.js'
import { decodeName } from '../text/encoding.js'

export interface XmlElement {
  readonly name: string
  readonly attributes: ReadonlyMap<string, string>
  readonly children: XmlElement[]
  /** Where its tag starts. */
  readonly start: number
  /** The range of its first run of text. That of `AppendedData` runs to the end of the file. */
  text?: readonly [start: number, end: number]
}

const LONGEST_TAG = 2 ** 16
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }))

export const childrenNamed = (parent: XmlElement | undefined, name: string) =>
  parent?.children.filter((child) => child.name === name) ?? []
export const childNamed = (parent: XmlElement | undefined, name: string) =>
  childrenNamed(parent, name).at(0)

/**
 * Parses the elements of a VTK file, leaving their text as bytes. It stops at appended data, which
 * is not XML, and expands no entities but the standard ones.
 */
export async function parseXml(bytes: Uint8Array, context: ReadContext): Promise<XmlElement> {
  const document: XmlElement = { name: '', attributes: new Map(), children: [], start: 0 }
  const open = [document]
  const truncated = () => context.truncated(`its XML stops on line ${lineAt(bytes, bytes.length)}`)
  let at = 0
  for (let tags = 1; open.length > 1 || document.children.length === 0; tags++) {
    if (tags % 1024 === 0) await context.pause()
    const parent = open[open.length - 1]
    const start = bytes.indexOf(Ascii.LESS_THAN, at)
    if (start < 0) throw truncated()
    while (isBlank(bytes[at])) at++
    if (at < start) parent.text ??= [at, start]

    const end = tagEnd(bytes, start)
    if (end < 0) throw truncated()
    at = end + 1
    if (bytes[start + 1] === Ascii.EXCLAMATION_MARK || bytes[start + 1] === Ascii.QUESTION_MARK)
      continue
    const invalid = () => context.corrupt(`its XML is invalid on line ${lineAt(bytes, start)}`)
    const tag = end - start < LONGEST_TAG ? decodeName(bytes.subarray(start + 1, end)) : ''
    const [, closing, name, rest] = /^(\/?)([\w:.-]+)([^]*)$/.exec(tag) ?? []
    if (!name || (closing && name !== parent.name)) throw invalid()
    if (closing) {
      open.pop()
      continue
    }
    const attributes = new Map<string, string>()
    const pattern = /\s*([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/gy
    const left = rest.replace(pattern, (_, key: string, double?: string, single?: string) => {
      attributes.set(key, expandEntities(double ?? single ?? ''))
      return ''
    })
    if (!/^\/?$/.test(left.trim())) throw invalid()
    const element: XmlElement = { name, attributes, children: [], start }
    parent.children.push(element)
    if (left.endsWith('/')) continue
    if (name === 'AppendedData') {
      element.text = [at, bytes.length]
      break
    }
    context.checkLimit('depth', open.push(element) - 1)
  }
  return document.children[0]
}

function tagEnd(bytes: Uint8Array, start: number): number {
  if (latin1(bytes.subarray(start, start + 4)) === '<!--') {
    let end = bytes.indexOf(Ascii.GREATER_THAN, start + 6)
    while (end >= 0 && (bytes[end - 1] !== Ascii.MINUS || bytes[end - 2] !== Ascii.MINUS))
      end = bytes.indexOf(Ascii.GREATER_THAN, end + 1)
    return end
  }
  for (let at = start, quote = 0; at < bytes.length; at++) {
    if (quote) quote = bytes[at] === quote ? 0 : quote
    else if (bytes[at] === Ascii.QUOTE || bytes[at] === Ascii.APOSTROPHE) quote = bytes[at]
    else if (bytes[at] === Ascii.GREATER_THAN) return at
  }
  return -1
}

const expandEntities = (value: string) =>
  value.replace(/&(?:#(\d{1,6}|x[\da-f]{1,5})|(\w+));/gi, (entity, code?: string, name?: string) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES.get(name ?? '') ?? entity),
  )
