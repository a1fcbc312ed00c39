import type { ZipEntry } from '../compression/zip.js'
import type { ReadContext } from '../read-context.js'

/** Gets the elements of a document in order. Names come without their prefixes. */
export interface XmlVisitor {
  /** `attributes` is the rest of the tag, for `attributeOf`. */
  open?(name: string, attributes: string): void
  /** `text` is what the element holds after its last child. */
  close?(name: string, text: string): void
}

const CHUNK_BYTES = 2 ** 16
/** A cell holds at most 32,767 characters, so no tag or text of a sound file comes near this. */
const LONGEST_TOKEN = 2 ** 21
const TAG = String.raw`<(/?)(?:[\w.-]+:)?([\w.-]+)(?=[\s/>])([^<>"']*(?:(?:"[^"<]*"|'[^'<]*')[^<>"']*)*)>`
const TEXT = String.raw`([^<]+)(?=<)|<!\[CDATA\[([^]*?)\]\]>`
const IGNORED = String.raw`<!--[^]*?-->|<\?[^]*?\?>`
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }))

/** Expands the standard entities, and no others. */
function expandEntities(text: string): string {
  if (!text.includes('&')) return text
  return text.replace(/&(?:#(\d{1,6}|x[\da-f]{1,5})|(\w+));/gi, (all, code?: string, name = '') =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES.get(name) ?? all),
  )
}

const ATTRIBUTE = /\s(?:[\w.-]+:)?([\w.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g

export function attributeOf(attributes: string, name: string): string | undefined {
  ATTRIBUTE.lastIndex = 0
  for (let match; (match = ATTRIBUTE.exec(attributes));) {
    if (match[1] === name) return expandEntities(match[2] ?? match[3])
  }
  return undefined
}

/** Steps through an XML file of a workbook. It builds no tree, since a sheet has millions of tags. */
export async function scanXml(
  entry: ZipEntry,
  visitor: XmlVisitor,
  context: ReadContext,
): Promise<void> {
  const bytes = await entry.read()
  const invalid = () => context.corrupt(`its part ${entry.name} is not valid XML`)
  const decoder = new TextDecoder()
  const token = new RegExp(`${TAG}|${TEXT}|${IGNORED}`, 'y')
  const open: string[] = []
  let [pending, text] = ['', '']
  let hasRoot = false

  const scan = (start: number, end: number) => {
    pending += decoder.decode(bytes.subarray(start, end), { stream: true })
    let done = 0
    for (let match; (match = token.exec(pending)); done = token.lastIndex) {
      const [, closes, name, attributes, plain, literal = ''] = match
      if (!name) {
        text += plain ? expandEntities(plain) : literal
        continue
      }
      if (!closes) {
        hasRoot = true
        context.checkLimit('depth', open.push(name))
        visitor.open?.(name, attributes)
        text = ''
      }
      if (closes || attributes.endsWith('/')) {
        if (open.pop() !== name) throw invalid()
        visitor.close?.(name, text)
        text = ''
      }
    }
    // What is left is the start of a token that the next chunk completes.
    pending = pending.slice(done)
    if (pending.length > LONGEST_TOKEN) throw invalid()
  }
  await context.inSlices(bytes.length, scan, CHUNK_BYTES)
  if (!hasRoot || open.length > 0 || pending.trim() !== '') throw invalid()
}
