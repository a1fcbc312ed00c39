import type { ReadContext } from './read-context.js'
import { latin1 } from './text/decode.js'

/** How many bytes at the start of a file are looked at to tell its format. */
export const HEAD_BYTES = 4096

export const SAVE_AS_REMEDY = 'Save it as CSV, JSON, Parquet, Arrow, VTK or NumPy.'

/** A kind of file that is sometimes passed in place of data. */
interface NonData {
  /** How the content starts, with each byte as one character. */
  readonly start: RegExp
  readonly reason: string
  /** @default 'unknown-format' */
  readonly code?: string
}

const NON_DATA: readonly NonData[] = [
  {
    start:
      /^\s*(<[?!][^]*)?<(!doctype\s+html|html|head|body|script|meta|title|div|h\d|p|pre|br|center|table)[\s>]/i,
    reason:
      'it is an HTML page, not data. Check the address: a server may answer with a login or error page.',
    code: 'html-page',
  },
  { start: /^version https:\/\/git-lfs/, reason: 'it is a Git LFS pointer. Run git lfs pull.' },
  { start: /^\s*<(\?xml|\w+[^<>]*>\s*<)/, reason: `it is XML, but not VTK. ${SAVE_AS_REMEDY}` },
  { start: /^\x89HDF|^CDF[^ -~]/, reason: `it is HDF5 or NetCDF. ${SAVE_AS_REMEDY}` },
  { start: /^\xd0\xcf.\xe0\xa1\xb1/, reason: `it is an Office document. ${SAVE_AS_REMEDY}` },
  {
    start: /^(BZh\d1AY|\xfd7zXZ|\(\xb5\/\xfd)/,
    reason: 'it is packed, but not with gzip. Unpack it first.',
  },
  {
    start: /^(%PDF-|\x89PNG|\xff\xd8\xff|GIF8[79]a)/,
    reason: `it is a picture or a PDF. ${SAVE_AS_REMEDY}`,
  },
]

/** Throws an error that says what a file is, if it is of a known kind that no reader takes. */
export function refuseNonData(bytes: Uint8Array, context: ReadContext): void {
  const head = latin1(bytes.subarray(0, HEAD_BYTES))
  if (isBracketedHeader(head)) return
  const found = NON_DATA.find(({ start }) => start.test(head))
  if (found) throw context.error(found.code ?? 'unknown-format', found.reason)
}

/**
 * Column names such as `<DATE>` and `<OPEN>` look like XML tags, but they stand between delimiters
 * and are never closed.
 */
function isBracketedHeader(head: string): boolean {
  return /^\s*<(?!html)\w[^<>=\r\n]*>( *[\t,;|]| +<)/i.test(head) && !/<\/|\/>/.test(head)
}
