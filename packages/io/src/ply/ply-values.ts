import { viewOf } from '../columns/binary-numbers.js'
import type { ReadContext } from '../read-context.js'
import { WordScanner } from '../text/word-scanner.js'
import type { PlyElement, PlyHeader, PlyType } from './ply-header.js'

/** Gives the values that follow a PLY header one by one, whatever their encoding. */
export interface PlyValues {
  next(type: PlyType): number
  /** Throws if the rest of the file is too short for an element, before memory is spent on it. */
  checkRoom(element: PlyElement): void
  /** Whether the file holds more than its header lists. */
  hasMore(): boolean
  /** Called after each vertex, face or other item. */
  endItem(): void
}

export function plyValues(bytes: Uint8Array, header: PlyHeader, context: ReadContext): PlyValues {
  const words = new WordScanner(bytes, header.dataStart, context)
  const isText = header.encoding === 'ascii'
  const checkRoom = ({ name, count, properties }: PlyElement) => {
    const sizes = properties.map(({ type, lengthType = type }) =>
      isText ? 1 : lengthType.array.BYTES_PER_ELEMENT,
    )
    if (count * sizes.reduce((sum, size) => sum + size, 0) <= bytes.length - words.at) return
    throw context.truncated(`it is too short for ${count} of the element ${name}`)
  }
  const hasMore = () => words.hasMore()

  if (isText) {
    // A line with a value too few or too many would shift all the values after it.
    const endItem = () => {
      if (words.isAtLineEnd()) return
      throw context.corrupt(`the values up to line ${words.line} do not fit its PLY header`)
    }
    return { next: () => words.number(), checkRoom, hasMore, endItem }
  }

  const view = viewOf(bytes)
  const littleEndian = header.encoding === 'binary_little_endian'
  const next = ({ array, getter }: PlyType) => {
    const start = words.at
    words.at += array.BYTES_PER_ELEMENT
    if (words.at > bytes.length) throw context.truncated(`its data stops at offset ${start}`)
    return view[getter](start, littleEndian)
  }
  return { next, checkRoom, hasMore, endItem: () => undefined }
}
