import { HDF5_START } from './hdf5/magic.js'
import type { ReadContext } from './read-context.js'
import { latin1 } from './text/decode.js'
import { TABLE_NAME } from './non-table.js'
import { otherFormatOf } from './other-formats.js'

/** How many bytes at the start of a file are looked at to tell its format. */
export const HEAD_BYTES = 4096

export const SAVE_AS_REMEDY = 'Save it as CSV, JSON, Parquet, Arrow, VTK or NumPy.'

/** A kind of file that needs a message of its own. */
interface NonData {
  /** How the content starts, with each byte as one character. */
  readonly start: RegExp
  readonly reason: string
  /** @default 'unknown-format' */
  readonly code?: string
}

const NON_DATA: readonly NonData[] = [
  { start: /^version https:\/\/git-lfs/, reason: 'it is a Git LFS pointer. Run git lfs pull.' },
  {
    start: HDF5_START,
    reason:
      'it is HDF5, as NetCDF 4 and .h5ad files are, which needs a further decoder. Install h5wasm, ' +
      `import { hdf5 } from 'glyphfield/io/hdf5', and pass the option formats: [hdf5].`,
  },
  {
    start: /^PARE[^]{0,60}[^\t-\r -\xff]/,
    reason: 'it is encrypted Parquet, which is not supported. Save it without encryption.',
    code: 'unsupported-format',
  },
  {
    start: /^FEA1\0/,
    reason: 'it is Feather V1, which is not supported. Save it as Feather V2, which is Arrow.',
    code: 'unsupported-format',
  },
]

const HTML_TAG = /^(html|head|body|script|meta|title|div|h\d|p|pre|br|center|table)$/i
/** The formats that are known by the first element of their XML. */
const XML_FORMATS = new Map([
  ['votable', 'a VOTable'],
  ['kml', 'KML'],
  ['gpx', 'GPX'],
  ['svg', 'SVG'],
  ['xdmf', 'XDMF'],
  ['collada', 'COLLADA'],
  ['x3d', 'X3D'],
])

/** Throws an error that says what a file is, if it is of a known kind that no reader takes. */
export function refuseNonData(bytes: Uint8Array, name: string, context: ReadContext): void {
  const head = latin1(bytes.subarray(0, HEAD_BYTES))
  if (isBracketedHeader(head)) return
  const found = NON_DATA.find(({ start }) => start.test(head))
  if (found) throw context.error(found.code ?? 'unknown-format', found.reason)
  refuseMarkup(head, context)
  // With this option the user says where a table starts in such a file.
  if (context.options.skip !== undefined) return
  // The cells of a table may happen to spell the start of another format of text.
  if (TABLE_NAME.test(name) && !/^%P|[^\t-\r -\xff]/.test(head)) return
  const other = otherFormatOf(head, bytes)
  if (!other) return
  throw context.error('unknown-format', `it is ${other.title}. ${other.remedy ?? SAVE_AS_REMEDY}`)
}

function refuseMarkup(head: string, context: ReadContext): void {
  if (!/^\s*</.test(head)) return
  const [, root = ''] = /<(\w+)[\s>]/.exec(head.replace(/<!--[^]*?(-->|$)/g, '')) ?? []
  const opensWithTag = /^\s*<([?!]|\w+[\s>])/.test(head)
  if (opensWithTag && (HTML_TAG.test(root) || /<!doctype\s+html/i.test(head))) {
    const remedy = 'Check the address: a server may answer with a login or error page.'
    throw context.error('html-page', `it is an HTML page, not data. ${remedy}`)
  }
  if (!/^\s*<(\?xml|!--|!doctype|\w[^<>]*>\s*<)/i.test(head)) return
  const title = XML_FORMATS.get(root.toLowerCase())
  const reason = `it is ${title ? `${title}, which is ` : ''}XML, but not VTK. ${SAVE_AS_REMEDY}`
  throw context.error('unknown-format', reason)
}

/**
 * Column names such as `<DATE>` and `<OPEN>` look like XML tags, but they stand between delimiters
 * and are never closed.
 */
function isBracketedHeader(head: string): boolean {
  return /^\s*<(?!html)\w[^<>=\r\n]*>( *[\t,;|]| +<)/i.test(head) && !/<\/|\/>/.test(head)
}
