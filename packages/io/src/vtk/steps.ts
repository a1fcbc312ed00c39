import { Table, timeSeries } from '#core'
import { columnsOf, finishTable } from '../columns/named-table.js'
import type { ReadContext } from '../read-context.js'

/** Reads the first step now, and gives it with a series that reads each other when first shown. */
export async function readSteps(
  times: readonly number[],
  readStep: (index: number, context: ReadContext) => Promise<Table>,
  context: ReadContext,
): Promise<Table> {
  async function load(index: number, step: ReadContext): Promise<Table> {
    try {
      return finishTable(await readStep(index, step), step)
    } catch (error) {
      step.options.signal?.throwIfAborted()
      throw step.wrapError(error, `its step ${index} does not follow its format`)
    }
  }
  const first = await load(0, context.nextStep())
  // Later steps outlive the signal and the progress of the first read.
  const options = { ...context.options, signal: undefined, onProgress: undefined }
  const later = times.slice(1).map((_, i) => () => load(i + 1, context.nextStep(options)))
  const series = timeSeries<Table>([first, ...later], { times })
  return new Table(first.length, columnsOf(first), { problems: first.problems, series })
}
