import type { ReadContext } from '../read-context.js'
import { ByteBuffer } from '../source/byte-buffer.js'
import { lineAt, utf8 } from './decode.js'

const CHUNK_BYTES = 2 ** 18

/** The contexts of files whose text is UTF-8 already, whatever their `encoding` option says. */
const converted = new WeakSet<ReadContext>()

/** The encodings that servers have declared for files. */
const declared = new WeakMap<ReadContext, string>()

/** Notes the `charset` of a media type such as `text/csv; charset=koi8-r`, if it is a known one. */
export function declareCharset(mediaType: string | null, context: ReadContext): void {
  const label = /;\s*charset\s*=\s*"?([^\s";]+)/i.exec(mediaType ?? '')?.[1]
  // Servers say these by default, so they tell nothing about text that is not valid UTF-8.
  if (!label || /^(utf-?8|(us-)?ascii)$/i.test(label)) return
  try {
    declared.set(context, new TextDecoder(label).encoding)
  } catch {
    // The encoding is then found from the bytes, and a guess is reported.
  }
}

/** Turns UTF-16 into UTF-8, drops a byte-order mark, and leaves all other bytes as they are. */
export async function normalizeUnicode(
  bytes: Uint8Array,
  context: ReadContext,
): Promise<Uint8Array> {
  const charset = declared.get(context)
  // Even text with few ASCII characters has a zero in each delimiter and line end.
  const isUtf16 = charset?.startsWith('utf-16') && bytes.subarray(0, CHUNK_BYTES).includes(0)
  const encoding = utf16Order(bytes) ?? (isUtf16 ? charset : undefined)
  if (encoding && bytes.length % 2)
    throw context.truncated('its UTF-16 text ends in half a character')
  const hasUtf8Mark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf
  if (encoding || (hasUtf8Mark && context.options.encoding)) converted.add(context)
  if (encoding) return transcode(bytes, encoding, context)
  return hasUtf8Mark ? bytes.subarray(3) : bytes
}

function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  // With no mark, UTF-16 shows as ASCII in one byte of most pairs and zero in the other.
  const pairs = Math.min(bytes.length >> 1, 256)
  const isText = (byte: number) => byte >= 9 && byte < 127
  let [little, big] = [0, 0]
  for (let i = 0; i < 2 * pairs; i += 2) {
    if (isText(bytes[i]) && bytes[i + 1] === 0) little++
    if (bytes[i] === 0 && isText(bytes[i + 1])) big++
  }
  if (pairs < 2 || Math.max(little, big) < 0.7 * pairs) return undefined
  return little > big ? 'utf-16le' : 'utf-16be'
}

/**
 * Converts text to valid UTF-8. Bytes that are not UTF-8 are read in the declared charset, or
 * else taken for Windows-1252 and reported.
 */
export async function toUtf8(bytes: Uint8Array, context: ReadContext): Promise<Uint8Array> {
  const { encoding } = context.options
  if (converted.has(context)) return bytes
  if (encoding) return transcode(bytes, encoding, context)

  let [valid, invalid, first] = [0, 0, -1]
  const survey = (start: number, end: number) => {
    if (isAscii(bytes.subarray(start, end))) return
    for (let i = start; i < end; i++) {
      if (bytes[i] < 0x80) continue
      if (sequenceLength(bytes, i) > 0) valid++
      else if (!continuesSequence(bytes, i) && invalid++ === 0) first = i
    }
  }
  await context.inSlices(bytes.length, survey, CHUNK_BYTES)
  // Valid UTF-8 is rarely chance, so it outweighs a declared charset. ISO-2022-JP always looks valid.
  const charset = declared.get(context)
  if (charset && (invalid > 0 || charset === 'iso-2022-jp'))
    return transcode(bytes, charset, context)
  if (invalid === 0) return bytes

  const line = lineAt(bytes, first)
  const sample = decodeWindows1252(bytes.subarray(Math.max(first - 8, 0), first + 8)).replace(
    /\s+/g,
    ' ',
  )
  context.report(
    'assumed-encoding',
    invalid,
    `Line ${line} is not UTF-8, and was read as Windows-1252: "…${sample}…". ` +
      'If that looks wrong, name the right code page in the option encoding.',
  )
  return valid >= invalid ? repairUtf8(bytes, context) : transcode(bytes, 'windows-1252', context)
}

/** This is faster than a loop, because the native decoder looks at many bytes at a time. */
function isAscii(bytes: Uint8Array): boolean {
  const text = utf8(bytes)
  return text.length === bytes.length && !text.includes('\ufffd')
}

/** The length of the valid UTF-8 sequence of several bytes that starts here, or 0. */
function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at]
  if (!(lead >= 0xc2 && lead <= 0xf4)) return 0
  const length = 2 + Number(lead >= 0xe0) + Number(lead >= 0xf0)
  for (let k = 1; k < length; k++) if ((bytes[at + k] & 0xc0) !== 0x80) return 0
  return length
}

const continuesSequence = (bytes: Uint8Array, at: number) =>
  sequenceLength(bytes, at - 1) > 1 ||
  sequenceLength(bytes, at - 2) > 2 ||
  sequenceLength(bytes, at - 3) > 3

// Unless it streams, Node decodes Windows-1252 as Latin-1, which has no euro sign.
const decodeWindows1252 = (bytes: Uint8Array) =>
  new TextDecoder('windows-1252').decode(bytes, { stream: true })

/**
 * Decodes a name from a file that states no encoding: as UTF-8 if it is valid, else as
 * Windows-1252.
 */
export function decodeName(bytes: Uint8Array): string {
  const text = utf8(bytes)
  return text.includes('\ufffd') ? decodeWindows1252(bytes) : text
}

/** Converts the Windows-1252 bytes in a file that is otherwise UTF-8. */
async function repairUtf8(bytes: Uint8Array, context: ReadContext): Promise<Uint8Array> {
  const buffer = new ByteBuffer(context, bytes.length)
  const high = decodeWindows1252(Uint8Array.from({ length: 128 }, (_, i) => 128 + i))
  const encoded = [...high].map((character) => new TextEncoder().encode(character))
  const convert = (start: number, end: number) => {
    for (let i = start; i < end; i++) {
      if (bytes[i] < 0x80 || sequenceLength(bytes, i) > 0 || continuesSequence(bytes, i)) continue
      buffer.add(bytes.subarray(start, i))
      buffer.add(encoded[bytes[i] - 128])
      start = i + 1
    }
    buffer.add(bytes.subarray(start, end))
  }
  await context.inSlices(bytes.length, convert, CHUNK_BYTES)
  return buffer.bytes
}

async function transcode(bytes: Uint8Array, encoding: string, context: ReadContext) {
  let decoder: TextDecoder
  try {
    decoder = new TextDecoder(encoding)
  } catch {
    const reason = `the option encoding is ${JSON.stringify(encoding)}. Pass one such as "windows-1252".`
    throw context.error('invalid-argument', reason)
  }
  const encoder = new TextEncoder()
  const buffer = new ByteBuffer(context)
  const convert = (start: number, end: number) =>
    buffer.add(encoder.encode(decoder.decode(bytes.subarray(start, end), { stream: true })))
  await context.inSlices(bytes.length, convert, CHUNK_BYTES)
  buffer.add(encoder.encode(decoder.decode()))
  return buffer.bytes
}
