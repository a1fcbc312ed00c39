import {
  DIMMED,
  keyframesOf,
  rowOfItem,
  type Display,
  type Keyframe,
} from '../../display/display.js'
import { glyphTest } from '../../display/drawn-rows.js'
import { readLane } from '../../packing/lane.js'
import type { Column } from '../../table/column.js'
import type { Table } from '../../table/table.js'

/** The tiers of candidates. A higher tier wins, whatever the scores are. */
export const [NO_LABEL, ORDINARY, SELECTED] = [0, 1, 2]

/** What the options of labels read from one table. */
export interface LabelColumns {
  readonly table: Table
  readonly text: Column
  readonly priority?: Column
  readonly by?: Column
}

/** The things that could have a label, each of which is an item of a display. */
export interface Candidates {
  readonly tiers: Uint8Array
  /** Within a tier the higher score wins, and of equal scores the earlier item. */
  readonly scores: Float64Array
  /** The cell that holds an item's text, `mix` of the way from one keyframe to the other. */
  cellOf(item: number, mix: number): { column: Column; row: number } | undefined
  /** The item that stands for a row of a table, or −1. */
  itemOf(table: Table, row: number): number
}

/** The index of an item's row in a keyframe's table, or −1 if it has none there. */
export function dataRowOf(keyframe: Keyframe, item: number): number {
  const row = rowOfItem(keyframe, item)
  if (row < 0 || row >= keyframe.buffers.count) return -1
  return keyframe.dataRows?.[row] ?? row
}

export const hasCell = (column: Column, row: number) =>
  row >= 0 && (column.size > 1 ? column.get(row) !== null : Number.isFinite(column.values[row]))

/** A row without a priority comes last. */
export const priorityOf = ({ values }: Column, row: number) =>
  Number.isFinite(values[row]) ? values[row] : -Infinity

export const isSelected = ({ hasSelection, flags }: Keyframe, row: number) =>
  hasSelection && !!flags && !(flags[row] & DIMMED)

/** A candidate for each item of a display that has a glyph and a text. */
export function rowCandidates(display: Display, all: readonly LabelColumns[]): Candidates {
  const { count, family } = display
  const tiers = new Uint8Array(count)
  const scores = new Float64Array(count)
  // The keyframe that a transition starts from has no table, and so no texts.
  const sources = keyframesOf(display).flatMap((keyframe) => {
    const columns = all.find(({ table }) => table === keyframe.table)
    return columns ? [{ ...columns, keyframe }] : []
  })
  for (const { keyframe, text, priority } of sources) {
    const hasGlyph = glyphTest(keyframe, family)
    for (let item = 0; item < count; item++) {
      const row = rowOfItem(keyframe, item)
      const dataRow = dataRowOf(keyframe, item)
      if (!hasCell(text, dataRow) || !hasGlyph(row)) continue
      tiers[item] = isSelected(keyframe, row) ? SELECTED : ORDINARY
      scores[item] = priority ? priorityOf(priority, dataRow) : readLane(keyframe.buffers.size, row)
    }
  }
  return {
    tiers,
    scores,
    cellOf(item, mix) {
      const cells = sources
        .map(({ keyframe, text }) => ({ column: text, row: dataRowOf(keyframe, item) }))
        .filter(({ column, row }) => hasCell(column, row))
      return cells.at(mix < 0.5 ? 0 : -1)
    },
    itemOf(table, row) {
      for (const { keyframe } of sources.filter((source) => source.table === table)) {
        if (row < count && dataRowOf(keyframe, row) === row) return row
        for (let item = 0; item < count; item++) if (dataRowOf(keyframe, item) === row) return item
      }
      return -1
    },
  }
}
