import { boundsOf, boxOf } from '../../display/bounds.js'
import { keyframesOf, type Display } from '../../display/display.js'
import { glyphTestInputs } from '../../display/drawn-rows.js'
import { describe } from '../../errors/describe.js'
import { GlyphError } from '../../errors/glyph-error.js'
import { rowCount } from '../../errors/problem.js'
import type { Source } from '../../mappings/mapping-spec.js'
import { sourceName } from '../../mappings/source.js'
import { quantitiesOf } from '../../table/coerce.js'
import { extentOf } from '../../table/extent.js'
import type { AnyRow, Table } from '../../table/table.js'
import { GLYPH_CHANNELS, type MarkContext, type MarkOptions, type MarkType } from '../mark.js'
import { rowCandidates, type Candidates, type LabelColumns } from './candidates.js'
import { groupCandidates, type Groups } from './groups.js'

/** Which text goes beside a field's glyphs, and how it looks. Give `from`, `by` or both. */
export interface LabelsOptions<Row = AnyRow> extends MarkOptions {
  /** The text of each row, in any form that a mapping's `from` takes. A row without one has no label. */
  readonly from?: Source<Row>
  /** Gives one label to each group of rows with the same value, at the group's middle. */
  readonly by?: Source<Row>
  /**
   * A number or a date for each row. Where labels compete for room, the higher one wins.
   * @default the size of the glyph or the group, and then the order of the table
   */
  readonly priority?: Source<Row>
  /**
   * The most labels that show at once, up to 1000.
   * @default as many as leave the picture uncluttered
   */
  readonly max?: number
  /**
   * The size of the text in CSS pixels.
   * @default 12, or 14 with `by`
   */
  readonly fontSize?: number
  /**
   * A CSS font family. Any web font must be one that the page loads itself.
   * @default "system-ui, sans-serif"
   */
  readonly fontFamily?: string
  /**
   * The colour of the text.
   * @default one that stands out from the background; for a group of one colour, a shade of that
   */
  readonly color?: MarkOptions['color']
  /**
   * The opacity of the text, from 0 to 1.
   * @default 1
   */
  readonly opacity?: number
}

export interface PackedLabels {
  readonly columns: readonly LabelColumns[]
  readonly candidates: Candidates
  /** Set if the candidates are groups, and not the items of the field's display. */
  readonly groups?: Groups
}

/** Text beside glyphs, or at the middle of groups. */
export const LABELS: MarkType<LabelsOptions, PackedLabels> = {
  name: 'Labels',
  // A label needs its glyph's size to keep clear of it, and is hidden if any channel hides the
  // glyph.
  channels: GLYPH_CHANNELS,
  pack(display, options, context) {
    const keyframes = keyframesOf(display)
    const columns = keyframes.flatMap(({ table }) =>
      table ? [columnsOf(table, options, context)] : [],
    )
    const groupInputs = options.by !== undefined && [
      display.cut,
      display.origin,
      keyframes.map(({ buffers }) => [buffers.color, buffers.palette]),
    ]
    const key = [display.count, columns, keyframes.map(glyphTestInputs), groupInputs]
    return context.memo.get(context.memo, 'candidates', key, () => packLabels(display, columns))
  },
  blend: (display, _before, after) => packLabels(display, after.packed.columns),
  bounds: (display) => boxOf(boundsOf(display)),
  problems(table, options, context) {
    const { text, priority } = columnsOf(table, options, context)
    const flaws = [
      [options.from ?? options.by, text.invalid, 'text', 'not labelled'],
      [options.priority, priority?.invalid ?? 0, 'priority', 'labelled last'],
    ] as const
    return flaws.flatMap(([source, count, name, outcome]) => {
      const label = sourceName(source, table) ?? name
      const message = `${describe(label)}: ${rowCount(count)} with a value of another kind than the rest, ${outcome}.`
      return count > 0 ? [{ code: 'invalid', label, count, message }] : []
    })
  },
}

function packLabels(display: Display, columns: readonly LabelColumns[]): PackedLabels {
  const groups = columns.at(0)?.by && groupCandidates(display, columns)
  return { columns, groups, candidates: groups?.candidates ?? rowCandidates(display, columns) }
}

function columnsOf(table: Table, options: LabelsOptions, context: MarkContext): LabelColumns {
  const refuse = (found: string) =>
    new GlyphError('wrong-column-type', `Labels: ${found} Pass an accessor that gives one.`)
  const read = (option: 'from' | 'by' | 'priority') => {
    const source = options[option]
    const column = source === undefined ? undefined : context.read(table, option, source)
    if (column?.type === 'object' || (option === 'priority' && column?.type === 'vector')) {
      throw refuse(`${option} has ${column.type}s, and needs one value for each row.`)
    }
    return column
  }
  const [by, given] = [read('by'), read('priority')]
  const text = read('from') ?? by
  if (!text) {
    const remedy = 'Give from, the text of each row, or by, the variable that groups the rows.'
    throw new GlyphError('invalid-argument', `Labels: there is no text to show. ${remedy}`)
  }
  const priority = given && quantitiesOf(given)
  if (
    given?.type === 'category' &&
    priority?.invalid &&
    extentOf(priority).missing === table.length
  ) {
    throw refuse('priority has text, and needs a number or a date for each row.')
  }
  return { table, text, by, priority }
}
