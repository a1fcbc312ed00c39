import { readNumbers, type Numbers, type NumbersType } from '../columns/binary-numbers.js'
import { gunzip } from '../compression/gzip.js'
import type { ReadContext } from '../read-context.js'
import { Companions } from '../source/companions.js'
import { loadBytes } from '../source/source.js'
import * as Ascii from '../text/ascii.js'
import { isBlank } from '../text/decode.js'
import { WordScanner } from '../text/word-scanner.js'
import type { NrrdHeader } from './nrrd-header.js'

const TYPES: readonly (readonly [RegExp, NumbersType])[] = [
  [/^(signed char|int8(_t)?)$/, Int8Array],
  [/^(uchar|unsigned char|uint8(_t)?)$/, Uint8Array],
  [/^((signed )?short( int)?|int16(_t)?)$/, Int16Array],
  [/^(ushort|unsigned short( int)?|uint16(_t)?)$/, Uint16Array],
  [/^((signed )?int|int32(_t)?)$/, Int32Array],
  [/^(uint|unsigned int|uint32(_t)?)$/, Uint32Array],
  [/^(longlong|(signed )?long long( int)?|int64(_t)?)$/, BigInt64Array],
  [/^(ulonglong|unsigned long long( int)?|uint64(_t)?)$/, BigUint64Array],
  [/^float$/, Float32Array],
  [/^double$/, Float64Array],
]
/** As the number of bytes to skip, this means that the data is the end of the file. */
const AT_END = -1

/** Reads all `count` numbers of a NRRD file, in the file's order. */
export async function readSamples(
  file: Uint8Array,
  header: NrrdHeader,
  count: number,
  context: ReadContext,
): Promise<Numbers> {
  const typeName = header.text('type')?.toLowerCase() ?? ''
  const type = TYPES.find(([names]) => names.test(typeName))?.[1]
  if (!type) throw header.invalid('type')
  const [byteSkip = 0] = header.numbers('byte skip', 1)
  if (!Number.isInteger(byteSkip) || byteSkip < AT_END) throw header.invalid('byte skip')
  const encoding = header.text('encoding')?.toLowerCase() ?? ''
  if (/^bz(ip)?2$/.test(encoding))
    throw context.unsupported('NRRD with bzip2', 'Save it with gzip.')

  const { bytes, start } = await findData(file, header, context)
  if (/^(ascii|te?xt)$/.test(encoding)) {
    const words = new WordScanner(bytes, start + Math.max(byteSkip, 0), context)
    return readText(words, count, type === Float32Array ? Float32Array : Float64Array)
  }
  let data = bytes.subarray(start)
  if (/^gz(ip)?$/.test(encoding)) data = await gunzip(data, context)
  else if (encoding === 'hex') data = await fromHex(data, context)
  else if (encoding !== 'raw') throw header.invalid('encoding')

  const length = count * type.BYTES_PER_ELEMENT
  data = data.subarray(byteSkip === AT_END ? -length : byteSkip)
  if (data.length < length)
    throw context.truncated(`it holds ${data.length} of its ${length} bytes`)
  if (data.length > length && !data.subarray(length).every(isBlank)) reportSurplus(context)
  const endian = header.text('endian')?.toLowerCase() ?? ''
  if (type.BYTES_PER_ELEMENT > 1 && !/^(little|big)$/.test(endian)) throw header.invalid('endian')
  return readNumbers(data, { type, count, littleEndian: endian === 'little' }, context)
}

/** The file that holds the data, and the offset after the lines that are to be skipped. */
async function findData(file: Uint8Array, header: NrrdHeader, context: ReadContext) {
  let [bytes, start] = [file, header.end]
  const name = header.text('data file')
  if (name) {
    if (/^LIST\b|%\d*d/.test(name)) {
      throw context.unsupported('NRRD with several data files', 'Save it as one .nrrd file.')
    }
    const companion = await new Companions(context).open(name)
    ;[bytes, start] = [await loadBytes(companion.source, companion.context), 0]
  }
  const [lineSkip = 0] = header.numbers('line skip', 1)
  for (let line = 0; line < lineSkip; line++) {
    start = bytes.indexOf(Ascii.LF, start) + 1
    if (start === 0) throw context.truncated(`it lacks the ${lineSkip} lines before its data`)
  }
  return { bytes, start }
}

async function readText(
  words: WordScanner,
  count: number,
  type: Float32ArrayConstructor | Float64ArrayConstructor,
): Promise<Numbers> {
  const { bytes, context } = words
  if (count > bytes.length) throw context.truncated(`it is too short for its ${count} numbers`)
  const numbers = new type(count)
  await context.inSlices(count, (start, end) => {
    for (let i = start; i < end; i++) numbers[i] = words.number()
  })
  if (words.hasMore()) reportSurplus(context)
  return numbers
}

async function fromHex(text: Uint8Array, context: ReadContext): Promise<Uint8Array> {
  const bytes = new Uint8Array(text.length >> 1)
  let digits = 0
  await context.inSlices(text.length, (start, end) => {
    for (let i = start; i < end; i++) {
      if (isBlank(text[i])) continue
      const digit = parseInt(String.fromCharCode(text[i]), 16)
      if (Number.isNaN(digit)) throw context.corrupt('its data is not hexadecimal')
      bytes[digits >> 1] |= digits++ % 2 ? digit : digit << 4
    }
  })
  return bytes.subarray(0, digits >> 1)
}

function reportSurplus(context: ReadContext): void {
  context.report('surplus-data', 1, 'The file holds more than its header lists. That was left out.')
}
