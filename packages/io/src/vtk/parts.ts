import { Table } from '#core'
import type { ReadContext, SourceReader } from '../read-context.js'
import { Companions } from '../source/companions.js'
import { volumeOf } from './geometry.js'
import { joinPieces, type Piece } from './join-pieces.js'
import { readSteps } from './steps.js'

/** A file may refer only to files of a lower rank, so references always come to an end. */
export const Rank = { SERIAL: 0, PARALLEL: 1, MULTI_BLOCK: 2, COLLECTION: 3 } as const

/** For each file that another refers to, the rank of that other file. */
const referrerRanks = new WeakMap<ReadContext, number>()

/** Throws unless a file of this rank may be a part of the file that names it, if one does. */
export function checkRank(rank: number, type: string, context: ReadContext): void {
  if (rank < (referrerRanks.get(context) ?? Infinity)) return
  throw context.corrupt(`it is a ${type}, which cannot be a part of the file that names it`)
}

/** A piece of a dataset that is kept in a file of its own. */
export interface Part {
  readonly file: string
  readonly box?: Piece['box']
}

export async function readParts(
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

/** Reads files as the steps of a series. Files of the same time are the parts of one step. */
export async function readFileSteps(
  entries: readonly { file: string; time: number }[],
  context: ReadContext,
  readSource: SourceReader,
): Promise<Table> {
  checkRank(Rank.COLLECTION, 'series of files', context)
  if (entries.length === 0) return new Table(0, [])
  const partsAt = new Map<number, Part[]>()
  for (const { file, time } of entries) {
    if (!partsAt.get(time)?.push({ file })) partsAt.set(time, [{ file }])
  }
  const steps = [...partsAt].sort(([a], [b]) => a - b)
  return readSteps(
    steps.map(([time]) => time),
    (index, step) => readParts(steps[index][1], step, Rank.COLLECTION, readSource),
    context,
  )
}
