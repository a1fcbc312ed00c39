import type { Table } from '#core'
import { readAddedFormat } from './added-formats.js'
import { unwrap } from './compression/unwrap.js'
import { HEAD_BYTES, refuseNonData, SAVE_AS_REMEDY } from './non-data.js'
import { refuseNonTable } from './non-table.js'
import { PARQUET_START } from './parquet/magic.js'
import type { ReadContext, SourceReader } from './read-context.js'
import { latin1 } from './text/decode.js'
import { normalizeUnicode } from './text/encoding.js'
import {
  hiddenFormatError,
  reportJoinedCells,
  withOrdinarySpaces,
  withoutColorCodes,
  withUnseenCause,
} from './text/pasted-text.js'
import { startsAsXyz } from './xyz/starts-as-xyz.js'

/** `readSource` is for formats whose files name other files, of any format, as their parts. */
type Reader = (bytes: Uint8Array, context: ReadContext, readSource: SourceReader) => Promise<Table>

interface Format {
  readonly title: string
  readonly extensions: RegExp
  /** Tests how the content starts, with each byte as one character. */
  readonly start: { test(head: string, name: string): boolean }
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
    title: 'zip',
    extensions: /\.(zip|npz|xls[xm])$/i,
    start: /^PK[^ -~\t\r\n]{2}/,
    load: () => Promise.resolve(readZip),
  },
  {
    title: 'PLY',
    extensions: /\.ply$/i,
    start: /^ply[ \t]*[\r\n]+(format|comment|obj_info)\s/,
    load: async () => (await import('./ply/read-ply.js')).readPly,
  },
  {
    title: 'LAS',
    extensions: /\.la[sz]$/i,
    start: /^LASF[^]{20}[^\t-\r -\xff]/,
    load: async () => (await import('./las/read-las.js')).readPlainLas,
  },
  {
    title: 'NetCDF or HDF5',
    extensions: /\.(nc4?|h5ad|h5|hdf5)$/i,
    start: /^CDF[^\t-\r -\xff]/,
    load: async () => (await import('./netcdf/read-classic.js')).readClassic,
  },
  {
    title: 'NRRD',
    extensions: /\.(nrrd|nhdr)$/i,
    start: /^NRRD00[\d.]+[ \t]*[\r\n]/,
    load: async () => (await import('./nrrd/read-nrrd.js')).readNrrd,
  },
  {
    title: 'XYZ',
    // A .xyz file may as well hold plain columns.
    extensions: /\.extxyz$/i,
    start: { test: startsAsXyz },
    load: async () => (await import('./xyz/read-xyz.js')).readXyz,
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
    // eslint-disable-next-line no-control-regex -- In a JSON sequence, this character leads each value.
    start: /^\x1e?\s*(\{\s*["}]|\[\s*([[{"\]]|(-?[\d.][\w.+-]*|true|false|null)\s*(,|\]\s*$)))/,
    load: async () => (await import('./json/read-json.js')).readJson,
  },
]

const headOf = (bytes: Uint8Array) => latin1(bytes.subarray(0, HEAD_BYTES))
const formatOf = (head: string, name: string) => FORMATS.find(({ start }) => start.test(head, name))

/** Finds the format of a loaded file, by its content first and its name second, and parses it. */
export async function readBytes(
  loaded: Uint8Array,
  context: ReadContext,
  readSource: SourceReader,
): Promise<Table> {
  const unpacked = await unwrap(loaded, context)
  const name = context.name.replace(/\.(gz|zstd?)$/i, '')
  const added = await readAddedFormat(unpacked, name, context)
  if (added) return added

  const unicode = await normalizeUnicode(unpacked, context)
  context.beginPhase('parse')
  const binary = isBinary(unicode.subarray(0, HEAD_BYTES))
  // A file that starts as its format does may go on with binary data, so it is left as it is.
  const isUnknownText = !binary && !formatOf(headOf(unicode), name)
  const bytes = isUnknownText ? await withoutColorCodes(unicode, context) : unicode
  const readAs = async ({ load }: Format) => {
    try {
      return await (
        await load()
      )(bytes, context, readSource)
    } catch (error) {
      throw withUnseenCause(error, bytes)
    }
  }
  const head = headOf(bytes)
  const byName = FORMATS.find(({ extensions }) => extensions.test(name))
  const byContent = formatOf(head, name)
  if (byContent) return readAs(byContent)

  const hidden = !binary && formatOf(withOrdinarySpaces(head), name)
  if (hidden) throw hiddenFormatError(hidden.title, bytes, context)
  refuseNonData(bytes, name, context)
  // Files of these formats may be valid although their start is unusual. If they are not, their own
  // readers give the best message.
  const trustsName = binary
    ? byName?.title === 'Arrow'
    : byName?.title === 'SFA' || (byName?.title === 'JSON' && /^\s*([[{]|\/[/*]|```)/.test(head))
  if (byName && trustsName) return readAs(byName)

  const misnamed = () => context.corrupt(`it does not start as a ${byName?.title} file does`)
  if (binary && byName) throw misnamed()
  if (binary) {
    const remedy = /\.dat$/i.test(name) ? 'For SFA data, open the .set file.' : SAVE_AS_REMEDY
    throw context.error('unknown-format', `it is binary data of an unknown format. ${remedy}`)
  }
  const table = await (await import('./csv/read-csv.js')).readCsv(bytes, context)
  if (byName && (table.length === 0 || table.names.length < 2)) throw misnamed()
  refuseNonTable(table, head, name, context)
  reportJoinedCells(table, context)
  return table
}

/** The contexts of files that were taken out of a zip archive. */
const unzipped = new WeakSet<ReadContext>()

/** A zip is an Excel workbook, a set of NumPy arrays, or an archive of one data file. */
const readZip: Reader = async (bytes, context, readSource) => {
  const { contentOfZip } = await import('./compression/zip-content.js')
  const content = contentOfZip(bytes, context)
  if (content === 'npz') return (await import('./numpy/read-npz.js')).readNpz(bytes, context)
  if (content === 'xlsx') return (await import('./xlsx/read-xlsx.js')).readXlsx(bytes, context)
  // An archive can be made to hold itself.
  if (unzipped.has(context)) throw context.unsupported('A zip in a zip', 'Unpack it first.')
  unzipped.add(context)
  const file = await content.read()
  context.name = context.name ? `${context.name}/${content.name}` : content.name
  return readBytes(file, context, readSource)
}

/**
 * Text may hold a stray control character or some padding, but a tenth of random bytes are such.
 */
function isBinary(head: Uint8Array): boolean {
  const nuls = head.filter((byte) => byte === 0).length
  const controls = head.filter((byte) => byte > 0 && byte < 26 && (byte < 9 || byte > 13)).length
  return controls > head.length / 50 || nuls > head.length / 8
}
