import type { Memo } from '../cache/memo.js'
import { itemKeys, type KeyedDisplay } from '../display/blend-displays.js'
import type { Box, Display, Keyframe } from '../display/display.js'
import { GlyphError } from '../errors/glyph-error.js'
import { HUGE } from '../mappings/channels.js'
import type { SourceCache } from '../mappings/source.js'
import { longestSide, upright, type Layout } from '../space/layout.js'
import type { Table } from '../table/table.js'
import { keysOf, pair, type Members } from '../time/pairing.js'
import type { StepRows } from '../time/timeline.js'
import { applyFilters, type RowFilter } from './filters.js'
import type { Model } from './model.js'
import { packRows, type PackOptions } from './pack-rows.js'
import { dimUnselected, type Selection } from './selection.js'

/** The most rows that one table of a field may have. */
export const MOST_ROWS = 2 ** 25

/** How far past the box a backdrop still shows, as a share of the box: more than float32 loses. */
const CUT_SLACK = 1e-4

export interface PackedFieldOptions extends PackOptions {
  readonly filters: readonly RowFilter[]
  readonly selection?: Selection
}

/** What a field remembers from one set of options to the next. */
export interface FieldCaches {
  readonly sources: SourceCache
  readonly memo: Memo
}

/** A field under one set of options. It packs each time step when that is first shown. */
export class PackedField {
  readonly model: Model
  readonly options: PackedFieldOptions
  readonly #caches: FieldCaches

  constructor(model: Model, options: PackedFieldOptions, caches: FieldCaches) {
    this.model = model
    this.options = options
    this.#caches = caches
  }

  /** All rows of a table: packed, filtered and selected. */
  keyframe(table: Table): Keyframe {
    return this.#caches.memo.get(table, 'keyframe', this, () => this.#pack(table))
  }

  /** The items of one step, or those between an earlier step and it. */
  display(step: StepRows, earlier?: StepRows): KeyedDisplay {
    const { family, layout, backdrop } = this.model
    const { memo } = this.#caches
    const origin = upright(layout.origin, layout.zUp)
    const common = { family, origin, cut: backdrop ? cutOf(layout) : undefined }
    const to = this.keyframe(step.table)
    const count = step.rows?.length ?? step.table.length
    let display: Display = { ...common, count, to: { ...to, rows: step.rows }, partial: false }
    if (earlier) {
      const key = [earlier, step].map(({ table, rows }) => [table, rows, this.#keyColumn(table)])
      const pairing = memo.get(memo, 'pairing', key, () =>
        pair(this.#members(earlier), this.#members(step)),
      )
      const from = { ...this.keyframe(earlier.table), rows: pairing.from }
      display = { ...common, ...pairing, from, to: { ...to, rows: pairing.to } }
      // An empty step has no lanes of the others' kind, but the items still have to fade out.
      if (to.buffers.count === 0) {
        display = { ...display, to: { ...from, rows: new Int32Array(pairing.count).fill(-1) } }
      }
    }
    const keyOf = itemKeys(display, ({ table }) => table && this.#members({ table }).keyOf)
    return { display, keyOf }
  }

  #keyColumn(table: Table) {
    return this.model.timeline.key?.columnOf(table)
  }

  #members({ table, rows }: StepRows): Members {
    const key = this.#keyColumn(table)
    return { count: rows?.length ?? table.length, rows, keyOf: key && keysOf(key) }
  }

  #pack(table: Table): Keyframe {
    if (table.length > MOST_ROWS) {
      const [rows, most] = [table.length, MOST_ROWS].map((count) => count.toLocaleString('en'))
      const message = `The data has ${rows} rows, and a field draws at most ${most}.`
      throw new GlyphError('too-large', `${message} Sample or aggregate it first.`)
    }
    const { model, options } = this
    const { memo, sources } = this.#caches
    const buffers = packRows(model, table, options, memo)
    const { ranges, mask } = applyFilters(options.filters, model, table, sources, memo)

    const { selection } = options
    const { length } = (model.timeline.key && selection?.table) || table
    if (!selection?.rows.some((row) => row < length)) {
      return { buffers, table, ranges, flags: mask, hasSelection: false }
    }
    const [key, selectedKey] = [table, selection.table].map((each) => this.#keyColumn(each))
    const inputs = [selection.rows, table, key, selectedKey, mask] as const
    const flags = memo.get(table, 'flags', inputs, () => dimUnselected(...inputs))
    return { buffers, table, ranges, flags, hasSelection: true }
  }
}

/** The layout's box about its origin. It is open along an axis that shows no variable. */
function cutOf(layout: Layout): Box {
  const slack = CUT_SLACK * longestSide(layout)
  const halves = layout.box.map(([low, high], k) =>
    layout.axes[k] ? (high - low) / 2 + slack : HUGE,
  )
  const max = upright(halves, layout.zUp).map(Math.abs)
  return { min: max.map((half) => -half), max }
}
