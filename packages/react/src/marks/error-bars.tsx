import type { AnyRow, ErrorBarsOptions } from '#core'
import { errorBarsMark } from '#three'
import { useContribution } from '../field/contributions.js'
import { useField } from '../field/scope.js'

/** The props of `<ErrorBars>`. Give the row type, as in `<ErrorBars<Trial>>`, to check names. */
export type ErrorBarsProps<Row = AnyRow> = ErrorBarsOptions<Row>

/**
 * Draws an interval through each glyph of the enclosing field, along one or more axes. An inferred
 * domain widens to hold the bars.
 */
export function ErrorBars<Row = AnyRow>(props: ErrorBarsProps<Row>): null {
  useContribution(useField('ErrorBars').contributions, { mark: errorBarsMark(props) })
  return null
}
