import { useState } from 'react'
import { isSphere, sameValue, type AnyRow, type SeedSphere, type StreamlinesOptions } from '#core'
import { streamlinesMark, whenReady } from '#three'
import { useContribution } from '../field/contributions.js'
import { useField } from '../field/scope.js'
import { SphereControl } from '../interaction/sphere-control.js'
import type { Ball } from '../interaction/sphere-layout.js'

/** The props of `<Streamlines>`. Give the row type, as in `<Streamlines<Wind>>`, to check names. */
export interface StreamlinesProps<Row = AnyRow> extends StreamlinesOptions<Row> {
  /**
   * Whether a sphere of seeds is drawn, with handles that move and resize it. It stays where the
   * user leaves it, until `seeds` has another centre or radius.
   * @default true
   */
  readonly handles?: boolean
  /** Gets the sphere of seeds when the user has moved or resized it. */
  readonly onSeedsChange?: (seeds: SeedSphere) => void
}

/**
 * Draws paths through the vectors of the enclosing field, in the field's colours. A line ends at
 * the boundary, at a zero and at a missing value.
 */
export function Streamlines<Row = AnyRow>(props: StreamlinesProps<Row>) {
  const { handles = true, onSeedsChange, ...options } = props
  const { object, contributions } = useField('Streamlines')
  const given = isSphere(options.seeds) ? options.seeds : undefined
  const start = given && { center: given.center, radius: given.radius }
  // During a drag, `traced` lags behind the sphere that is `drawn`.
  const [moved, setMoved] = useState<{ start?: Ball; drawn?: Ball; traced?: Ball }>({ start })
  if (!sameValue(moved.start, start)) setMoved({ start })

  const seeds = given ? { ...given, ...moved.traced } : options.seeds
  useContribution(contributions, { mark: streamlinesMark({ ...options, seeds }) })
  if (!given || !handles) return null

  const onMove = (drawn: Ball) => {
    setMoved((last) => ({ ...last, drawn }))
    // Each move would cancel the last one's tracing, so no line would show until the pointer rests.
    const catchUp = () =>
      setMoved((last) => (last.traced === last.drawn ? last : { ...last, traced: last.drawn }))
    void whenReady(object).then(catchUp)
  }
  const onRelease = (ball: Ball) => {
    setMoved((last) => ({ ...last, drawn: ball, traced: ball }))
    onSeedsChange?.({ ...given, ...ball })
  }
  return <SphereControl {...{ object, onMove, onRelease }} sphere={moved.drawn ?? given} />
}
