import { boundsOf, boxOf } from '../../display/bounds.js'
import { keyframesOf } from '../../display/display.js'
import { describe } from '../../errors/describe.js'
import { GlyphError } from '../../errors/glyph-error.js'
import { rowCount } from '../../errors/problem.js'
import type { Source } from '../../mappings/mapping-spec.js'
import { sourceName } from '../../mappings/source.js'
import { extentOf } from '../../table/extent.js'
import type { AnyRow, Table } from '../../table/table.js'
import type { MarkContext, MarkOptions, MarkType } from '../mark.js'
import { joinRows, ranksOf, type Joining } from './join-rows.js'
import { fadePaths, newItemsOf, settledPathOf, type PackedPath } from '../path.js'

/** How a field's rows are joined into lines. */
export interface LinesOptions<Row = AnyRow> extends MarkOptions {
  /**
   * The variable whose values tell the lines apart, in any form that a mapping's `from` takes.
   * @default all rows form one line
   */
  readonly by?: Source<Row>
  /**
   * The variable that each line's rows are sorted by.
   * @default the order of the table
   */
  readonly order?: Source<Row>
  /**
   * The width in CSS pixels.
   * @default 1.5
   */
  readonly width?: number
  /**
   * Whether each line's last row is joined to its first.
   * @default false
   */
  readonly closed?: boolean
}

export const DEFAULT_LINE_WIDTH = 1.5

/** Joins rows into lines. */
export const LINES: MarkType<LinesOptions, PackedPath> = {
  name: 'Lines',
  channels: [],
  pack(display, options, context) {
    const { count, to } = display
    const keyframes = keyframesOf(display)
    const joinings = keyframes.map(({ table }) => joiningOf(table, options, context))
    const key = [count, joinings, keyframes.map(({ rows, buffers }) => rows ?? buffers.count)]
    return context.memo.get(to.table ?? context.memo, 'path', key, () => {
      const [first, second] = keyframes.map((each, k) => joinRows(each, count, joinings[k]))
      return second ? fadePaths(first, second, count) : { path: first, fades: false }
    })
  },
  blend: (display, before, after) =>
    fadePaths(settledPathOf(before), settledPathOf(after), display.count, newItemsOf(display)),
  bounds: (display) => boxOf(boundsOf(display)),
  problems(table, options, context) {
    const { order } = joiningOf(table, options, context)
    const count = order ? extentOf(order).missing : 0
    const label = sourceName(options.order, table) ?? 'order'
    const message = `${describe(label)}: ${rowCount(count)} with no place in the order, left out of the lines.`
    return count > 0 ? [{ code: 'missing-order', label, count, hidden: true, message }] : []
  },
  leavesOut(table, options, context) {
    const { order } = joiningOf(table, options, context)
    if (!order || extentOf(order).missing === 0) return undefined
    return (row) => !Number.isFinite(order.values[row])
  },
}

function joiningOf(table: Table | undefined, options: LinesOptions, context: MarkContext): Joining {
  const read = (option: 'by' | 'order') => {
    const source = options[option]
    if (source === undefined || !table) return undefined
    const column = context.read(table, option, source)
    if (column.type === 'object' || (option === 'order' && column.type === 'vector')) {
      const found = `Lines: ${option} has ${column.type}s, and needs one value for each row.`
      throw new GlyphError('wrong-column-type', `${found} Pass an accessor that gives one.`)
    }
    return column
  }
  const order = read('order')
  return { by: read('by'), order: order && ranksOf(order), closed: options.closed ?? false }
}
