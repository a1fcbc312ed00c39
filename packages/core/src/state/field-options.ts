import { checkNotNegative, checkNumber, refusal } from '../errors/checks.js'
import type { RowFilter } from '../field/filters.js'
import type { MappingSpec } from '../mappings/mapping-spec.js'
import type { MarkSpec } from '../marks/mark.js'
import type { ShapeFamily } from '../shapes/family.js'
import { checkLevels } from '../shapes/options.js'
import { checkSpaceOptions, type SpaceOptions } from '../space/options.js'
import type { GlyphData } from '../table/data.js'
import type { AnyRow } from '../table/table.js'

/** What a field shows, and how. */
export interface FieldOptions<Row = AnyRow> extends SpaceOptions {
  /** Rows, an object of columns, a table, an Arrow table or a time series. It is never changed. */
  readonly data?: GlyphData
  /**
   * Which variable each channel shows.
   * @default those that the data's file brought, if any
   */
  readonly mappings?: readonly MappingSpec<Row>[]
  /**
   * Whether a field with no mappings of its own leaves those of its file unused too.
   * @default false
   */
  readonly ignoreFileMappings?: boolean
  /** Made with `rowFilter`. A row is drawn if it passes all of them. */
  readonly filters?: readonly RowFilter[]
  /**
   * The family that the `shape` channel runs through.
   * @default one that suits the mappings
   */
  readonly shape?: ShapeFamily
  /** The place in the family, from 0 to 1, of glyphs whose `shape` is not mapped. */
  readonly shapeValue?: number
  /**
   * The width of the largest glyph in scene units.
   * @default one that follows the density of the data
   */
  readonly glyphSize?: number
  /**
   * Makes the field a setting for the others in its space, such as a map. It widens no domain, is
   * cut at the box, and is left out of picks, the legend and the spoken summary.
   * @default false
   */
  readonly backdrop?: boolean
  /** The indices of the selected rows. If there are any, the other rows are dimmed. */
  readonly selected?: readonly number[]
  /** @internal Whether, while `selected` stays the same, its rows follow their keys into new data. */
  readonly followsKeys?: boolean
}

/** A field's options, with all of its marks, the glyphs included. */
export interface FieldSettings extends FieldOptions {
  readonly marks: readonly MarkSpec[]
}

export function checkFieldOptions(options: FieldOptions): void {
  const { glyphSize, shapeValue, selected } = options
  checkSpaceOptions(options)
  checkNotNegative('glyphSize', glyphSize)
  if (options.shape) checkLevels('The shape', options.shape.levels)
  if (shapeValue !== undefined) checkNumber("The shape's value", shapeValue, 0, 1)
  if (options.filters?.some((filter) => !filter.spec)) {
    throw refusal('filters', options.filters, 'the results of rowFilter')
  }
  if (selected != null && !(Array.isArray(selected) && selected.every(Number.isInteger))) {
    throw refusal('selected', selected, 'an array of row indices')
  }
}
