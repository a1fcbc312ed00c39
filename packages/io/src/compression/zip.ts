import { viewOf } from '../columns/binary-numbers.js'
import type { ReadContext } from '../read-context.js'
import { utf8 } from '../text/decode.js'
import { crc32 } from './checksums.js'
import { DEFLATE_RATIO, inflateInto } from './deflate.js'

export interface ZipEntry {
  readonly name: string
  /** Bytes when unpacked. */
  readonly size: number
  read(): Promise<Uint8Array>
}

// The records of a zip archive. Each has its signature, the size of its fixed part, and the offsets
// of the fields that are used here.
const END_RECORD = { signature: 0x06054b50, size: 22, count: 10, directory: 16 }
const ZIP64_LOCATOR = { signature: 0x07064b50, size: 20, endRecord: 8 }
const ZIP64_END_RECORD = { count: 32, directory: 48 }
const DIRECTORY_ENTRY = {
  signature: 0x02014b50,
  size: 46,
  flags: 8,
  method: 10,
  crc: 16,
  compressedSize: 20,
  uncompressedSize: 24,
  nameLength: 28,
  extraLength: 30,
  commentLength: 32,
  localHeader: 42,
}
const LOCAL_HEADER = { size: 30, nameLength: 26, extraLength: 28 }

const MAX_COMMENT_BYTES = 65_535
/** A 32-bit field with this value has its real value in the entry's Zip64 extra field. */
const IN_ZIP64 = 0xffffffff
const ZIP64_EXTRA_ID = 1
const ENCRYPTED_FLAG = 1
const STORED = 0
const DEFLATED = 8

/** Reads a little-endian integer of `size` bytes, and throws if it lies outside the file. */
type UintReader = (at: number, size: 2 | 4 | 8) => number

/** Lists an archive from its directory. An entry is unpacked only when it is read. */
export function listZip(bytes: Uint8Array, context: ReadContext): ZipEntry[] {
  const view = viewOf(bytes)
  const uint: UintReader = (at, size) => {
    if (at + size > bytes.length) throw context.corrupt(`its zip directory points to offset ${at}`)
    if (size === 8) return Number(view.getBigUint64(at, true))
    return size === 2 ? view.getUint16(at, true) : view.getUint32(at, true)
  }
  const directory = findDirectory(bytes.length, uint, context)
  context.checkLimit('columns', directory.count)

  let at = directory.start
  return Array.from({ length: directory.count }, () => {
    if (uint(at, 4) !== DIRECTORY_ENTRY.signature) {
      throw context.corrupt(`its zip directory is invalid at offset ${at}`)
    }
    const flags = uint(at + DIRECTORY_ENTRY.flags, 2)
    const method = uint(at + DIRECTORY_ENTRY.method, 2)
    const crc = uint(at + DIRECTORY_ENTRY.crc, 4)
    const extraStart = at + DIRECTORY_ENTRY.size + uint(at + DIRECTORY_ENTRY.nameLength, 2)
    const extraEnd = extraStart + uint(at + DIRECTORY_ENTRY.extraLength, 2)
    const name = utf8(bytes.subarray(at + DIRECTORY_ENTRY.size, extraStart))

    // Each extra field starts with its id and its length, of 2 bytes each.
    let extra = extraStart
    while (extra < extraEnd && uint(extra, 2) !== ZIP64_EXTRA_ID) extra += 4 + uint(extra + 2, 2)
    let zip64Values = 0
    // The Zip64 field lists only the values that overflowed, so the order of these calls matters.
    const wideField = (offset: number) => {
      const value = uint(at + offset, 4)
      return value === IN_ZIP64 ? uint(extra + 4 + 8 * zip64Values++, 8) : value
    }
    const size = wideField(DIRECTORY_ENTRY.uncompressedSize)
    const compressedSize = wideField(DIRECTORY_ENTRY.compressedSize)
    const header = wideField(DIRECTORY_ENTRY.localHeader)
    at = extraEnd + uint(at + DIRECTORY_ENTRY.commentLength, 2)

    async function read(): Promise<Uint8Array> {
      if (flags & ENCRYPTED_FLAG || (method !== STORED && method !== DEFLATED)) {
        throw context.unsupported('A zip that is encrypted or not deflated', 'Unpack it first.')
      }
      const nameLength = uint(header + LOCAL_HEADER.nameLength, 2)
      const extraLength = uint(header + LOCAL_HEADER.extraLength, 2)
      const start = header + LOCAL_HEADER.size + nameLength + extraLength
      const compressed = bytes.subarray(start, start + compressedSize)
      const damaged = () => context.corrupt(`its entry ${name} at offset ${start} does not unpack`)
      context.countUnpacked(size)
      if (size > compressed.length * DEFLATE_RATIO) throw damaged()
      const data = method === STORED ? compressed : new Uint8Array(size)
      if (method === DEFLATED && !(await inflateInto(compressed, data, context))) throw damaged()
      let found = 0
      const sum = (from: number, to: number) => (found = crc32(data.subarray(from, to), found))
      await context.inSlices(data.length, sum, 2 ** 20)
      if (found !== crc) throw damaged()
      return data
    }
    return { name, size, read }
  })
}

/** Searches backwards for the end record, which a comment of any length may follow. */
function findDirectory(fileSize: number, uint: UintReader, context: ReadContext) {
  let end = fileSize - END_RECORD.size
  const lowest = Math.max(end - MAX_COMMENT_BYTES, 0)
  for (; end < 0 || uint(end, 4) !== END_RECORD.signature; end--) {
    if (end <= lowest) throw context.truncated('its zip directory is missing')
  }
  const locator = end - ZIP64_LOCATOR.size
  if (locator < 0 || uint(locator, 4) !== ZIP64_LOCATOR.signature) {
    return { count: uint(end + END_RECORD.count, 2), start: uint(end + END_RECORD.directory, 4) }
  }
  const end64 = uint(locator + ZIP64_LOCATOR.endRecord, 8)
  return {
    count: uint(end64 + ZIP64_END_RECORD.count, 8),
    start: uint(end64 + ZIP64_END_RECORD.directory, 8),
  }
}
