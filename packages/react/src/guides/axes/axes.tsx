import { useThree } from '@react-three/fiber'
import { useEffect, useLayoutEffect, useState } from 'react'
import {
  axisMarks,
  longestSide,
  sameValue,
  upright,
  type Axis,
  type AxisTicks,
  type TickFormat,
} from '#core'
import type { GlyphObject, SpaceObject } from '#three'
import { useTheme } from '../../dom/theme.js'
import { useContributed, useContribution } from '../../field/contributions.js'
import { coveredOf } from '../../field/insets.js'
import { useScope } from '../../field/scope.js'
import type { SpaceRegistry } from '../../field/space-registry.js'
import { useObjectValue, useLayout } from '../../hooks/use-object-value.js'
import { useEyeCount } from '../../view/eyes.js'
import { plottedFieldsOf } from '../plotted-fields.js'
import { checkAxes } from './check-axes.js'
import { useLabels } from './use-labels.js'
import { Walls, type AxesPlan } from './walls.js'

/** The props of `<Axes>`. */
export interface AxesProps {
  /** The most ticks on an axis; or, for each of `x`, `y` and `z`, that or the values to mark. */
  ticks?: number | Partial<Record<Axis, AxisTicks>>
  /** For each of `x`, `y` and `z`, a function that writes a tick's label. */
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
   * @default half a glyph
   */
  inset?: number
  /** A class for the SVG element that holds the labels, to set their font. */
  className?: string
}

/** The pixels that labels and titles need on each side of the box. */
const LABEL_MARGIN = 40
const NO_AXES: AxesPlan = { axes: [], zUp: false, grid: false, box: false }

/** A box, grid, ticks and titles in data units, on the far sides of the enclosing field or space. */
export function Axes({ ticks, format, grid = true, box = true, inset, className }: AxesProps) {
  const { space } = useScope('Axes')
  checkAxes({ ticks, format, inset })
  const { object } = space
  const invalidate = useThree((state) => state.invalidate)
  const { foreground } = useTheme()
  const layout = useLayout(object)
  const glyphSize = useObjectValue(object, () => largestGlyphOf(object))
  const [walls] = useState(() => new Walls())
  const [plan, setPlan] = useState(NO_AXES)

  // While rendering, the space still has its old scales, whose values a new `format` may not suit.
  useEffect(() => {
    const { layout } = object.space
    const { zUp } = layout
    const standOff = inset ?? Math.min(glyphSize / 2, 0.08 * longestSide(layout))
    const next = { axes: axisMarks(layout, standOff, { ticks, format }), zUp, grid, box }
    setPlan((last) => (sameValue(last, next) ? last : next))
  }, [object, layout, glyphSize, inset, ticks, format, grid, box])
  useLabelMargin(space)
  useLabels(object, walls, plan, { color: foreground, className })

  useLayoutEffect(() => walls.build(plan), [walls, plan])
  useLayoutEffect(() => {
    walls.setColor(foreground)
    invalidate()
  })
  useLayoutEffect(
    () => () => {
      walls.dispose()
      invalidate()
    },
    [walls, invalidate],
  )
  return <primitive object={walls} position={upright(layout.origin, layout.zUp)} />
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
