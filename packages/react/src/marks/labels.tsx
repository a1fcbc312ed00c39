import { useFrame, useThree, type RootState } from '@react-three/fiber'
import { useContext, useLayoutEffect, useMemo } from 'react'
import { insetBy, toColor, type AnyRow, type LabelsOptions, type Rect } from '#core'
import { labelsMark, labelStages, type Frame } from '#three'
import { useTheme } from '../dom/theme.js'
import { useViewArea, viewSizeOf, type ViewArea } from '../dom/view-area.js'
import { useContribution } from '../field/contributions.js'
import { insetsOf } from '../field/insets.js'
import { useField, useScope } from '../field/scope.js'
import type { SpaceRegistry } from '../field/space-registry.js'
import { axisTextOf } from '../guides/axes/axis-text.js'
import { mountedGuidesOf } from '../guides/mounted-guides.js'
import { eyesOf } from '../view/eyes.js'
import { ViewContext } from '../view/view-context.js'

/** The props of `<Labels>`. Give the row type, as in `<Labels<Country>>`, to check names. */
export type LabelsProps<Row = AnyRow> = LabelsOptions<Row>

/**
 * Puts text beside the glyphs of the enclosing field, or with `by`, at the middle of each group.
 * Labels never overlap, so more of them appear as the view zooms in.
 */
export function Labels<Row = AnyRow>(props: LabelsProps<Row>): null {
  const { object, contributions, pointed } = useField('Labels')
  const { space } = useScope('Labels')
  useContribution(contributions, { mark: labelsMark(props), pointing: true })

  const invalidate = useThree((state) => state.invalidate)
  const area = useViewArea()
  const view = useContext(ViewContext)
  const { foreground, background } = useTheme()
  const paper = useMemo(
    () => ({ foreground: toColor(foreground), background: toColor(background) }),
    [foreground, background],
  )
  useFrame((state) => {
    const frames = framesOf(state, space, area, view?.plot.get())
    labelStages.set(object, { frames, paper, hovered: pointed.get()?.index })
  })
  useLayoutEffect(() => {
    const stores = [pointed, mountedGuidesOf(object).legends, axisTextOf(space.object)]
    const unsubscribes = stores.map((store) => store.subscribe(() => invalidate()))
    invalidate()
    return () => unsubscribes.forEach((unsubscribe) => unsubscribe())
  }, [object, space, pointed, invalidate, paper])
  return null
}

/** The pictures of a canvas, with the room that a space's guides leave in each. `plot` is a 2D view's. */
function framesOf(
  state: RootState,
  space: SpaceRegistry,
  area: ViewArea,
  plot?: Rect | null,
): Frame[] {
  const size = viewSizeOf(state)
  const { height } = size
  const legends = mountedGuidesOf(space.object).legends.get()
  const covered = [
    ...legends.map((legend) => area.rectOf(legend)),
    ...axisTextOf(space.object).get(),
  ]
  // Time controls lie along the bottom.
  const insets = { ...insetsOf(space.contributions.all, size), left: 0, right: 0, top: 0 }
  const eyes = eyesOf(state)
  return eyes.map(({ camera, left, width: share }) => {
    const width = share * size.width
    const whole = { x: width / 2, y: height / 2, width, height }
    return {
      camera,
      width,
      height,
      room: plot && eyes.length === 1 ? plot : insetBy(whole, insets),
      covered: covered.map((rect) => ({ ...rect, x: rect.x - left * size.width })),
    }
  })
}
