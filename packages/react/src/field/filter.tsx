import { rowFilter, type AnyRow, type FilterSpec } from '#core'
import { useContribution } from './contributions.js'
import { useField } from './scope.js'

/** The props of `<Filter>`. */
export type FilterProps<Row = AnyRow> = FilterSpec<Row>

/**
 * Keeps some rows of the enclosing field. A row is drawn if it passes every filter. No scale
 * changes, so the glyphs that stay keep their place and colour.
 */
export function Filter<Row = AnyRow>(props: FilterProps<Row>): null {
  useContribution(useField('Filter').contributions, { filters: [rowFilter(props)] })
  return null
}
