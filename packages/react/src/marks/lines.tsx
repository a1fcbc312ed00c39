import type { AnyRow, LinesOptions } from '#core'
import { linesMark } from '#three'
import { useContribution } from '../field/contributions.js'
import { useField } from '../field/scope.js'

/** The props of `<Lines>`. Give the row type, as in `<Lines<Stop>>`, to check names. */
export type LinesProps<Row = AnyRow> = LinesOptions<Row>

/**
 * Joins the rows of the enclosing field into lines. A missing position or a filtered row leaves a
 * gap, and a row that is joined to nothing shows as a dot.
 */
export function Lines<Row = AnyRow>(props: LinesProps<Row>): null {
  useContribution(useField('Lines').contributions, { mark: linesMark(props) })
  return null
}
