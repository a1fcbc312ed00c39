import { useThree } from '@react-three/fiber'
import { useLayoutEffect, useRef, useState, type CSSProperties, type ReactNode } from 'react'
import { Overlay } from '../../dom/overlay.js'
import { useTheme } from '../../dom/theme.js'
import {
  useContributed,
  useContribution,
  type CanvasSide,
  type Contributions,
} from '../../field/contributions.js'
import { coveredOf } from '../../field/insets.js'
import { ownerOf, useScope } from '../../field/scope.js'
import { useObjectValue } from '../../hooks/use-object-value.js'
import { useEyeCount } from '../../view/eyes.js'
import { GUIDE_WIDTH, Panel, type PanelProps } from './panel.js'

/** The pixels between the legend and the canvas's edge. */
const EDGE = 8

interface OverlaidLegendProps extends Omit<PanelProps, 'owner' | 'placement' | 'guideWidth'> {
  position: string
  guideWidth?: number
}

/** A legend over the canvas: a column in a corner, or if that is narrow, a band along an edge. */
export function OverlaidLegend({ position, guideWidth, ...panel }: OverlaidLegendProps) {
  const scope = useScope('Legend')
  const { object, contributions } = scope.space
  const { width, height } = useThree((state) => state.size)
  const { foreground, background } = useTheme()
  const band = useEyeCount() > 1 || width < 440 || width < height
  const [asked, horizontal] = position.split('-') as ['top' | 'bottom', 'left' | 'right']
  // The bottom of the canvas is left for time controls.
  const timed = useObjectValue(object, () => object.times.length > 1)
  const vertical = band && timed ? 'top' : asked
  const coveredBottom = useContributed(contributions, (all) =>
    band ? 0 : coveredOf(all, 'bottom'),
  )
  const halfWidth = Math.floor((width - 2 * EDGE - 32) / 2)
  const defaultGuideWidth =
    band && halfWidth >= 130
      ? Math.min(GUIDE_WIDTH, halfWidth)
      : Math.max(140, Math.min(GUIDE_WIDTH, Math.round(width / 4)))
  const style = {
    position: 'absolute',
    display: 'flex',
    [vertical]: vertical === 'top' ? EDGE : EDGE + coveredBottom,
    [horizontal]: EDGE,
    width: band ? `calc(100% - ${2 * EDGE}px)` : undefined,
    maxHeight: band ? '42%' : `calc(100% - ${2 * EDGE + coveredBottom}px)`,
    '--glyphfield-ink': foreground,
    '--glyphfield-paper': background,
  } as const
  return (
    <Overlay>
      <CoveringBox contributions={contributions} side={band ? vertical : horizontal} style={style}>
        <Panel
          {...panel}
          owner={ownerOf(scope).object}
          placement={band ? 'band' : 'side'}
          guideWidth={guideWidth ?? defaultGuideWidth}
        />
      </CoveringBox>
    </Overlay>
  )
}

interface CoveringBoxProps {
  contributions: Contributions
  side: CanvasSide
  style: CSSProperties
  children: ReactNode
}

/** Asks the view to keep the glyphs out from under its content. */
function CoveringBox({ contributions, side, style, children }: CoveringBoxProps) {
  const box = useRef<HTMLDivElement>(null)
  const [covered, setCovered] = useState(0)
  useContribution(contributions, { covers: { [side]: covered } })
  useLayoutEffect(() => {
    const element = box.current
    if (!element) return undefined
    const measure = () => {
      const size = side === 'top' || side === 'bottom' ? element.offsetHeight : element.offsetWidth
      // A line of notes that comes and goes must not move the picture.
      setCovered((last) => (size > 0 && Math.abs(last - size) < 48 ? last : size))
    }
    const observer = new ResizeObserver(measure)
    observer.observe(element)
    return () => observer.disconnect()
  }, [side])
  return (
    <div ref={box} style={style}>
      {children}
    </div>
  )
}
