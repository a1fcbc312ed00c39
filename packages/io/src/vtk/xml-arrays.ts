import { describe, type Column, type GlyphError, type NumberArray } from '#core'
import {
  numbersColumn,
  readNumbers,
  viewOf,
  withoutBigInts,
  type Numbers,
} from '../columns/binary-numbers.js'
import { collectTexts } from '../columns/collect-texts.js'
import { DEFLATE_RATIO, unzlibInto } from '../compression/deflate.js'
import { LZ4_RATIO, lz4Block } from '../compression/lz4.js'
import type { ReadContext } from '../read-context.js'
import * as Ascii from '../text/ascii.js'
import { isBlank, latin1, lineAt } from '../text/decode.js'
import { decodeName } from '../text/encoding.js'
import { readAscii, typeNamed, unpackBits } from './arrays.js'
import { base64Source, rawSource, type ByteSource } from './byte-source.js'
import { childNamed, type XmlElement } from './xml.js'

/** Decodes the `DataArray` elements of one file. */
export class XmlArrays {
  /** The number of rows so far in pieces that have no arrays, and so could claim any size. */
  rowsWithoutArrays = 0
  #hasSurplus = false
  readonly #littleEndian: boolean
  readonly #headerSize: number
  readonly #compressor: string
  readonly #appended: XmlElement | undefined

  constructor(
    readonly bytes: Uint8Array,
    root: XmlElement,
    readonly context: ReadContext,
  ) {
    this.#littleEndian = root.attributes.get('byte_order') !== 'BigEndian'
    this.#headerSize = root.attributes.get('header_type')?.endsWith('64') ? 8 : 4
    this.#compressor = root.attributes.get('compressor') ?? ''
    this.#appended = childNamed(root, 'AppendedData')
    // Only the wanted arrays are read, so a file cut after them shows only by its missing end tag.
    if (this.#appended?.text && !latin1(bytes.subarray(-1024)).includes('</VTKFile>')) {
      throw context.truncated(`its appended data stops at offset ${bytes.length}`)
    }
  }

  invalid({ name, attributes, start }: XmlElement, reason: string): GlyphError {
    const title = attributes.has('Name') ? `array ${describe(attributes.get('Name'))}` : name
    return this.context.corrupt(`its ${title} on line ${lineAt(this.bytes, start)} ${reason}`)
  }

  /**
   * Reads an attribute that is a list of numbers. `fallback` is either the default list, whose
   * length it must have, or just the length if the attribute is required.
   */
  list(element: XmlElement, name: string, fallback: readonly number[] | number): readonly number[] {
    const text = element.attributes.get(name)?.trim()
    if (!text && typeof fallback !== 'number') return fallback
    const numbers = text ? text.split(/\s+/).map(Number) : []
    const length = typeof fallback === 'number' ? fallback : fallback.length
    if (numbers.length === length && numbers.every(Number.isFinite)) return numbers
    throw this.invalid(element, `has no valid ${name}`)
  }

  count(element: XmlElement, name: string, fallback?: number): number {
    const [count] = this.list(element, name, fallback === undefined ? 1 : [fallback])
    if (Number.isSafeInteger(count) && count >= 0) return count
    throw this.invalid(element, `has no valid ${name}`)
  }

