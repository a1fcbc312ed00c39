import { useCallback, useEffect, useMemo, useState, useSyncExternalStore } from 'react'
import {
  checkNumber,
  checkSummaryOptions,
  refusal,
  sameValue,
  withOwnArrays,
  type CellOptions,
  type GlyphError,
  type SummaryRow,
  type SummarySource,
  type Table,
  type TableData,
} from '#core'
import { useStable } from '../hooks/use-stable.js'
import { isSource, memorySource } from './memory-source.js'
import { SummaryLoader } from './summary-loader.js'

/** The options of `useSummary`. They are compared by value. */
export interface UseSummaryOptions extends CellOptions {
  /**
   * How many cells lie along each axis of the whole. No view has more cells than the whole.
   * @default 24 with three axes, and 48 with two
   */
  readonly bins?: number | readonly number[]
  /**
   * With this many rows in view or fewer, they are shown themselves. With 0 they never are.
   * @default 5000
   */
  readonly maxRows?: number
}

/** What `useSummary` gives. */
export interface SummaryState {
  /**
   * The table for a `<GlyphField>`, whose view it then follows. It has the columns of `summarize`
   * and those of `by`, whether it holds cells or rows. It stays until the next one is ready.
   */
  readonly data: Table<SummaryRow> | undefined
  /** What each row of `data` stands for. */
  readonly unit: 'cell' | 'row' | undefined
  /** How many rows of the source `data` stands for. */
  readonly count: number
  /** Whether a newer table is on its way. */
  readonly loading: boolean
  /** Why the last request failed. `data` is then still that of the one before. */
  readonly error: GlyphError | undefined
  /** Asks the source again, as after an error or when its rows have changed. */
  readonly reload: () => void
}

const DEFAULT_MAX_ROWS = 5000
const MOST_ROWS = 2 ** 25

/**
 * Summarises data, or a source such as `sqlSource`, for the field that shows the result: as cells
 * from afar, and as rows from near. Call it inside the canvas or outside. The data or source must
 * keep its identity between renders. With `null` or `undefined` there is no summary.
 */
export function useSummary(
  source: TableData | SummarySource | null | undefined,
  options: UseSummaryOptions,
): SummaryState {
  checkSummaryOptions('useSummary', options, ['bins', 'maxRows'])
  checkNumber('useSummary: maxRows', options.maxRows ?? 0, 0, MOST_ROWS, 'whole number')
  const settings = useStable(withOwnArrays(options), sameValue)
  const [loader] = useState(() => new SummaryLoader())
  const [attempt, setAttempt] = useState(0)

  useEffect(() => {
    if (source === null || source === undefined) return loader.clear()
    const maxRows = settings.maxRows ?? DEFAULT_MAX_ROWS
    return loader.start(() => ({ ...settings, maxRows, source: sourceOf(source) }))
  }, [loader, source, settings, attempt])

  const { subscribe, get } = loader.progress
  const { data, count, loading, error } = useSyncExternalStore(subscribe, get, get)
  const reload = useCallback(() => setAttempt((last) => last + 1), [])
  // The first render comes before the effect that starts the work.
  const isStarting = source !== null && source !== undefined && !data && !error
  return useMemo(
    () => ({
      data: data as Table<SummaryRow> | undefined,
      unit: data && (data.extras.summary?.unit === 'row' ? 'row' : 'cell'),
      count,
      loading: loading || isStarting,
      error,
      reload,
    }),
    [data, count, loading, isStarting, error, reload],
  )
}

function sourceOf(source: TableData | SummarySource): SummarySource {
  if (typeof source !== 'object' || !isSource(source)) return memorySource(source)
  const lacking = (['extent', 'rows'] as const).find((name) => typeof source[name] !== 'function')
  if (!lacking) return source
  throw refusal(`useSummary: the source's ${lacking}`, undefined, 'a function, as for summarize')
}
