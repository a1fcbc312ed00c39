import { describe, Table, timeSeries } from '#core'
import { columnsOf, finishTable } from '../columns/named-table.js'
import type { ReadContext, SourceReader } from '../read-context.js'
import { Companions } from '../source/companions.js'
import { fromExtent, gridSize, volumeOf } from './geometry.js'
import { joinPieces, type Piece } from './join-pieces.js'
import { reportUnreadArrays } from './unread-arrays.js'
import { XmlArrays } from './xml-arrays.js'
import { arrayNames, readPiece } from './xml-piece.js'
import { childNamed, childrenNamed, parseXml, type XmlElement } from './xml.js'

const DATASET = /^P?(ImageData|(Rectilinear|Structured|Unstructured)Grid|PolyData)$/

/** A file may refer only to files of a lower rank, so references always come to an end. */
const Rank = { SERIAL: 0, PARALLEL: 1, MULTI_BLOCK: 2, COLLECTION: 3 } as const

/** For each file that another refers to, the rank of that other file. */
const referrerRanks = new WeakMap<ReadContext, number>()

function rankOf(type: string): number {
  if (type === 'Collection') return Rank.COLLECTION
  if (type === 'vtkMultiBlockDataSet') return Rank.MULTI_BLOCK
  return /^P[A-Z]/.test(type) ? Rank.PARALLEL : Rank.SERIAL
}

export async function readVtkXml(
  bytes: Uint8Array,
  context: ReadContext,
  readSource: SourceReader,
): Promise<Table> {
  const root = await parseXml(bytes, context)
  const type = root.attributes.get('type') ?? ''
  const rank = rankOf(type)
  if (rank < Rank.MULTI_BLOCK && !DATASET.test(type)) {
    throw context.unsupported(
      `The VTK dataset ${describe(type)}`,
      'Save it as an unstructured grid.',
    )
  }
  if (rank >= (referrerRanks.get(context) ?? Infinity)) {
    throw context.corrupt(`it is a ${type}, which cannot be a part of the file that names it`)
  }
  const dataset = childNamed(root, type)
  if (!dataset) throw context.corrupt(`it has no ${type} element`)
  const arrays = new XmlArrays(bytes, root, context)
  if (rank === Rank.COLLECTION) return readCollection(dataset, arrays, readSource)
  if (rank === Rank.MULTI_BLOCK) {
    const parts = filesIn(dataset).map((file) => ({ file }))
    return readParts(parts, context, rank, readSource)
  }
  const elements = childrenNamed(dataset, 'Piece')
  if (rank === Rank.PARALLEL) {
    const parts = elements.map((piece) => partOf(piece, arrays))
    return readParts(parts, context, rank, readSource)
  }

  const pieces: Piece[] = []
  for (const piece of elements) {
    pieces.push(await readPiece(dataset, piece, arrays))
    await context.pause(pieces.length / elements.length)
  }
  const others = elements.flatMap((piece) => arrayNames(piece, !context.options.cells))
  reportUnreadArrays([...new Set(others)], context)
  return joinPieces(pieces, context)
}

/** A piece of a dataset that is kept in a file of its own. */
interface Part {
  readonly file: string
  readonly box?: Piece['box']
}

const filesIn = ({ attributes, children }: XmlElement): string[] =>
  [attributes.get('file') ?? '', ...children.flatMap(filesIn)].filter(Boolean)

function partOf(piece: XmlElement, arrays: XmlArrays): Part {
  const file = piece.attributes.get('Source')
  if (!file) throw arrays.invalid(piece, 'has no Source')
  if (!piece.attributes.has('Extent')) return { file }
  const { first, nodes } = fromExtent(arrays.list(piece, 'Extent', 6))
  const size = gridSize(nodes, arrays.context.options.cells ?? false)
  return { file, box: { first, size } }
}

async function readParts(
  parts: readonly Part[],
  parent: ReadContext,
  rank: number,
  readSource: SourceReader,
): Promise<Table> {
  const companions = new Companions(parent)
  const pieces: Piece[] = []
  let rows = 0
  for (const { file, box } of parts) {
    const { source, context } = await companions.open(file)
    referrerRanks.set(context, rank)
    const table = await readSource(source, context)
    parent.checkTableSize((rows += table.length), table.names.length)
    pieces.push({ table, box: box && volumeOf(box.size) === table.length ? box : undefined })
    await parent.pause(pieces.length / parts.length)
  }
  return joinPieces(pieces, parent)
}

/** Reads a `.pvd` file. Its first step is read now, and each other step when it is first shown. */
async function readCollection(
  collection: XmlElement,
  arrays: XmlArrays,
  readSource: SourceReader,
): Promise<Table> {
  const { context } = arrays
  const steps = new Map<number, Part[]>()
  for (const entry of childrenNamed(collection, 'DataSet')) {
    const [time] = arrays.list(entry, 'timestep', [0])
    const file = entry.attributes.get('file')
    if (!file) throw arrays.invalid(entry, 'names no file')
    if (!steps.get(time)?.push({ file })) steps.set(time, [{ file }])
  }
  const ordered = Array.from(steps, ([time, parts]) => ({ time, parts })).sort(
    (a, b) => a.time - b.time,
  )
  if (ordered.length === 0) return new Table(0, [])
  // Later steps outlive the signal and the progress of the first read.
  const options = { ...context.options, signal: undefined, onProgress: undefined }
  const load = async (parts: readonly Part[], step: ReadContext) =>
    finishTable(await readParts(parts, step, Rank.COLLECTION, readSource), step)
  const first = await load(ordered[0].parts, context.nextStep())
  const later = ordered.slice(1).map(
    ({ parts }) =>
      () =>
        load(parts, context.nextStep(options)),
  )
  const series = timeSeries<Table>([first, ...later], { times: ordered.map(({ time }) => time) })
  return new Table(first.length, columnsOf(first), { problems: first.problems, series })
}
