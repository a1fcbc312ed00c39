import { withOwnArrays } from '../cache/equality.js'
import type { Memo } from '../cache/memo.js'
import type { ColorInput } from '../color/color.js'
import { toColor } from '../color/to-color.js'
import type { Box, Display } from '../display/display.js'
import { checkNumber } from '../errors/checks.js'
import type { Problem } from '../errors/problem.js'
import type { PackedField } from '../field/packed-field.js'
import { APPEARANCE_CHANNELS, type Channel } from '../mappings/channels.js'
import type { Source } from '../mappings/mapping-spec.js'
import type { TableOnAxis } from '../space/share.js'
import type { Column } from '../table/column.js'
import type { Table } from '../table/table.js'
import type { Moment } from '../time/timeline.js'

/** The channels that shape, size and turn a glyph. */
export const GLYPH_CHANNELS: readonly Channel[] = [
  ...APPEARANCE_CHANNELS.filter((channel) => channel !== 'color' && channel !== 'opacity'),
  'direction',
  'tensor',
]

/** What every mark takes. */
export interface MarkOptions {
  /**
   * One colour for the whole mark.
   * @default the field's colours
   */
  readonly color?: ColorInput
  /**
   * One opacity for the whole mark, from 0 to 1.
   * @default the field's opacity
   */
  readonly opacity?: number
}

/** What a mark may use before its field has scales. */
export interface MarkSources {
  /** The mark's own, kept from one update to the next. */
  readonly memo: Memo
  /** The column that one of the mark's options stands for. `option` names it in errors. */
  read(table: Table, option: string, source: Source): Column
}

/** What a mark may use while it packs. */
export interface MarkContext extends MarkSources {
  /** The field, for its model's scales and for the rows of other time steps. */
  readonly field: PackedField
}

/** What a mark had packed, and how far its display was from one keyframe to the other. */
export interface MarkMoment<Packed> {
  readonly display: Display
  readonly packed: Packed
  readonly mix: number
}

/**
 * One way to draw a field's rows. The field packs positions, colours, filters, selection and time
 * into a display. `Packed` is whatever else the mark needs in order to draw that.
 */
export interface MarkType<Options extends MarkOptions = MarkOptions, Packed = unknown> {
  readonly name: string
  /** The channels that it draws, besides position, colour and opacity. No other can hide its rows. */
  readonly channels: readonly Channel[]
  /** Whether it belongs to the glyphs, so that a filter's `spacing` thins it with them. */
  readonly followsGlyphs?: boolean
  /** Whether it never draws in the colour that the field has for missing values by default. */
  readonly omitsMissingColor?: boolean
  /** More columns for the domain of an axis to span. */
  spans?(on: TableOnAxis, options: Options, sources: MarkSources): Column[]
  /** How far back from the time shown it draws. The steps of a series are loaded that far. */
  looksBack?(options: Options): number
  /**
   * It runs on every update, so work for each row belongs in `context.memo`. It may throw. `moments`
   * are the time steps of the display's keyframes.
   */
  pack(display: Display, options: Options, context: MarkContext, moments: readonly Moment[]): Packed
  /** What to draw during a transition. `display` is the result of `blendDisplays`. */
  blend(display: Display, before: MarkMoment<Packed>, after: MarkMoment<Packed>): Packed
  /** The box round all that it draws, relative to the display's origin. */
  bounds(display: Display, packed: Packed): Box
  /** The flaws that its options find in a table, for the field's report. */
  problems?(table: Table, options: Options, context: MarkContext): Problem[]
  /** A test for the rows that it never draws, if there are any, for the report's count. */
  leavesOut?(table: Table, options: Options, context: MarkContext): RowTest | undefined
}

type RowTest = (row: number) => boolean

/** A kind of mark with its options. Two that mean the same are equal by value. */
export interface MarkSpec {
  readonly type: MarkType
  readonly options: MarkOptions
  /** Set in a field that draws no glyphs, where nothing shows the channels that shape them. */
  readonly withoutGlyphs?: boolean
}

/** Pairs a kind of mark with its options, and throws if those that every mark takes are wrong. */
export function markSpec<Options extends MarkOptions, Packed>(
  type: MarkType<Options, Packed>,
  options: Options,
): MarkSpec {
  if (options.color !== undefined) toColor(options.color)
  if (options.opacity !== undefined) checkNumber(`${type.name}: opacity`, options.opacity, 0, 1)
  return { type, options: withOwnArrays(options) }
}
