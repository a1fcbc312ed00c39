import type { Report } from 'glyphfield'
import { useCallback, useState } from 'react'

/** Collects the report of each of so many layers. `report` is their total, once there is any. */
export function useReports(layers: number) {
  const [latest, setLatest] = useState<Partial<Record<number, Report>>>({})
  const onReport = useCallback(
    (report: Report, layer: number) => setLatest((last) => ({ ...last, [layer]: report })),
    [],
  )
  const reports = Array.from({ length: layers }, (_, layer) => latest[layer] ?? []).flat()
  return { report: reports.length > 0 ? reports.reduce(add) : undefined, onReport }
}

const add = (a: Report, b: Report): Report => ({
  rows: a.rows + b.rows,
  drawn: a.drawn + b.drawn,
  filtered: a.filtered + b.filtered,
  problems: [...a.problems, ...b.problems],
})
