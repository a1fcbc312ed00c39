import { sameValue } from '../cache/equality.js'
import type { Memo } from '../cache/memo.js'
import { DIMMED, type Display } from '../display/display.js'
import type { PackedField } from '../field/packed-field.js'
import { findProblems } from '../field/problems.js'
import { countRows, type Report } from '../field/report.js'
import { restrictTo } from '../marks/restrict.js'
import { plainLane } from '../packing/lane.js'
import type { Steps } from '../table/steps.js'
import type { Table } from '../table/table.js'
import { positionAt, type TimePosition } from '../time/timeline.js'
import type { FieldSettings } from './field-options.js'
import { layerOf, type Layer, type PlacedMark } from './layers.js'
import type { PlannedSelection } from './plan-selection.js'

/** A field under one set of options, ready to be shown at any time. */
export interface Plan {
  readonly settings: FieldSettings
  readonly steps: Steps
  readonly field: PackedField
  readonly selection?: PlannedSelection
  readonly marks: readonly PlacedMark[]
}

/** What a field is to show at one time, once any transition is over. */
export interface Target extends TimePosition {
  readonly plan: Plan
  /** The field's rows, before any mark has restricted them. */
  readonly rows: Display
  readonly layers: readonly Layer[]
}

/** Between the same two steps as `last`, which must be of the same plan, this packs nothing. */
export function targetAt(plan: Plan, time: number, last?: Target): Target {
  const position = positionAt(plan.field.model.timeline, time)
  if (last && sameValue(position.moments, last.moments)) return { ...last, ...position }
  const [first, second] = position.moments
  const rows = second ? plan.field.display(second, first) : plan.field.display(first)
  const layers = plan.marks.map((mark) => layerOf(mark, rows, position.moments))
  return { ...position, plan, rows: rows.display, layers }
}

/** What a target made of the rows of its nearest step. */
export function reportOn({ plan, table }: Target, memo: Memo): Report {
  const { field, marks } = plan
  const { display } = field.display({ table })
  const first = marks.at(0)
  const drawn = first ? restrictTo(first.mark, display, first.context.memo) : display
  const counts = countRows(field.model, table, hideLeftOut(drawn, table, marks), memo)
  const problems = [
    ...table.problems,
    ...findProblems(field.model, table, display.to.buffers, memo),
    ...marks.flatMap(
      ({ mark, context }) => mark.type.problems?.(table, mark.options, context) ?? [],
    ),
    ...counts.problems,
  ]
  return { ...counts, problems, ...(!first && { drawn: 0, filtered: 0 }) }
}

/** Hides the rows that every mark leaves out, by giving them no size. */
function hideLeftOut(display: Display, table: Table, marks: readonly PlacedMark[]): Display {
  if (!marks.every(({ mark }) => mark.type.leavesOut)) return display
  const tests = marks.map(({ mark, context }) =>
    mark.type.leavesOut?.(table, mark.options, context),
  )
  if (!tests[0]) return display
  const sizes = new Float32Array(table.length).map((_, row) =>
    tests.every((test) => test?.(row)) ? NaN : 1,
  )
  const { to } = display
  return { ...display, to: { ...to, buffers: { ...to.buffers, size: plainLane(sizes) } } }
}

/** The selected rows. With keys, they are those of the same things at the nearest step. */
export function selectedIn({ plan, table, moments, mix }: Target): readonly number[] {
  const { flags, hasSelection } = plan.field.keyframe(table)
  if (!flags || !hasSelection || !plan.field.model.timeline.key) return plan.selection?.rows ?? []
  const rows = moments[Math.round(mix)].rows ?? Array(table.length).keys()
  return [...rows].filter((row) => !(flags[row] & DIMMED))
}
