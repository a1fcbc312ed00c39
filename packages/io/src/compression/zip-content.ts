import { describe } from '#core'
import type { ReadContext } from '../read-context.js'
import { listZip, type ZipEntry } from './zip.js'

/** Folders, and the files that an operating system adds to an archive. */
const SYSTEM_ENTRY = /\/$|(^|\/)(__MACOSX\/|\.[^/]*$|Thumbs\.db$)/
/** The files that come with data, but are none. */
const DOCUMENT = /(^|\/)(read_?me|licen[cs]e|copying|citation)[^/]*$|\.(md|pdf|html?)$/i
/** A table such as `citations.csv` is data, whatever it is about. */
const TABLE = /\.(csv|tsv|jsonl?|parquet|arrow|xlsx)(\.gz|\.zst)?$/i

/** Tells what a zip holds: NumPy arrays, an Excel workbook, or one data file, which it gives. */
export function contentOfZip(bytes: Uint8Array, context: ReadContext): 'npz' | 'xlsx' | ZipEntry {
  const files = listZip(bytes, context).filter(({ name }) => !SYSTEM_ENTRY.test(name))
  const has = (pattern: RegExp) => files.some(({ name }) => pattern.test(name))
  const refusal = (reason: string) => context.error('unknown-format', reason)
  if (has(/\.npy$/)) {
    reportUnread(
      files.filter(({ name }) => !name.endsWith('.npy')),
      context,
    )
    return 'npz'
  }
  if (has(/^xl\/workbook\.xml$/) && has(/^xl\/_rels\//)) return 'xlsx'
  if (has(/^(xl\/|content\.xml$)/)) {
    throw refusal('it is a spreadsheet, such as .ods or .xlsb. Save it as .xlsx or CSV.')
  }
  if (has(/^\[Content_Types\]\.xml$/)) {
    throw refusal('it is an Office document, but no workbook. Save its table as .xlsx or CSV.')
  }

  const data = files.filter(({ name }) => TABLE.test(name) || !DOCUMENT.test(name))
  if (data.length === 0) throw refusal('it is a zip archive with no data file. Check its content.')
  if (data.length > 1) {
    const names = describe(data.map(({ name }) => name))
    throw refusal(`it is a zip archive of ${data.length} files, ${names}. Unpack it first.`)
  }
  reportUnread(
    files.filter((file) => file !== data[0]),
    context,
  )
  return data[0]
}

function reportUnread(files: readonly ZipEntry[], context: ReadContext): void {
  if (files.length === 0) return
  const names = describe(files.map(({ name }) => name))
  const message = `The archive also holds ${names}, which were not taken for data.`
  context.report('unread-files', files.length, message)
}
