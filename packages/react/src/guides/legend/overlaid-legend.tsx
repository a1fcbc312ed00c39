import { useContext, useLayoutEffect, useState } from 'react'
import { Overlay } from '../../dom/overlay.js'
import { useTheme } from '../../dom/theme.js'
import { useViewSize } from '../../dom/view-area.js'
import { useContributed, useContribution } from '../../field/contributions.js'
import { coveredOf } from '../../field/insets.js'
import { ownerOf, useScope } from '../../field/scope.js'
import { addToList } from '../../hooks/store.js'
import { useObjectValue } from '../../hooks/use-object-value.js'
import { useEyeCount } from '../../view/eyes.js'
import { useViewValue } from '../../view/use-view-value.js'
import { ViewContext } from '../../view/view-context.js'
import { bestArrangement, MeasuredBox, NO_SIZES, type Arrangement } from './arrangement.js'
import { GUIDE_WIDTH, Panel, type PanelProps } from './panel.js'

/** The pixels between the legend and the canvas's edge. */
const EDGE = 8

interface OverlaidLegendProps extends Omit<PanelProps, 'owner' | 'placement' | 'guideWidth'> {
  position: string
  guideWidth?: number
}

/**
 * A legend over the canvas: a column in a corner, or a band along an edge if the canvas is narrow or
 * that leaves a larger picture. It asks the view to keep the glyphs out from under it.
 */
export function OverlaidLegend({ position, guideWidth, ...panel }: OverlaidLegendProps) {
  const scope = useScope('Legend')
  const { object, contributions } = scope.space
  const { width, height } = useViewSize()
  const { foreground, background } = useTheme()
  const narrow = useEyeCount() > 1 || width < 440 || width < height
  const [asked, horizontal] = position.split('-') as ['top' | 'bottom', 'left' | 'right']
  // The bottom of the canvas is left for time controls.
  const timed = useObjectValue(object, () => object.times.length > 1)
  const vertical = narrow && timed ? 'top' : asked
  const [sizes, setSizes] = useState(NO_SIZES)
  const pictureRatio = useViewValue((view) => view.pictureRatio)
  const alone = useIsOnlyLegend()
  const belowPicture = useContributed(contributions, (all) =>
    vertical === 'top' ? coveredOf(all, 'bottom') : 0,
  )

  let arrangement: Arrangement = narrow ? 'band' : 'beside'
  if (!narrow && pictureRatio && alone && !(timed && vertical === 'bottom')) {
    arrangement = bestArrangement(sizes, { width, height: height - belowPicture }, pictureRatio)
  }
  const band = arrangement === 'band'
  useContribution(contributions, {
    covers:
      arrangement === 'beside'
        ? { [horizontal]: sizes.columnWidth }
        : { [vertical]: band ? sizes.bandHeight : sizes.columnHeight },
  })
  const coveredBottom = useContributed(contributions, (all) =>
    band || (arrangement !== 'beside' && vertical === 'bottom') ? 0 : coveredOf(all, 'bottom'),
  )
  const halfWidth = Math.floor((width - 2 * EDGE - 32) / 2)
  const defaultGuideWidth =
    narrow && halfWidth >= 130
      ? Math.min(GUIDE_WIDTH, halfWidth)
      : Math.max(140, Math.min(GUIDE_WIDTH, Math.round(width / 4)))
  const style = {
    position: 'absolute',
    display: 'flex',
    [vertical]: vertical === 'top' ? EDGE : EDGE + coveredBottom,
    [horizontal]: EDGE,
    width: narrow ? `calc(100% - ${2 * EDGE}px)` : undefined,
    maxWidth: `calc(100% - ${2 * EDGE}px)`,
    maxHeight: band ? '42%' : `calc(100% - ${2 * EDGE + coveredBottom}px)`,
    '--glyphfield-ink': foreground,
    '--glyphfield-paper': background,
  } as const
  return (
    <Overlay>
      <MeasuredBox onSizes={setSizes} canvasWidth={width} style={style}>
        <Panel
          {...panel}
          owner={ownerOf(scope).object}
          placement={band ? 'band' : 'side'}
          guideWidth={guideWidth ?? defaultGuideWidth}
        />
      </MeasuredBox>
    </Overlay>
  )
}

/** Two legends in one view stay in their corners, since a band could run into the other. */
function useIsOnlyLegend(): boolean {
  const view = useContext(ViewContext)
  useLayoutEffect(() => (view ? addToList(view.legends, {}) : undefined), [view])
  return useViewValue((view) => view.legends)?.length === 1
}
