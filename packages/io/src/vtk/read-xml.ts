import { describe, Table, timeSeries } from '#core'
import { columnsOf, finishTable } from '../columns/named-table.js'
import { readSource } from '../read-data.js'
import type { Reading } from '../reading.js'
import { Companions } from '../source/companions.js'
import { fromExtent, gridShape, volumeOf } from './geometry.js'
import { joinPieces, type Piece } from './join-pieces.js'
import { reportOtherSide } from './other-side.js'
import { XmlArrays } from './xml-arrays.js'
import { arrayNames, readPiece } from './xml-piece.js'
import { childNamed, childrenNamed, parseXml, type Element } from './xml.js'

const DATASET = /^P?(ImageData|(Rectilinear|Structured|Unstructured)Grid|PolyData)$/

/** A file may refer only to files of a lower rank, so references always come to an end. */
const rankOf = (type: string) =>
  type === 'Collection' ? 3 : type === 'vtkMultiBlockDataSet' ? 2 : /^P[A-Z]/.test(type) ? 1 : 0
const referrers = new WeakMap<Reading, number>()

export async function readVtkXml(bytes: Uint8Array, reading: Reading): Promise<Table> {
  const root = await parseXml(bytes, reading)
  const type = root.attributes.get('type') ?? ''
  const rank = rankOf(type)
  if (rank < 2 && !DATASET.test(type)) {
    throw reading.unsupported(
      `The VTK dataset ${describe(type)}`,
      'Save it as an unstructured grid.',
    )
  }
  if (rank >= (referrers.get(reading) ?? Infinity)) {
    throw reading.corrupt(`it is a ${type}, which cannot be a part of the file that names it`)
  }
  const dataset = childNamed(root, type)
  if (!dataset) throw reading.corrupt(`it has no ${type} element`)
  const arrays = new XmlArrays(bytes, root, reading)
  if (type === 'Collection') return readCollection(dataset, arrays)
  if (rank === 2)
    return readParts(
      filesIn(dataset).map((file) => ({ file })),
      reading,
      rank,
    )
  const elements = childrenNamed(dataset, 'Piece')
  if (rank === 1)
    return readParts(
      elements.map((piece) => partOf(piece, arrays)),
      reading,
      rank,
    )

  const pieces: Piece[] = []
  for (const piece of elements) {
    pieces.push(await readPiece(dataset, piece, arrays))
    await reading.pause(pieces.length / elements.length)
  }
  const others = elements.flatMap((piece) => arrayNames(piece, !reading.options.cells))
  reportOtherSide([...new Set(others)], reading)
  return joinPieces(pieces, reading)
}

interface Part {
  readonly file: string
  readonly box?: Piece['box']
}

const filesIn = ({ attributes, children }: Element): string[] =>
  [attributes.get('file') ?? '', ...children.flatMap(filesIn)].filter(Boolean)

function partOf(piece: Element, arrays: XmlArrays): Part {
  const file = piece.attributes.get('Source')
  if (!file) throw arrays.invalid(piece, 'has no Source')
  if (!piece.attributes.has('Extent')) return { file }
  const { first, nodes } = fromExtent(arrays.list(piece, 'Extent', 6))
  const shape = gridShape(nodes, arrays.reading.options.cells ?? false)
  return { file, box: { first, shape } }
}

async function readParts(parts: readonly Part[], parent: Reading, rank: number): Promise<Table> {
  const companions = new Companions(parent)
  const pieces: Piece[] = []
  let rows = 0
  for (const { file, box } of parts) {
    const [source, reading] = await companions.open(file)
    referrers.set(reading, rank)
    const table = await readSource(source, reading)
    parent.checkShape((rows += table.length), table.names.length)
    pieces.push({ table, box: box && volumeOf(box.shape) === table.length ? box : undefined })
    await parent.pause(pieces.length / parts.length)
  }
  return joinPieces(pieces, parent)
}

/** A `.pvd` file: its first step is read now, and each other when it is first shown. */
async function readCollection(collection: Element, arrays: XmlArrays): Promise<Table> {
  const { reading } = arrays
  const steps = new Map<number, Part[]>()
  for (const entry of childrenNamed(collection, 'DataSet')) {
    const [time] = arrays.list(entry, 'timestep', [0])
    const file = entry.attributes.get('file')
    if (!file) throw arrays.invalid(entry, 'names no file')
    if (!steps.get(time)?.push({ file })) steps.set(time, [{ file }])
  }
  const ordered = [...steps].sort(([a], [b]) => a - b)
  if (ordered.length === 0) return new Table(0, [])
  // Later steps outlive the signal and the progress of the first read.
  const options = { ...reading.options, signal: undefined, onProgress: undefined }
  const load = async (parts: readonly Part[], step: Reading) =>
    finishTable(await readParts(parts, step, rankOf('Collection')), step)
  const first = await load(ordered[0][1], reading.nextStep())
  const later = ordered.slice(1).map(
    ([, parts]) =>
      () =>
        load(parts, reading.nextStep(options)),
  )
  const series = timeSeries<Table>([first, ...later], { times: ordered.map(([time]) => time) })
  return new Table(first.length, columnsOf(first), { problems: first.problems, series })
}
