import type { TrailsOptions } from '#core'
import { trailsMark } from '#three'
import { useContribution } from '../field/contributions.js'
import { useField } from '../field/scope.js'

/** The props of `<Trails>`. */
export type TrailsProps = TrailsOptions

/**
 * Draws the path of each glyph of the enclosing field up to the time shown, fading with age. The
 * field needs a mapping to `time`, or a time series.
 */
export function Trails(props: TrailsProps): null {
  useContribution(useField('Trails').contributions, { mark: trailsMark(props) })
  return null
}
