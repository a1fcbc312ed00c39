import { listZip, type ZipEntry } from '../compression/zip.js'
import type { ReadContext } from '../read-context.js'
import { attributeOf, scanXml, type XmlVisitor } from './scan-xml.js'

export interface Sheet {
  readonly name: string
  readonly isHidden: boolean
  readonly entry: ZipEntry
}

/** What the cells of every sheet refer to. */
export interface Workbook {
  /** The sheets of cells, without those that hold only a chart. */
  readonly sheets: readonly Sheet[]
  readonly sharedStrings: readonly string[]
  /** For each style of cell, whether it shows a number as a date. */
  readonly dateStyles: readonly boolean[]
  /** Whether days count from 1904, as in early versions of Excel for the Mac. */
  readonly from1904: boolean
}

/** The built-in number formats that show a date, with those of East Asian locales. */
const DATE_FORMAT_IDS = /^(1[4-7]|22|2[7-9]|3[016]|5[0-478])$/

export async function openWorkbook(bytes: Uint8Array, context: ReadContext): Promise<Workbook> {
  const entries = listZip(bytes, context)
  const entryAt = (path: string) => {
    const entry = entries.find(({ name }) => name.toLowerCase() === path.toLowerCase())
    if (!entry) throw context.corrupt(`it lacks its part ${path}`)
    return entry
  }
  const elementsOf = async (path: string, ...names: string[]) => {
    const found: { name: string; get: (attribute: string) => string }[] = []
    const open = (name: string, attributes: string) => {
      if (names.includes(name))
        found.push({ name, get: (key) => attributeOf(attributes, key) ?? '' })
    }
    await scanXml(entryAt(path), { open }, context)
    return found
  }

  const relationships = await elementsOf('xl/_rels/workbook.xml.rels', 'Relationship')
  const parts = relationships.map(({ get }) => ({
    id: get('Id'),
    type: get('Type').split('/').at(-1),
    path: get('Target').startsWith('/') ? get('Target').slice(1) : `xl/${get('Target')}`,
  }))
  const sheets: Sheet[] = []
  let from1904 = false
  for (const { name, get } of await elementsOf('xl/workbook.xml', 'sheet', 'workbookPr')) {
    from1904 ||= /^(1|true)$/.test(get('date1904'))
    if (name !== 'sheet') continue
    const part = parts.find(({ id }) => id === get('id'))
    if (part?.type !== 'worksheet') continue
    sheets.push({
      name: get('name'),
      isHidden: /hidden/i.test(get('state')),
      entry: entryAt(part.path),
    })
  }

  const [strings, styles] = ['sharedStrings', 'styles'].map((type) =>
    parts.find((part) => part.type === type),
  )
  return {
    sheets,
    from1904,
    sharedStrings: strings ? await readSharedStrings(entryAt(strings.path), context) : [],
    dateStyles: styles ? await readDateStyles(entryAt(styles.path), context) : [],
  }
}

/** Joins the runs of a text, which may differ in font, and leaves out its guide to pronunciation. */
export class RichText implements XmlVisitor {
  #text = ''
  #isPronunciation = false

  open(name: string): void {
    if (name === 'rPh') this.#isPronunciation = true
  }

  close(name: string, text: string): void {
    if (name === 'rPh') this.#isPronunciation = false
    if (name === 't' && !this.#isPronunciation) this.#text += text
  }

  /** Gives the text so far, and starts the next. */
  take(): string {
    const text = unescapeText(this.#text)
    this.#text = ''
    return text
  }
}

/** Excel writes a character that XML forbids as `_x000D_`. */
export const unescapeText = (text: string) =>
  text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)))

async function readSharedStrings(entry: ZipEntry, context: ReadContext): Promise<string[]> {
  const strings: string[] = []
  const rich = new RichText()
  const close = (name: string, text: string) => {
    rich.close(name, text)
    if (name === 'si') strings.push(rich.take())
  }
  await scanXml(entry, { open: (name) => rich.open(name), close }, context)
  return strings
}

async function readDateStyles(entry: ZipEntry, context: ReadContext): Promise<boolean[]> {
  const codes = new Map<string | undefined, string | undefined>()
  const styles: boolean[] = []
  let inCellStyles = false
  const open = (name: string, attributes: string) => {
    const id = attributeOf(attributes, 'numFmtId')
    if (name === 'cellXfs') inCellStyles = true
    if (name === 'numFmt') codes.set(id, attributeOf(attributes, 'formatCode'))
    if (name !== 'xf' || !inCellStyles) return
    const code = codes.get(id)
    styles.push(code === undefined ? DATE_FORMAT_IDS.test(id ?? '') : showsDate(code))
  }
  const close = (name: string) => {
    if (name === 'cellXfs') inCellStyles = false
  }
  await scanXml(entry, { open, close }, context)
  return styles
}

/** Whether a number format shows a day, a month or a year. Beside hours or seconds, m is minutes. */
function showsDate(code: string): boolean {
  const letters = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '')
  return /[dy]/i.test(letters) || (/m/i.test(letters) && !/[hs[]/i.test(letters))
}
