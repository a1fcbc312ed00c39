import { describe, vectorColumn, type Table } from '#core'
import { CellCollector } from '../columns/cell-collector.js'
import { namedTable, type NamedColumn } from '../columns/named-table.js'
import type { ReadContext } from '../read-context.js'
import { ascends, seriesTable } from '../columns/series-table.js'
import * as Ascii from '../text/ascii.js'
import { isBlank, utf8 } from '../text/decode.js'
import { toUtf8 } from '../text/encoding.js'
import { numberOfWord } from '../text/word-scanner.js'

/** The atoms at one moment. */
interface Frame {
  readonly atoms: number
  readonly comment: string
  /** The offset and the number of the first atom's line. */
  readonly start: number
  readonly line: number
}

/** Some words of each atom's line. The types are extended XYZ's: string, real, integer, logical. */
interface Property {
  readonly name: string
  readonly type: 'S' | 'R' | 'I' | 'L' | 'unstated'
  readonly size: number
}

const USUAL_NAMES = new Map(Object.entries({ species: 'element', pos: 'position' }))
/** About how many bytes a number takes in a line. */
const BYTES_PER_NUMBER = 8
/** How many atoms are read between two pauses. */
const BATCH = 2048

/** Steps through the lines of a text. */
class Lines {
  constructor(
    readonly bytes: Uint8Array,
    public at = 0,
    /** The number of the next line, from 1. */
    public number = 1,
  ) {}

  next(): Uint8Array {
    const { bytes, at: start } = this
    let end = start
    while (end < bytes.length && bytes[end] !== Ascii.LF && bytes[end] !== Ascii.CR) end++
    this.at = end + (bytes[end] === Ascii.CR && bytes[end + 1] === Ascii.LF ? 2 : 1)
    this.number++
    return bytes.subarray(start, end)
  }
}

const wordsOf = (line: Uint8Array) => utf8(line).match(/\S+/g) ?? []

/** Reads XYZ or extended XYZ. Several frames become a series. */
export async function readXyz(source: Uint8Array, context: ReadContext): Promise<Table> {
  const bytes = await toUtf8(source, context)
  const frames = await listFrames(bytes, context)
  const stated = frames.map(({ comment }) =>
    Number(/\btime\s*=\s*"?([^\s,"]+)/i.exec(comment)?.[1]),
  )
  const times = ascends(stated) ? stated : frames.map((_, index) => index)
  const read = (step: number, own: ReadContext) => readFrame(bytes, frames[step], own)
  return seriesTable({ times, numbers: bytes.length / BYTES_PER_NUMBER, read }, context)
}

async function listFrames(bytes: Uint8Array, context: ReadContext): Promise<Frame[]> {
  const frames: Frame[] = []
  const lines = new Lines(bytes)
  const end = bytes.findLastIndex((byte) => !isBlank(byte)) + 1
  while (lines.at < end) {
    const count = utf8(lines.next()).trim()
    if (count === '') continue
    if (!/^\d+$/.test(count)) {
      const found = `line ${lines.number - 1} is ${describe(count)}`
      throw context.corrupt(`${found}, where the number of a frame's atoms should be`)
    }
    const atoms = Number(count)
    frames.push({ atoms, comment: utf8(lines.next()), start: lines.at, line: lines.number })
    await context.inSlices(atoms, (from, to) => {
      for (let atom = from; atom < to; atom++) {
        if (lines.at >= end) throw context.truncated(`its last frame has ${atom} of ${atoms} atoms`)
        lines.next()
      }
    })
    context.checkLimit('rows', atoms)
  }
  return frames
}

/** The properties that the comment lists, or else an element, a position and any further words. */
function propertiesOf({ comment, line }: Frame, words: number, context: ReadContext): Property[] {
  const listed = /\bProperties\s*=\s*"?([^\s"]+)/i.exec(comment)?.[1]
  if (!listed) {
    const further = Array.from({ length: words - 4 }, (_, k) => `c${k + 4}`)
    return [
      { name: 'element', type: 'S', size: 1 },
      { name: 'position', type: 'R', size: 3 },
      ...further.map((name): Property => ({ name, type: 'unstated', size: 1 })),
    ]
  }
  if (!/^([^:]+:[SRIL]:[1-9]\d*(:|$))+$/.test(listed)) {
    throw context.corrupt(`line ${line - 1} lists the properties ${describe(listed)}`)
  }
  return Array.from(listed.matchAll(/([^:]+):([SRIL]):(\d+)/g), ([, name, type, size]) => ({
    name: USUAL_NAMES.get(name) ?? name,
    type: type as Property['type'],
    size: Number(size),
  }))
}

/** The cell that a word stands for, or `undefined` if it is not of the property's type. */
function cellOf(word: string, type: Property['type']) {
  if (type === 'S') return word
  if (type === 'L') return /^(t|true|f|false)$/i.test(word) ? /^t/i.test(word) : undefined
  return numberOfWord(word) ?? (type === 'unstated' ? word : undefined)
}

async function readFrame(bytes: Uint8Array, frame: Frame, context: ReadContext): Promise<Table> {
  const { atoms, start, line } = frame
  const firstWords = atoms > 0 ? wordsOf(new Lines(bytes, start).next()).length : 0
  const properties = propertiesOf(frame, firstWords, context)
  const width = properties.reduce((sum, { size }) => sum + size, 0)
  context.checkTableSize(atoms, context.options.columns?.length ?? properties.length)
  const collectors = properties.map(() => new CellCollector(atoms))
  const lines = new Lines(bytes, start, line)

  const readAtom = (atom: number) => {
    const words = wordsOf(lines.next())
    if (words.length !== width) {
      const found = `line ${line + atom} has ${words.length} values in place of ${width}`
      throw lines.at > bytes.length ? context.truncated(found) : context.corrupt(found)
    }
    let at = 0
    for (const [index, { name, type, size }] of properties.entries()) {
      const cells = words.slice(at, (at += size)).map((word) => {
        const cell = cellOf(word, type)
        if (cell !== undefined) return cell
        throw context.corrupt(`line ${line + atom} has ${describe(word)} for ${name}`)
      })
      // Several flags make a vector of zeros and ones.
      collectors[index].set(atom, size === 1 ? cells[0] : type === 'L' ? cells.map(Number) : cells)
    }
  }
  const readAtoms = (from: number, to: number) => {
    for (let atom = from; atom < to; atom++) readAtom(atom)
  }
  await context.inSlices(atoms, readAtoms, BATCH)

  const columns = properties.map(({ name, size }, index): NamedColumn => {
    const isEmptyVector = atoms === 0 && size > 1
    return [name, isEmptyVector ? vectorColumn([], size) : collectors[index].finish(atoms)]
  })
  return namedTable(atoms, columns)
}
