import { Decompress } from 'fzstd'
import xxhash from 'xxhash-wasm'
import type { ReadContext } from '../read-context.js'
import { ByteBuffer } from '../source/byte-buffer.js'

/** Where the parts of a frame lie in the file, and what it says of its content. */
interface Frame {
  readonly start: number
  readonly blockEnds: readonly number[]
  readonly end: number
  readonly size?: number
  readonly checksum?: number
}

// The layout is that of RFC 8878.
const FRAME_MAGIC = 0xfd2fb528
const SKIPPABLE_MAGIC = 0x184d2a5
const SINGLE_SEGMENT_FLAG = 0x20
const CHECKSUM_FLAG = 0x04
const DICTIONARY_ID_BYTES = [0, 1, 2, 4]
const REPEATED_BYTE_BLOCK = 1
const MAX_BLOCK_BYTES = 2 ** 17
/** This exponent stands for a window of 2²⁷ bytes, beyond which the reference decoder refuses too. */
const MAX_WINDOW_EXPONENT = 17

/** Unpacks every frame of a `.zst` file, and checks each against its size and its checksum. */
export async function unzstdFile(bytes: Uint8Array, context: ReadContext): Promise<Uint8Array> {
  const frames = await listFrames(bytes, context)
  const expected = frames.reduce((sum, { size = 0 }) => sum + size, 0)
  context.checkLimit('bytes', expected)
  const output = new ByteBuffer(context, expected)
  // The decoder does not verify checksums.
  const hasher = frames.some(({ checksum }) => checksum !== undefined) ? await xxhash() : undefined

  for (const { start, blockEnds, end, size, checksum } of frames) {
    const hash = hasher?.create64()
    const before = output.length
    const stream = new Decompress((chunk) => {
      output.add(chunk)
      hash?.update(chunk)
    })
    let from = start
    for (const to of [...blockEnds.slice(0, -1), end]) {
      try {
        stream.push(bytes.subarray(from, to), to === end)
      } catch (error) {
        throw context.wrapError(error, `its Zstandard data is invalid before offset ${to}`)
      }
      from = to
      await context.pause(to / bytes.length)
    }
    if (size !== undefined && size !== output.length - before) {
      throw context.corrupt('its Zstandard data is not of the size that it states')
    }
    if (hash && checksum !== undefined && checksum !== Number(BigInt.asUintN(32, hash.digest()))) {
      throw context.corrupt('its Zstandard checksum is wrong')
    }
  }
  return output.bytes
}

/** Walks the headers, so that a cut file or a false size is found before anything is allocated. */
async function listFrames(bytes: Uint8Array, context: ReadContext): Promise<Frame[]> {
  let at = 0
  const skip = (length: number) => {
    at += length
    if (at > bytes.length) throw context.truncated('its Zstandard data stops within a frame')
  }
  const uint = (length: number) => {
    skip(length)
    return bytes.subarray(at - length, at).reduceRight((sum, byte) => sum * 256 + byte, 0)
  }

  const frames: Frame[] = []
  while (at < bytes.length) {
    await context.pause()
    const start = at
    const invalid = () => context.corrupt(`its Zstandard frame at offset ${start} is invalid`)
    const magic = uint(4)
    if (magic >>> 4 === SKIPPABLE_MAGIC) {
      skip(uint(4))
      continue
    }
    if (magic !== FRAME_MAGIC) throw invalid()
    const flags = uint(1)
    const isSingleSegment = (flags & SINGLE_SEGMENT_FLAG) !== 0
    const windowExponent = isSingleSegment ? 0 : uint(1) >> 3
    const dictionary = uint(DICTIONARY_ID_BYTES[flags & 3])
    if (dictionary !== 0 || windowExponent > MAX_WINDOW_EXPONENT) {
      const what = 'Zstandard with a dictionary or a window over 128 MB'
      throw context.unsupported(what, 'Unpack it first.')
    }
    const sizeBytes = [Number(isSingleSegment), 2, 4, 8][flags >> 6]
    const size = sizeBytes > 0 ? uint(sizeBytes) + (sizeBytes === 2 ? 256 : 0) : undefined

    const blockEnds: number[] = []
    for (let isLast = false; !isLast;) {
      const header = uint(3)
      isLast = (header & 1) === 1
      if (header >> 3 > MAX_BLOCK_BYTES) throw invalid()
      skip(((header >> 1) & 3) === REPEATED_BYTE_BLOCK ? 1 : header >> 3)
      blockEnds.push(at)
    }
    if ((size ?? 0) > blockEnds.length * MAX_BLOCK_BYTES) throw invalid()
    const checksum = flags & CHECKSUM_FLAG ? uint(4) : undefined
    frames.push({ start, blockEnds, end: at, size, checksum })
  }
  return frames
}
