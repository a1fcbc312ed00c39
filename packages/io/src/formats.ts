import type { Table } from '#core'
import { unwrap } from './compression/unwrap.js'
import { HEAD_BYTES, refuseNonData, SAVE_AS_REMEDY } from './non-data.js'
import { PARQUET_START } from './parquet/magic.js'
import type { ReadContext, SourceReader } from './read-context.js'
import { latin1 } from './text/decode.js'
import { normalizeUnicode } from './text/encoding.js'

/** `readSource` is for formats whose files name other files, of any format, as their parts. */
type Reader = (bytes: Uint8Array, context: ReadContext, readSource: SourceReader) => Promise<Table>

interface Format {
  readonly title: string
  readonly extensions: RegExp
  /** How the content starts, with each byte as one character. */
  readonly start: RegExp
  readonly load: () => Promise<Reader>
}

/** Each reader is loaded when it is first needed. Text that is none of these is read as CSV. */
const FORMATS: readonly Format[] = [
  {
    title: 'Parquet',
    extensions: /\.(parquet|pq)$/i,
    start: PARQUET_START,
    load: async () => (await import('./parquet/read-parquet.js')).readParquet,
  },
  {
    title: 'Arrow',
    extensions: /\.(arrows?|feather|ipc)$/i,
    start: /^(ARROW1\0|\xff{4})/,
    load: async () => (await import('./arrow/read-arrow.js')).readArrow,
  },
  {
    title: 'NumPy',
    extensions: /\.npy$/i,
    start: /^\x93NUMPY/,
    load: async () => (await import('./numpy/read-npy.js')).readNpy,
  },
  {
    title: 'NumPy',
    extensions: /\.npz$/i,
    start: /^PK[^ -~\t\r\n]{2}/,
    load: async () => (await import('./numpy/read-npz.js')).readNpz,
  },
  {
    title: 'VTK',
    extensions: /\.vtk$/i,
    start: /^\s*#\s*vtk\s+DataFile/i,
    load: async () => (await import('./vtk/read-legacy.js')).readLegacy,
  },
  {
    title: 'VTK XML',
    extensions: /\.(p?vt[irspu]|vtm|pvd)$/i,
    start: /^\s*(<[?!][^]*)?<VTKFile\b/,
    load: async () => (await import('./vtk/read-xml.js')).readVtkXml,
  },
  {
    title: 'SFA',
    extensions: /\.set$/i,
    start: /^\s*(#.*[\r\n]\s*)*(dataset|dimensions|length|time_steps)\s[^]*\stime_step\s+\d/i,
    load: async () => (await import('./sfa/read-set.js')).readSet,
  },
  {
    title: 'JSON',
    extensions: /\.((geo|nd)?json|jsonl)$/i,
    start: /^\s*(\{\s*["}]|\[\s*([[{"\]]|(-?[\d.][\w.+-]*|true|false|null)\s*(,|\]\s*$)))/,
    load: async () => (await import('./json/read-json.js')).readJson,
  },
]

/** Finds the format of a loaded file, by its content first and its name second, and parses it. */
export async function readBytes(
  loaded: Uint8Array,
  context: ReadContext,
  readSource: SourceReader,
): Promise<Table> {
  const bytes = await normalizeUnicode(await unwrap(loaded, context), context)
  context.beginPhase('parse')
  const head = latin1(bytes.subarray(0, HEAD_BYTES))
  const name = context.name.replace(/\.gz$/i, '')
  const byName = FORMATS.find(({ extensions }) => extensions.test(name))
  const byContent = FORMATS.find(({ start }) => start.test(head))
  if (byContent) return (await byContent.load())(bytes, context, readSource)

  refuseNonData(bytes, context)
  const binary = isBinary(bytes.subarray(0, HEAD_BYTES))
  // Files of these formats may be valid although their start is unusual. If they are not, their own
  // readers give the best message.
  const trustsName = binary
    ? byName?.title === 'Arrow'
    : byName?.title === 'SFA' || (byName?.title === 'JSON' && /^\s*([[{]|\/[/*]|```)/.test(head))
  if (byName && trustsName) return (await byName.load())(bytes, context, readSource)

  const misnamed = () => context.corrupt(`it does not start as a ${byName?.title} file does`)
  if (binary && byName) throw misnamed()
  if (binary) {
    const remedy = /\.dat$/i.test(name) ? 'For SFA data, open the .set file.' : SAVE_AS_REMEDY
    throw context.error('unknown-format', `it is binary data of an unknown format. ${remedy}`)
  }
  const table = await (await import('./csv/read-csv.js')).readCsv(bytes, context)
  if (byName && (table.length === 0 || table.names.length < 2)) throw misnamed()
  return table
}

/**
 * Text may hold a stray control character or some padding, but a tenth of random bytes are such.
 */
function isBinary(head: Uint8Array): boolean {
  const nuls = head.filter((byte) => byte === 0).length
  const controls = head.filter((byte) => byte > 0 && byte < 26 && (byte < 9 || byte > 13)).length
  return controls > head.length / 50 || nuls > head.length / 8
}
