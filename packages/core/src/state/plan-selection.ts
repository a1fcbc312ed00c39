import { sameValue } from '../cache/equality.js'
import type { Model } from '../field/model.js'
import type { Selection } from '../field/selection.js'
import type { Steps } from '../table/steps.js'
import type { Table } from '../table/table.js'
import { keysOf } from '../time/pairing.js'
import { positionAt, type Timeline } from '../time/timeline.js'
import type { FieldOptions } from './field-options.js'

/** A selection, with what it takes to carry it from one update to the next. */
export interface PlannedSelection extends Selection {
  /** The indices in the options. They differ from `rows` once those have followed their keys. */
  readonly given: readonly number[]
  /** Whether the rows were found by their keys in new data. */
  readonly followed?: boolean
  /** The keys to look for when the data has rows again. */
  readonly awaited?: SelectedKeys
}

/** The keys of the selected rows, and the indices of those that have none. */
interface SelectedKeys {
  readonly keys: ReadonlySet<string | null>
  readonly keyless: ReadonlySet<number>
}

/** A field's data at the moment that is shown. */
interface Shown {
  readonly steps: Steps
  readonly timeline: Timeline
  readonly time: number
}

/** What a field shows until an update. */
interface Before {
  readonly table: Table
  readonly plan: { steps: Steps; field: { model: Model }; selection?: PlannedSelection }
}

/** The selection after an update of a field in which some rows are `selected`. */
export function planSelection(
  { selected: given = [], followsKeys }: FieldOptions,
  now: Shown,
  before: Before,
): PlannedSelection {
  const { table } = positionAt(now.timeline, now.time)
  const last = before.plan.selection
  const kept = last && sameValue(given, followsKeys ? last.given : last.rows) ? last : undefined
  const sameData = now.steps === before.plan.steps

  if (followsKeys && (!sameData || kept?.awaited)) {
    // Indices that come together with new data were chosen while the old data showed.
    const chosen = kept ?? { rows: given, table: before.table }
    const keys = kept?.awaited ?? selectedKeys(chosen, before.plan.field.model.timeline)
    if (keys && table.length === 0) return { given, rows: [], table, followed: true, awaited: keys }
    if (keys && now.timeline.key) return { given, ...findKeys(keys, now), followed: true }
  }
  // The indices stay those of the step that showed when they were given, once it had rows.
  if (kept && sameData && kept.table.length > 0) return kept
  return { given, rows: kept?.rows ?? given, table }
}

function selectedKeys({ rows, table }: Selection, { key }: Timeline): SelectedKeys | undefined {
  if (!key || table.length === 0) return undefined
  const keyOf = keysOf(key.columnOf(table))
  const present = rows.filter((row) => row >= 0 && row < table.length)
  const keys = new Set(present.map(keyOf))
  keys.delete(null)
  return { keys, keyless: new Set(present.filter((row) => keyOf(row) === null)) }
}

/**
 * A row for each key that the data still has. A selection is of one table, so in a series it is of
 * the step that has the most of them, and of the one shown if that has as many.
 */
function findKeys({ keys, keyless }: SelectedKeys, { steps, timeline, time }: Shown): Selection {
  const shown = positionAt(timeline, time).table
  let best: Selection = { rows: [], table: shown }
  for (const table of new Set([shown, ...steps.loaded()])) {
    if (table.length === 0 || !timeline.key) continue
    const keyOf = keysOf(timeline.key.columnOf(table))
    const missing = new Set(keys)
    const rows = [...keyless].filter((row) => row < table.length && keyOf(row) === null)
    for (let row = 0; row < table.length && missing.size > 0; row++) {
      if (missing.delete(keyOf(row))) rows.push(row)
    }
    if (rows.length > best.rows.length) best = { rows, table }
    if (missing.size === 0) break
  }
  return best
}
