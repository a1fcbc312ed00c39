import { Table, timeSeries } from '#core'
import { columnsOf, finishTable } from './named-table.js'
import type { ReadContext } from '../read-context.js'

/** The time steps that one file holds. */
export interface FileSteps {
  /** The moment of each step, ascending. There is at least one. */
  readonly times: readonly (number | Date)[]
  /** About how many numbers all the steps hold together. */
  readonly numbers: number
  read(step: number, context: ReadContext): Promise<Table>
}

/** Up to this many numbers, all steps are read at once, so that scales span them from the start. */
const MAX_NUMBERS_AT_ONCE = 4_000_000

/** As `readSeries`, but a file with one step is a plain table. */
export function seriesTable(steps: FileSteps, context: ReadContext): Promise<Table> {
  return steps.times.length === 1 ? steps.read(0, context) : readSeries(steps, context)
}

/** The first step, with all of them as its series. A large file's steps are read when first shown. */
export async function readSeries(steps: FileSteps, context: ReadContext): Promise<Table> {
  const { times, numbers, read } = steps
  const load = async (step: number, own: ReadContext) => {
    try {
      return finishTable(await read(step, own), own)
    } catch (error) {
      own.options.signal?.throwIfAborted()
      throw own.wrapError(error, `its step ${step} does not follow its format`)
    }
  }
  // Steps that are read later outlive the signal and the progress of the first read.
  const laterOptions = { ...context.options, signal: undefined, onProgress: undefined }
  const atOnce = numbers <= Math.min(MAX_NUMBERS_AT_ONCE, context.limits.cells)

  const first = await load(0, context.nextStep())
  const tables: (Table | (() => Promise<Table>))[] = [first]
  for (let step = 1; step < times.length; step++) {
    if (atOnce) {
      tables.push(await load(step, context.nextStep()))
      await context.pause(step / times.length)
    } else tables.push(() => load(step, context.nextStep(laterOptions)))
  }
  const series = timeSeries<Table>(tables, { times })
  return new Table(first.length, columnsOf(first), { ...first.extras, series })
}

/** Whether times can be those of a series. */
export const ascends = (times: readonly number[]) =>
  times.every((time, i) => Number.isFinite(time) && (i === 0 || time > times[i - 1]))
