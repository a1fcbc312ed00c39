import type { Table } from 'glyphfield/core'
import { AXES, CHANNEL_NAMES } from './channels.js'
import { cellAxesOf } from './derive.js'
import { setChannel } from './edits.js'
import { keepMarks } from './mark-edits.js'
import { COMPONENT_COLUMNS, COUNT_COLUMN, namesIn, sourcesOf } from './reads.js'
import type { Encoding, View } from './view.js'

/** Sparse cells are small, so that the dense ones show through them. */
const BY_COUNT = {
  color: { from: COUNT_COLUMN, scale: 'log' },
  size: { from: COUNT_COLUMN, scale: 'sqrt', range: [0.14, 1] },
} satisfies Record<string, Encoding>

/** Lets go of all that reads some columns, which are about to go or to change their meaning. */
function withoutColumns(view: View, table: Table, names: readonly string[]): View {
  const reads = (used: readonly string[]) => used.some((name) => names.includes(name))
  const cleared = CHANNEL_NAMES.filter((channel) =>
    reads(sourcesOf(view.channels[channel])),
  ).reduce((next, channel) => setChannel(next, table, channel), view)
  const filters = view.filters?.filter(({ from }) => !names.includes(from))
  return {
    ...keepMarks(cleared, (mark) => !reads(namesIn({ channels: {}, marks: [mark] }))),
    filters: filters?.length ? filters : undefined,
    tooltipTitle: reads(sourcesOf({ from: view.tooltipTitle })) ? undefined : view.tooltipTitle,
  }
}

/** Draws cells in place of rows. Their size shows their count, and so does a colour that adds nothing. */
export function startSummary(view: View, table: Table): View {
  const plain = withoutColumns(view, table, [COUNT_COLUMN])
  const { color, direction, tensor } = plain.channels
  const size = direction || tensor ? {} : { size: BY_COUNT.size }
  const repeatsAxis = AXES.some((axis) => plain.channels[axis]?.from === color?.from)
  const channels = {
    ...plain.channels,
    ...size,
    color: color && !repeatsAxis ? color : BY_COUNT.color,
  }
  return {
    ...plain,
    channels,
    summary: {},
    every: undefined,
    spacing: undefined,
    glyphSize: undefined,
  }
}

export const endSummary = (view: View, table: Table): View => ({
  ...withoutColumns(view, table, [COUNT_COLUMN]),
  summary: undefined,
})

/** Ends a summary whose axes can no longer have cells, and drops the bounds of a column that has gone. */
export function fitSummary(before: View, after: View, table: Table): View {
  if (!after.summary) return after
  const axes = cellAxesOf(after, table)
  if (!axes) return endSummary(after, table)
  const isMoved = JSON.stringify(axes) !== JSON.stringify(cellAxesOf(before, table))
  return isMoved ? { ...after, summary: { ...after.summary, bounds: undefined } } : after
}

/** Puts the principal components of some columns on the axes, at one scale. */
export function startComponents(view: View, table: Table, columns: readonly string[]): View {
  const axes = AXES.slice(0, Math.min(3, columns.length))
  const cleared = withoutColumns(view, table, COMPONENT_COLUMNS)
  const placed = AXES.reduce(
    (next, axis, rank) =>
      setChannel(
        next,
        table,
        axis,
        axes.includes(axis) ? { from: COMPONENT_COLUMNS[rank] } : undefined,
      ),
    cleared,
  )
  const box = { fit: 'contain', aspect: undefined, up: undefined, coastlines: undefined } as const
  const summary = view.summary && { ...view.summary, bounds: undefined }
  return { ...placed, ...box, summary, components: { columns: [...columns], loadings: true } }
}

/** Takes the components away. The first of their columns take their places on the axes. */
export function endComponents(view: View, table: Table): View {
  const { columns = [] } = view.components ?? {}
  const restored = AXES.reduce((next, axis) => {
    const rank = COMPONENT_COLUMNS.findIndex((name) => name === view.channels[axis]?.from)
    const from = rank < 0 ? undefined : columns.at(rank)
    return from === undefined ? next : setChannel(next, table, axis, { from })
  }, view)
  const fit = restored === view ? view.fit : undefined
  return { ...withoutColumns(restored, table, COMPONENT_COLUMNS), components: undefined, fit }
}
