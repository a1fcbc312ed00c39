import { useCallback, useEffect, useInsertionEffect, useMemo, useRef, useState } from 'react'
import type { GlyphError, Table } from '#core'
import { readData, type DataFiles, type DataSource, type ReadOptions, type ReadProgress } from '#io'
import { useStable } from '../hooks/use-stable.js'
import { reiterable, sameOptions } from './same-options.js'

/** What `useData` gives. */
export interface DataState {
  /** The table of the current source, once it is read. A field may be given it at any time. */
  readonly data: Table | undefined
  /** Why the current source could not be read: a `GlyphError`, with its `code`. */
  readonly error: GlyphError | undefined
  /** Whether the current source is being read. */
  readonly loading: boolean
  /** How far the read has come, while it lasts. */
  readonly progress: ReadProgress | undefined
  /** Stops the read, which leaves neither data nor an error. */
  readonly cancel: () => void
  /** Reads the source again. */
  readonly reload: () => void
}

type Outcome = Partial<Pick<DataState, 'data' | 'error' | 'progress'>> & { loading: boolean }

/** Milliseconds between renders that only show progress. */
const PROGRESS_INTERVAL = 100

/**
 * Reads a file as `readData` does, and again whenever the source or the options change. An earlier
 * read is then cancelled. A `Blob`, bytes or a signal must keep their identity between
 * renders. With `null` or `undefined` nothing is read.
 */
export function useData(
  source: DataSource | DataFiles | null | undefined,
  options: ReadOptions = {},
): DataState {
  const settings = { ...options, files: reiterable(options.files) }
  const latest = useRef(settings)
  useInsertionEffect(() => {
    latest.current = settings
  })
  const [attempt, setAttempt] = useState(0)
  const request = useStable(
    { source: source instanceof URL ? source.href : reiterable(source), settings, attempt },
    sameOptions,
  )
  const [state, setState] = useState<Outcome & { request: object }>()
  const stop = useRef<() => void>(undefined)

  useEffect(() => {
    if (request.source === null || request.source === undefined) return undefined
    const controller = new AbortController()
    let finished = false
    const show = (outcome: Outcome) => {
      if (finished) return
      finished = !outcome.loading
      setState({ ...outcome, request })
    }
    const cancel = () => {
      show({ loading: false })
      controller.abort()
    }
    let shown = -Infinity
    const onProgress = (progress: ReadProgress) => {
      if (finished) return
      latest.current.onProgress?.(progress)
      if (performance.now() - shown < PROGRESS_INTERVAL) return
      shown = performance.now()
      show({ loading: true, progress })
    }
    const { signal } = latest.current
    stop.current = cancel
    signal?.addEventListener('abort', cancel)
    if (signal?.aborted) cancel()
    readData(request.source, { ...latest.current, signal: controller.signal, onProgress }).then(
      (data) => show({ loading: false, data }),
      (error: GlyphError) => show({ loading: false, error }),
    )
    return () => {
      finished = true
      signal?.removeEventListener('abort', cancel)
      controller.abort()
    }
  }, [request])

  const cancel = useCallback(() => stop.current?.(), [])
  const reload = useCallback(() => setAttempt((count) => count + 1), [])
  // What belongs to an earlier request is never shown, even for one render.
  const current = state?.request === request ? state : undefined
  const loading = current?.loading ?? (source !== null && source !== undefined)
  return useMemo(
    () => ({
      data: current?.data,
      error: current?.error,
      progress: current?.progress,
      loading,
      cancel,
      reload,
    }),
    [current, loading, cancel, reload],
  )
}
