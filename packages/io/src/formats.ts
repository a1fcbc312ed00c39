import type { Table } from '#core'
import { PARQUET_START } from './parquet/magic.js'
import type { Reading } from './reading.js'
import { latin1 } from './text/decode.js'
import { withoutUtf16 } from './text/encoding.js'

type Reader = (bytes: Uint8Array, reading: Reading) => Promise<Table>

interface Format {
  readonly title: string
  readonly extensions: RegExp
  /** How the content starts, with each byte as one character. */
  readonly start: RegExp
  readonly load: () => Promise<Reader>
}

// prettier-ignore
const FORMATS: readonly Format[] = [
  { title: 'Parquet', extensions: /\.(parquet|pq)$/i, start: PARQUET_START,
    load: async () => (await import('./parquet/read-parquet.js')).readParquet },
  { title: 'Arrow', extensions: /\.(arrows?|feather|ipc)$/i, start: /^(ARROW1\0|\xff{4})/,
    load: async () => (await import('./arrow/read-arrow.js')).readArrow },
  { title: 'NumPy', extensions: /\.npy$/i, start: /^\x93NUMPY/,
    load: async () => (await import('./numpy/read-npy.js')).readNpy },
  { title: 'NumPy', extensions: /\.npz$/i, start: /^PK[^ -~\t\r\n]{2}/,
    load: async () => (await import('./numpy/read-npz.js')).readNpz },
  { title: 'VTK', extensions: /\.vtk$/i, start: /^\s*#\s*vtk\s+DataFile/i,
    load: async () => (await import('./vtk/read-legacy.js')).readLegacy },
  { title: 'VTK XML', extensions: /\.(p?vt[irspu]|vtm|pvd)$/i, start: /^\s*(<[?!][^]*)?<VTKFile\b/,
    load: async () => (await import('./vtk/read-xml.js')).readVtkXml },
  { title: 'SFA', extensions: /\.set$/i,
    start: /^\s*(#.*[\r\n]\s*)*(dataset|dimensions|length|time_steps)\s[^]*\stime_step\s+\d/i,
    load: async () => (await import('./sfa/read-set.js')).readSet },
  { title: 'JSON', extensions: /\.((geo|nd)?json|jsonl)$/i,
    start: /^\s*(\{\s*["}]|\[\s*([[{"\]]|(-?[\d.][\w.+-]*|true|false|null)\s*(,|\]\s*$)))/,
    load: async () => (await import('./json/read-json.js')).readJson },
]

const EXPORT = 'Save it as CSV, JSON, Parquet, Arrow, VTK or NumPy.'

/** What is sometimes passed in place of data: how it starts, the code, and the reason. */
// prettier-ignore
const REFUSED: readonly (readonly [RegExp, string, string])[] = [
  [/^\s*(<[?!][^]*)?<(!doctype\s+html|html|head|body|script|meta|title|div|h\d|p|pre|br|center|table)[\s>]/i, 'html-page',
    'it is an HTML page, not data. Check the address: a server may answer with a login or error page.'],
  [/^version https:\/\/git-lfs/, 'unknown-format', 'it is a Git LFS pointer. Run git lfs pull.'],
  [/^\s*<(\?xml|\w+[^<>]*>\s*<)/, 'unknown-format', `it is XML, but not VTK. ${EXPORT}`],
  [/^\x89HDF|^CDF[^ -~]/, 'unknown-format', `it is HDF5 or NetCDF. ${EXPORT}`],
  [/^\xd0\xcf.\xe0\xa1\xb1/, 'unknown-format', `it is an Office document. ${EXPORT}`],
  [/^(BZh\d1AY|\xfd7zXZ|\(\xb5\/\xfd)/, 'unknown-format', 'it is packed, but not with gzip. Unpack it first.'],
  [/^(%PDF-|\x89PNG|\xff\xd8\xff|GIF8[79]a)/, 'unknown-format', `it is a picture or a PDF. ${EXPORT}`],
]

const HEAD = 4096

/** Unpacks gzip and turns UTF-16 into UTF-8, so that formats can be told by their first bytes. */
export async function unwrap(bytes: Uint8Array, reading: Reading): Promise<Uint8Array> {
  // A server may gzip a file that is gzip already.
  for (let layer = 0; layer < 2 && bytes[0] === 0x1f && bytes[1] === 0x8b; layer++) {
    reading.begin('unpack')
    bytes = await (await import('./compression/gzip.js')).gunzip(bytes, reading)
  }
  if (bytes.length === 0) throw reading.truncated('it is empty')
  return bytes
}

/** Names such as `<DATE>` and `<OPEN>` stand between delimiters, and are never closed. */
const isBracketedHeader = (head: string) =>
  /^\s*<(?!html)\w[^<>=\r\n]*>( *[\t,;|]| +<)/i.test(head) && !/<\/|\/>/.test(head)

export function refuseNonData(bytes: Uint8Array, reading: Reading): void {
  const head = latin1(bytes.subarray(0, HEAD))
  if (isBracketedHeader(head)) return
  const refusal = REFUSED.find(([start]) => start.test(head))
  if (refusal) throw reading.error(refusal[1], refusal[2])
}

export async function readBytes(packed: Uint8Array, reading: Reading): Promise<Table> {
  const bytes = await withoutUtf16(await unwrap(packed, reading), reading)
  reading.begin('parse')
  const head = latin1(bytes.subarray(0, HEAD))
  const name = reading.name.replace(/\.gz$/i, '')
  const named = FORMATS.find(({ extensions }) => extensions.test(name))
  const found = FORMATS.find(({ start }) => start.test(head))
  if (found) return (await found.load())(bytes, reading)

  refuseNonData(bytes, reading)
  const binary = isBinary(bytes.subarray(0, HEAD))
  // These may be right although their start is unusual, and their readers say best what is wrong.
  const unmarked = binary
    ? named?.title === 'Arrow'
    : named?.title === 'SFA' || (named?.title === 'JSON' && /^\s*([[{]|\/[/*]|```)/.test(head))
  if (named && unmarked) return (await named.load())(bytes, reading)

  const misnamed = () => reading.corrupt(`it does not start as a ${named?.title} file does`)
  if (binary && named) throw misnamed()
  if (binary) {
    const remedy = /\.dat$/i.test(name) ? 'For SFA data, open the .set file.' : EXPORT
    throw reading.error('unknown-format', `it is binary data of an unknown format. ${remedy}`)
  }
  const table = await (await import('./csv/read-csv.js')).readCsv(bytes, reading)
  if (named && (table.length === 0 || table.names.length < 2)) throw misnamed()
  return table
}

/** Text may hold a stray control character or padding, but random bytes hold one in ten. */
function isBinary(head: Uint8Array): boolean {
  const nuls = head.filter((byte) => byte === 0).length
  const controls = head.filter((byte) => byte > 0 && byte < 26 && (byte < 9 || byte > 13)).length
  return controls > head.length / 50 || nuls > head.length / 8
}
