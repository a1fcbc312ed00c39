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

const END = 0x06054b50
const END_64_LOCATOR = 0x07064b50
const ENTRY = 0x02014b50
const IN_ZIP_64 = 0xffffffff

/** Lists an archive from its directory, unpacking nothing. */
export function listZip(bytes: Uint8Array, context: ReadContext): ZipEntry[] {
  const view = viewOf(bytes)
  const uint = (at: number, size: 2 | 4 | 8) => {
    if (at + size > bytes.length) throw context.corrupt(`its zip directory points to offset ${at}`)
    if (size === 8) return Number(view.getBigUint64(at, true))
    return size === 2 ? view.getUint16(at, true) : view.getUint32(at, true)
  }
  let end = bytes.length - 22
  for (const lowest = Math.max(end - 65535, 0); end < 0 || uint(end, 4) !== END; end--) {
    if (end <= lowest) throw context.truncated('its zip directory is missing')
  }
  const end64 = end >= 20 && uint(end - 20, 4) === END_64_LOCATOR ? uint(end - 12, 8) : undefined
  const count = end64 === undefined ? uint(end + 10, 2) : uint(end64 + 32, 8)
  let at = end64 === undefined ? uint(end + 16, 4) : uint(end64 + 48, 8)
  context.checkLimit('columns', count)

  return Array.from({ length: count }, () => {
    if (uint(at, 4) !== ENTRY) throw context.corrupt(`its zip directory is invalid at offset ${at}`)
    const [flags, method, crc] = [uint(at + 8, 2), uint(at + 10, 2), uint(at + 16, 4)]
    const extraStart = at + 46 + uint(at + 28, 2)
    const extraEnd = extraStart + uint(at + 30, 2)
    const name = utf8(bytes.subarray(at + 46, extraStart))
    let wide = extraStart
    while (wide < extraEnd && uint(wide, 2) !== 1) wide += 4 + uint(wide + 2, 2)
    const [size, packedSize, header] = [24, 20, 42].map((field) =>
      uint(at + field, 4) === IN_ZIP_64 ? uint((wide += 8) - 4, 8) : uint(at + field, 4),
    )
    at = extraEnd + uint(at + 32, 2)

    async function read(): Promise<Uint8Array> {
      if (flags & 1 || (method !== 0 && method !== 8)) {
        throw context.unsupported('A zip that is encrypted or not deflated', 'Unpack it first.')
      }
      const start = header + 30 + uint(header + 26, 2) + uint(header + 28, 2)
      const packed = bytes.subarray(start, start + packedSize)
      const damaged = () => context.corrupt(`its entry ${name} at offset ${start} does not unpack`)
      context.countUnpacked(size)
      if (size > packed.length * DEFLATE_RATIO) throw damaged()
      const data = method === 0 ? packed : new Uint8Array(size)
      if (method === 8 && !(await inflateInto(packed, data, context))) throw damaged()
      let found = 0
      const sum = (from: number, to: number) => (found = crc32(data.subarray(from, to), found))
      await context.inSlices(data.length, sum, 2 ** 20)
      if (found !== crc) throw damaged()
      return data
    }
    return { name, size, read }
  })
}
