import type { SummaryState } from 'glyphfield'
import { useState } from 'react'

const format = (count: number) => count.toLocaleString('en')

/** Says what is shown. Its data attributes say the same to measure.js. */
export function Status({ summary }: { summary: SummaryState }) {
  const { data, unit, count, loading } = summary
  const [seen, setSeen] = useState({ data, tables: 0 })
  if (data !== seen.data) setSeen({ data, tables: seen.tables + 1 })
  const glyphs = data?.length ?? 0
  let text = `${format(count)} stars in ${format(glyphs)} cells.`
  if (unit === 'row') text = `${format(count)} stars, one by one.`
  else if (count === 0) text = 'No stars in view.'
  return (
    <p
      role="status"
      aria-busy={loading}
      data-tables={seen.tables}
      data-unit={unit}
      data-count={count}
      data-glyphs={glyphs}
    >
      {data && text} {loading && <span className="hint">Asking DuckDB…</span>}
    </p>
  )
}
