import { useThree } from '@react-three/fiber'
import { useEffect, useLayoutEffect, useState } from 'react'
import { longestSide, upright, type Axis, type AxisTicks, type TickFormat } from '#core'
import type { GlyphObject, SpaceObject } from '#three'
import { useTheme } from '../../dom/theme.js'
import { useContributed, useContribution } from '../../field/contributions.js'
import { coveredOf } from '../../field/insets.js'
import { useScope } from '../../field/scope.js'
import type { SpaceRegistry } from '../../field/space-registry.js'
import { useObjectValue, useLayout } from '../../hooks/use-object-value.js'
import { useEyeCount } from '../../view/eyes.js'
import { useViewValue } from '../../view/use-view-value.js'
import { plottedFieldsOf } from '../plotted-fields.js'
import { AxesBox } from './axes-box.js'
import { checkAxes } from './check-axes.js'
import { PlotMask } from './plot-mask.js'
import { useLabels } from './use-labels.js'

/** The props of `<Axes>`. */
export interface AxesProps {
  /**
   * The most ticks on an axis; or, for each of `x`, `y` and `z`, that or the values to mark.
   * @default as many as suit the length of each axis
   */
  ticks?: number | Partial<Record<Axis, AxisTicks>>
  /**
   * For each of `x`, `y` and `z`, a function that writes a tick's label.
   * @default a short form of each number or date
   */
  format?: Partial<Record<Axis, TickFormat>>
  /**
   * Whether lines run from the ticks across the far walls.
   * @default true
   */
  grid?: boolean
  /**
   * Whether the far walls are outlined.
   * @default true
   */
  box?: boolean
  /**
   * How far the walls stand off the ends of the scales, in scene units.
   * @default half a glyph, and at most 8% of the box's longest side
   */
  inset?: number
  /** A class for the SVG element that holds the labels, to set their font. */
  className?: string
}

/** The pixels that are always left on each side of the box. A view adds what longer labels need. */
const LABEL_MARGIN = 40

/** A box, grid, ticks and titles in data units, on the far sides of the enclosing field or space. */
export function Axes({ ticks, format, grid = true, box = true, inset, className }: AxesProps) {
  const { space } = useScope('Axes')
  checkAxes({ ticks, format, inset })
  const { object } = space
  const invalidate = useThree((state) => state.invalidate)
  const { foreground, background } = useTheme()
  const layout = useLayout(object)
  const glyphSize = useObjectValue(object, () => largestGlyphOf(object))
  const isChart = useViewValue((view) => view.plot) !== undefined
  const [axesBox] = useState(() => new AxesBox())
  const offerRoom = useLabels(space, axesBox, { color: foreground, background, className })
  useLabelMargin(space)

  // While rendering, the space still has its old scales, whose values a new `format` may not suit.
  useEffect(() => {
    const { layout } = object.space
    const standOff = inset ?? Math.min(glyphSize / 2, 0.08 * longestSide(layout))
    axesBox.setSource({ layout, standOff, ticks, format, grid, box })
    offerRoom()
    invalidate()
  }, [object, layout, glyphSize, inset, ticks, format, grid, box, axesBox, offerRoom, invalidate])

  useLayoutEffect(() => {
    axesBox.walls.setColor(foreground)
    invalidate()
  })
  useLayoutEffect(
    () => () => {
      axesBox.dispose()
      invalidate()
    },
    [axesBox, invalidate],
  )
  return (
    <>
      <primitive object={axesBox} position={upright(layout.origin, layout.zUp)} />
      {isChart && <PlotMask axesBox={axesBox} space={space} />}
    </>
  )
}

function largestGlyphOf(object: GlyphObject | SpaceObject): number {
  const states = plottedFieldsOf(object).map(({ state }) => state)
  return Math.max(
    0,
    ...states.map(({ model, buffers }) => (model.shown.has('size') ? buffers.glyphSize : 0)),
  )
}

/** Asks the view for a margin of `LABEL_MARGIN` pixels, as a fraction of the uncovered canvas. */
function useLabelMargin({ contributions }: SpaceRegistry): void {
  const { width, height } = useThree((state) => state.size)
  const eyes = useEyeCount()
  const side = useContributed(contributions, (all) =>
    Math.min(
      (width - coveredOf(all, 'left') - coveredOf(all, 'right')) / eyes,
      height - coveredOf(all, 'top') - coveredOf(all, 'bottom'),
    ),
  )
  const margin = side > 4 * LABEL_MARGIN ? side / (side - 2 * LABEL_MARGIN) - 1 : 1
  useContribution(contributions, { margin: Math.ceil(50 * margin) / 50 })
}
