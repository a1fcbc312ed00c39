import type { Table } from '#core'
import type { ReadContext, SourceReader } from '../read-context.js'
import { isJsonObject } from './row-collector.js'

/** The key that marks a ParaView `.series` file. */
export const SERIES_KEY = 'file-series-version'

/** Reads the files that a ParaView `.series` lists, as the steps of a series. */
export async function readSeries(
  files: unknown,
  context: ReadContext,
  readSource: SourceReader,
): Promise<Table> {
  if (!Array.isArray(files)) throw context.corrupt('it is a file series with no list of files')
  const entries = files.map((entry: unknown, index) => {
    const { name, time = index } = isJsonObject(entry) ? entry : { name: undefined }
    if (typeof name === 'string' && name && typeof time === 'number') return { file: name, time }
    throw context.corrupt(`entry ${index + 1} of its files needs a name, and a number as its time`)
  })
  const { readFileSteps } = await import('../vtk/parts.js')
  return readFileSteps(entries, context, readSource)
}
