import type { DropLinesOptions } from '#core'
import { dropLinesMark } from '#three'
import { useContribution } from '../field/contributions.js'
import { useField } from '../field/scope.js'

/** The props of `<DropLines>`. */
export type DropLinesProps = DropLinesOptions

/**
 * Draws a line from each glyph of the enclosing field along one axis, to a value or to the floor of
 * the box. That shows depth in a still picture.
 */
export function DropLines(props: DropLinesProps): null {
  useContribution(useField('DropLines').contributions, { mark: dropLinesMark(props) })
  return null
}
