import { GlyphField, useSummary, type GlyphObject, type Report } from 'glyphfield'
import { sourceRows, summaryRows } from 'glyphfield/numerics'
import { useCallback, useMemo, type ReactNode } from 'react'
import type { LayerTags } from '../view/layer-tags.js'

interface LayerFieldProps {
  tags: LayerTags
  /** The layer's place in the view, which each callback gets last. */
  index: number
  onField: (field: GlyphObject | null, index: number) => void
  onSelect: (rows: number[], index: number) => void
  onReport: (report: Report, index: number) => void
  children: ReactNode
}

const NONE: number[] = []

/** One layer's field. Its selection is in the rows of its table, even while it draws cells. */
export function LayerField(props: LayerFieldProps) {
  const { tags, index, onField, onSelect, onReport, children } = props
  const { table, summary, field, layer } = tags
  const { data: cells, error } = useSummary(summary && table, summary ?? { by: 'position' })
  const rows = layer.selected ?? NONE
  const selected = useMemo(
    () => (summary && rows.length > 0 ? summaryRows(cells, rows) : rows),
    [summary, cells, rows],
  )
  const ref = useCallback((object: GlyphObject | null) => onField(object, index), [onField, index])
  if (summary && error) throw error
  // The cells of the last request lack a column that has only just been mapped.
  const needed = summary && [summary.by, summary.columns ?? []].flat()
  const data = needed ? (needed.every((name) => cells?.has(name)) ? cells : null) : table
  return (
    <GlyphField
      {...field}
      ref={ref}
      data={data}
      selected={selected}
      onSelect={(chosen) => onSelect(summary ? sourceRows(cells, chosen) : chosen, index)}
      onReport={(report) => onReport(report, index)}
    >
      {children}
    </GlyphField>
  )
}
