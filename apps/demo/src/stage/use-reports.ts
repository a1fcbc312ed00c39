import type { Report } from 'glyphfield'
import { useCallback, useState } from 'react'
import type { Layer } from '../view/view.js'

/** Collects the report of each layer. `report` is their total without backdrops, once there is any. */
export function useReports(layers: readonly Layer[]) {
  const [latest, setLatest] = useState<Partial<Record<number, Report>>>({})
  const onReport = useCallback(
    (report: Report, layer: number) => setLatest((last) => ({ ...last, [layer]: report })),
    [],
  )
  const reports = layers.flatMap(({ backdrop }, layer) => (backdrop ? [] : (latest[layer] ?? [])))
  return { report: reports.length > 0 ? reports.reduce(add) : undefined, onReport }
}

const add = (a: Report, b: Report): Report => ({
  rows: a.rows + b.rows,
  drawn: a.drawn + b.drawn,
  filtered: a.filtered + b.filtered,
  problems: [...a.problems, ...b.problems],
})