  async column(array: XmlElement, rows: number): Promise<Column> {
    const size = this.count(array, 'NumberOfComponents', 1) || 1
    this.context.checkTableSize(rows, size)
    if (array.attributes.get('type') === 'String') return this.#strings(array, rows, size)
    return numbersColumn(await this.#numbers(array, rows * size), size)
  }

  async values(array: XmlElement, count: number): Promise<NumberArray> {
    return withoutBigInts(await this.#numbers(array, count))
  }

  async #numbers(array: XmlElement, count: number): Promise<Numbers> {
    const { bytes, context } = this
    const typeName = array.attributes.get('type') ?? ''
    const type = typeNamed(typeName, context)
    if (count === 0) return new type(0)
    if (isAscii(array)) {
      const [textStart, textEnd] = array.text ?? [array.start, array.start]
      const { numbers, end } = await readAscii(bytes, [textStart, textEnd], type, count, context)
      let at = end
      while (isBlank(bytes[at])) at++
      if (at < textEnd) this.#reportSurplus(array, count)
      return numbers
    }
    if (typeName === 'Bit')
      return unpackBits(await this.#binary(array, Math.ceil(count / 8)), count)
    const data = await this.#binary(array, count * type.BYTES_PER_ELEMENT)
    return readNumbers(data, { type, count, littleEndian: this.#littleEndian }, context)
  }

  /** VTK ignores the values after those that an array needs, and some writers rely on that. */
  #reportSurplus({ attributes, start }: XmlElement, count: number): void {
    // Finding the line takes a pass over the file, so only the first such array is reported.
    if (this.#hasSurplus) return
    this.#hasSurplus = true
    const array = `The array ${describe(attributes.get('Name') ?? '')} on line ${lineAt(this.bytes, start)}`
    const found = `${array} has more than its ${count} values, and the rest were left out.`
    this.context.report('unread-arrays', 1, `${found} Check its NumberOfComponents.`)
  }

  /** Strings are bytes, each string ended by a zero. */
  async #strings(array: XmlElement, rows: number, size: number): Promise<Column> {
    const text = this.bytes.subarray(...(array.text ?? [0, 0]))
    const data = isAscii(array)
      ? Uint8Array.from(decodeName(text).match(/\S+/g) ?? [], Number)
      : await this.#binary(array)
    let at = 0
    const next = () => {
      const end = data.indexOf(0, at)
      if (end < 0) throw this.invalid(array, `has fewer than its ${rows * size} strings`)
      return decodeName(data.subarray(at, (at = end + 1) - 1))
    }
    return collectTexts(rows, size, next, this.context)
  }

  #source(array: XmlElement): ByteSource {
    const { bytes, context } = this
    if (array.attributes.get('format') !== 'appended') {
      return base64Source(bytes, ...(array.text ?? [array.start, array.start]), context)
    }
    // The appended data starts after an underscore.
    const [textStart] = this.#appended?.text ?? []
    const mark = textStart === undefined ? -1 : bytes.indexOf(Ascii.UNDERSCORE, textStart)
    if (mark < 0) throw this.invalid(array, 'refers to appended data, but there is none')
    const start = mark + 1 + this.count(array, 'offset')
    if (this.#appended?.attributes.get('encoding') === 'raw')
      return rawSource(bytes, start, context)
    return base64Source(bytes, start, bytes.length, context)
  }

  async #binary(array: XmlElement, expected?: number): Promise<Uint8Array> {
    const { context } = this
    const take = this.#source(array)
    const header = async (length: number) => {
      const view = viewOf(await take(length * this.#headerSize))
      return Array.from({ length }, (_, i) =>
        this.#headerSize === 4
          ? view.getUint32(4 * i, this.#littleEndian)
          : Number(view.getBigUint64(8 * i, this.#littleEndian)),
      )
    }
    const checked = (size: number) => {
      if (size !== (expected ?? size))
        throw this.invalid(array, `has ${size} bytes, but needs ${expected}`)
      return size
    }
    if (!this.#compressor) {
      const [stated] = await header(1)
      // Some writers count the header too, and VTK lets them.
      const size = checked(stated - this.#headerSize === expected ? expected : stated)
      context.countUnpacked(size)
      return take(size)
    }
    const lz4 = this.#compressor === 'vtkLZ4DataCompressor'
    if (!lz4 && this.#compressor !== 'vtkZLibDataCompressor') {
      throw context.unsupported(
        `The compressor ${describe(this.#compressor)}`,
        'Save it with zlib or LZ4.',
      )
    }
    const [blocks, blockSize, lastSize] = await header(3)
    const size = checked(blocks && (blocks - 1) * blockSize + (lastSize || blockSize))
    const sizes = await header(blocks)
    const compressed = await take(sizes.reduce((sum, part) => sum + part, 0))
    if (size > compressed.length * (lz4 ? LZ4_RATIO : DEFLATE_RATIO)) {
      throw this.invalid(
        array,
        `claims ${size} bytes, more than its ${compressed.length} can unpack to`,
      )
    }
    context.countUnpacked(size)
    const data = new Uint8Array(size)
    for (let i = 0, from = 0; i < blocks; i++) {
      const block = compressed.subarray(from, (from += sizes[i]))
      const output = data.subarray(i * blockSize, (i + 1) * blockSize)
      const valid = lz4
        ? lz4Block(block, output) === output.length
        : await unzlibInto(block, output, context)
      if (!valid) throw this.invalid(array, `does not unpack in block ${i + 1}`)
      await context.pause()
    }
    return data
  }
}

const isAscii = (array: XmlElement) => (array.attributes.get('format') ?? 'ascii') === 'ascii'
