import { useThree } from '@react-three/fiber'
import { useEffect, useLayoutEffect, useState } from 'react'
import {
  AXES,
  axisMarks,
  checkChoice,
  describe,
  GlyphError,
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
import { useEyeCount } from '../../view/eyes.js'
import { plottedFieldsOf, useFieldValue, useLayout } from '../use-field-value.js'
import { useLabels } from './use-labels.js'
import { Walls, type WallPlan } from './walls.js'

/** The props of `<Axes>`. */
export interface AxesProps {
  /** The most ticks on an axis; or, for each of `x`, `y` and `z`, that or the values to mark. */
  ticks?: number | Partial<Record<Axis, AxisTicks>>
  /** For each of `x`, `y` and `z`, a function that writes a tick's label. */
  format?: Partial<Record<Axis, TickFormat>>
  /** Whether lines run from the ticks across the far walls. Default: true. */
  grid?: boolean
  /** Whether the far walls are outlined. Default: true. */
  box?: boolean
  /** How far the walls stand off the ends of the scales, in scene units. Default: half a glyph. */
  inset?: number
  /** A class for the SVG element that holds the labels, to set their font. */
  className?: string
}

/** The pixels that labels and titles need on each side of the box. */
const LABEL_ROOM = 40
const MOST_TICKS = 100
const NO_AXES: WallPlan = { axes: [], zUp: false, grid: false, box: false }

/** A box, grid, ticks and titles in data units, on the far sides of the enclosing field or space. */
export function Axes({ ticks, format, grid = true, box = true, inset, className }: AxesProps) {
  const { space } = useScope('Axes')
  checkAxes({ ticks, format, inset })
  const { object } = space
  const invalidate = useThree((state) => state.invalidate)
  const { ink } = useTheme()
  const layout = useLayout(object)
  const glyphSize = useFieldValue(object, () => largestGlyphOf(object))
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
  useLabelRoom(space)
  useLabels(object, walls, plan, { color: ink, className })

  useLayoutEffect(() => walls.build(plan), [walls, plan])
  useLayoutEffect(() => {
    walls.setColor(ink)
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

/** Asks the view for the same pixels round the box, however much of the canvas is left for it. */
function useLabelRoom({ contributions }: SpaceRegistry): void {
  const { width, height } = useThree((state) => state.size)
  const eyes = useEyeCount()
  const side = useContributed(contributions, (all) =>
    Math.min(
      (width - coveredOf(all, 'left') - coveredOf(all, 'right')) / eyes,
      height - coveredOf(all, 'top') - coveredOf(all, 'bottom'),
    ),
  )
  const share = side > 4 * LABEL_ROOM ? side / (side - 2 * LABEL_ROOM) - 1 : 1
  useContribution(contributions, { margin: Math.ceil(50 * share) / 50 })
}

function checkAxes({ ticks, format, inset }: AxesProps): void {
  const refuse = (message: string) => new GlyphError('invalid-argument', `<Axes>: ${message}`)
  const each = typeof ticks === 'object' && !Array.isArray(ticks)
  for (const asked of each ? Object.values(ticks ?? {}) : [ticks]) {
    const count = typeof asked === 'number' && Number.isInteger(asked) && asked >= 0
    if (asked === undefined || (count && asked <= MOST_TICKS) || (each && Array.isArray(asked)))
      continue
    const remedy = `Pass a whole number up to ${MOST_TICKS}, or values as in { x: [0, 5, 10] }.`
    throw refuse(`ticks is ${describe(asked)}. ${remedy}`)
  }
  for (const axis of Object.keys({
    ...(each && ticks),
    ...(typeof format === 'object' && format),
  })) {
    checkChoice('An axis of <Axes>', axis, AXES)
  }
  const writers = typeof format === 'object' ? Object.values(format ?? {}) : [format && null]
  if (writers.some((write) => write !== undefined && typeof write !== 'function')) {
    throw refuse(
      'format needs a function for each axis that it names, as in { x: (x) => `${x} km` }.',
    )
  }
  if (inset !== undefined && !(inset >= 0 && inset < Infinity)) {
    throw refuse(`inset is ${describe(inset)}. Pass a distance of 0 or more.`)
  }
}
