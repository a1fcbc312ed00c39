import { describe, type Table } from '#core'
import type { ReadContext, SourceReader } from '../read-context.js'
import { fromExtent, gridSize } from './geometry.js'
import { joinPieces, type Piece } from './join-pieces.js'
import { checkRank, Rank, readFileSteps, readParts, type Part } from './parts.js'
import { readSteps } from './steps.js'
import { reportUnreadArrays } from './unread-arrays.js'
import { XmlArrays } from './xml-arrays.js'
import { arrayNames, readPiece } from './xml-piece.js'
import { atStep, listSteps } from './xml-steps.js'
import { childNamed, childrenNamed, parseXml, type XmlElement } from './xml.js'

const DATASET = /^P?(ImageData|(Rectilinear|Structured|Unstructured)Grid|PolyData)$/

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
  checkRank(rank, type, context)
  const dataset = childNamed(root, type)
  if (!dataset) throw context.corrupt(`it has no ${type} element`)
  const arrays = new XmlArrays(bytes, root, context)
  if (rank === Rank.COLLECTION) return readCollection(dataset, arrays, readSource)
  if (rank === Rank.MULTI_BLOCK) {
    const parts = filesIn(dataset).map((file) => ({ file }))
    return readParts(parts, context, rank, readSource)
  }
  if (rank === Rank.PARALLEL) {
    const parts = childrenNamed(dataset, 'Piece').map((piece) => partOf(piece, arrays))
    return readParts(parts, context, rank, readSource)
  }
  const { indices, times } = listSteps(dataset, arrays)
  if (indices.length < 2) return readDataset(dataset, arrays)
  const readStep = (index: number, step: ReadContext) =>
    readDataset(atStep(dataset, indices[index]), new XmlArrays(bytes, root, step))
  return readSteps(times, readStep, context)
}

async function readDataset(dataset: XmlElement, arrays: XmlArrays): Promise<Table> {
  const { context } = arrays
  const elements = childrenNamed(dataset, 'Piece')
  const pieces: Piece[] = []
  for (const piece of elements) {
    pieces.push(await readPiece(dataset, piece, arrays))
    await context.pause(pieces.length / elements.length)
  }
  const others = elements.flatMap((piece) => arrayNames(piece, !context.options.cells))
  reportUnreadArrays([...new Set(others)], context)
  return joinPieces(pieces, context)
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

/** Reads a `.pvd` file. */
function readCollection(
  collection: XmlElement,
  arrays: XmlArrays,
  readSource: SourceReader,
): Promise<Table> {
  const entries = childrenNamed(collection, 'DataSet').map((entry) => {
    const [time] = arrays.list(entry, 'timestep', [0])
    const file = entry.attributes.get('file')
    if (!file) throw arrays.invalid(entry, 'names no file')
    return { file, time }
  })
  return readFileSteps(entries, arrays.context, readSource)
}
