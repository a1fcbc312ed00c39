import {
  measureExtent,
  nextTask,
  positionsOf,
  rowsWithin,
  summarizeTable,
  toTable,
  type SummarySource,
  type Table,
  type TableData,
  type Work,
} from '#core'

/** The milliseconds of work between two chances for the page to draw and to answer input. */
const SLICE = 12

/** Whether something is a source of summaries. A table may have a column of that name. */
export const isSource = (data: object): data is SummarySource =>
  'summarize' in data && typeof data.summarize === 'function'

/** Data in memory as a source, which works in slices between the page's other tasks. */
export function memorySource(data: TableData): SummarySource<Table<unknown>> {
  const table = toTable(data)
  // An empty array has no columns to look for.
  const isBlank = table.length === 0 && table.names.length === 0
  return {
    extent: async ({ by, signal }) =>
      isBlank ? emptyExtent(by) : inSlices(measureExtent(positionsOf(table, by)), signal),
    summarize: (request) => inSlices(summarizeTable(table, request), request.signal),
    rows: (request) => inSlices(rowsWithin(table, request), request.signal),
  }
}

function emptyExtent(by: string | readonly string[]) {
  const zeros = typeof by === 'string' ? [0, 0, 0] : by.map(() => 0)
  return { min: zeros, max: zeros }
}

async function inSlices<Result>(work: Work<Result>, signal?: AbortSignal): Promise<Result> {
  for (;;) {
    await nextTask()
    signal?.throwIfAborted()
    const end = performance.now() + SLICE
    do {
      const step = work.next()
      if (step.done) return step.value
    } while (performance.now() < end)
  }
}
