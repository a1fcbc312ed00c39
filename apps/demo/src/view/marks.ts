import type { LinksProps } from 'glyphfield'
import type { Table } from 'glyphfield/core'
import type { MarkChoice, MarkName, MarkOf } from './mark-schema.js'

/** Each mark's name in the panel, and its component. */
export const MARKS = {
  labels: { title: 'Labels', component: 'Labels' },
  dropLines: { title: 'Drop lines', component: 'DropLines' },
  lines: { title: 'Lines', component: 'Lines' },
  trails: { title: 'Trails', component: 'Trails' },
  errorBars: { title: 'Error bars', component: 'ErrorBars' },
  links: { title: 'Links', component: 'Links' },
  surface: { title: 'Surface', component: 'Surface' },
  isosurface: { title: 'Isosurface', component: 'Isosurface' },
  streamlines: { title: 'Streamlines', component: 'Streamlines' },
} as const satisfies Record<MarkName, unknown>

export const MARK_NAMES = Object.keys(MARKS) as MarkName[]

/** The two ends of a link for each row of a table. */
export function pairsOf(table: Table, ends: MarkOf<'links'>['ends']): LinksProps['pairs'] {
  const columns = ends.map((name) => table.column(name))
  const pairs = Array.from({ length: table.length }, (_, row) => columns.map((c) => c.get(row)))
  return pairs as LinksProps['pairs']
}

/** Whether a mark can be drawn only from a table that has a grid or cells. */
export const needsJoinedRows = (mark: MarkChoice) =>
  mark.mark === 'isosurface' || (mark.mark === 'surface' && !mark.triangulate)
