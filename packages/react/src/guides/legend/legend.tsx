import { useThree } from '@react-three/fiber'
import { useLayoutEffect, useRef, useState, type CSSProperties, type ReactNode } from 'react'
import { CHANNELS, checkChoice, checkNumber, type Channel } from '#core'
import type { GlyphObject, SpaceObject } from '#three'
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
import { useEyeCount } from '../../view/eyes.js'
import { useFieldValue } from '../use-field-value.js'
import { Panel } from './panel.js'
import { checkHidden, type HiddenProps } from './use-hidden.js'

const POSITIONS = ['top-right', 'top-left', 'bottom-right', 'bottom-left'] as const

/** The props of `<Legend>`. */
export interface LegendProps<Row = unknown> extends HiddenProps {
  /** For a legend outside the canvas: what the `ref` of a field or a space got, or `null` until it has. */
  field?: GlyphObject<Row> | SpaceObject | null
  /** The corner of the canvas, for a legend inside a field or a space. Default: `"top-right"`. */
  position?: 'top-right' | 'top-left' | 'bottom-right' | 'bottom-left'
  /** The channels to explain. Default: all that show a variable. */
  channels?: readonly Channel[]
  /** Whether a click on a category hides or shows its rows. Default: true. */
  toggle?: boolean
  /** The width of each guide, in CSS pixels. Default: 216, and less on a narrow canvas. */
  guideWidth?: number
  className?: string
  style?: CSSProperties
}

const GUIDE_WIDTH = 216
/** The pixels between the legend and the canvas's edge. */
const EDGE = 8

/**
 * A guide for every mapped channel, from the scales that drew the rows. Inside a field or a space it
 * lies over the canvas. With `field` it is an ordinary element, for anywhere outside the canvas.
 */
export function Legend<Row = unknown>(props: LegendProps<Row>) {
  const {
    field,
    position = 'top-right',
    channels,
    toggle = true,
    guideWidth,
    className,
    style,
  } = props
  checkChoice("Legend's position", position, POSITIONS)
  for (const channel of channels ?? []) checkChoice("Legend's channel", channel, CHANNELS)
  if (guideWidth !== undefined) checkNumber("Legend's guideWidth", guideWidth, 100, 2000)
  const { hidden, defaultHidden, onHiddenChange } = props
  checkHidden(hidden)
  checkHidden(defaultHidden)
  const common = { channels, toggle, hidden, defaultHidden, onHiddenChange, className, style }
  if (!('field' in props))
    return <LegendOver {...common} position={position} guideWidth={guideWidth} />
  if (!field) return null
  return (
    <Panel
      key={field.id}
      {...common}
      subject={field as GlyphObject | SpaceObject}
      guideWidth={guideWidth ?? GUIDE_WIDTH}
    />
  )
}

type OverProps = Omit<LegendProps, 'field'> & { toggle: boolean; position: string }

/** A column in a corner, or on a narrow canvas a band along the top or the bottom. */
function LegendOver({ position, guideWidth, ...panel }: OverProps) {
  const scope = useScope('Legend')
  const { object, contributions } = scope.space
  const { width, height } = useThree((state) => state.size)
  const { ink, paper } = useTheme()
  const band = useEyeCount() > 1 || width < 440 || width < height
  const [asked, horizontal] = position.split('-') as ['top' | 'bottom', 'left' | 'right']
  // The foot of the canvas is for time controls.
  const timed = useFieldValue(object, () => object.times.length > 1)
  const vertical = band && timed ? 'top' : asked
  const foot = useContributed(contributions, (all) => (band ? 0 : coveredOf(all, 'bottom')))
  const paired = Math.floor((width - 2 * EDGE - 32) / 2)
  const usual =
    band && paired >= 130
      ? Math.min(GUIDE_WIDTH, paired)
      : Math.max(140, Math.min(GUIDE_WIDTH, Math.round(width / 4)))
  const style = {
    position: 'absolute',
    display: 'flex',
    [vertical]: vertical === 'top' ? EDGE : EDGE + foot,
    [horizontal]: EDGE,
    width: band ? `calc(100% - ${2 * EDGE}px)` : undefined,
    maxHeight: band ? '42%' : `calc(100% - ${2 * EDGE + foot}px)`,
    '--glyphfield-ink': ink,
    '--glyphfield-paper': paper,
  } as const
  return (
    <Overlay>
      <Dock contributions={contributions} side={band ? vertical : horizontal} style={style}>
        <Panel
          {...panel}
          subject={ownerOf(scope).object}
          over={band ? 'band' : 'side'}
          guideWidth={guideWidth ?? usual}
        />
      </Dock>
    </Overlay>
  )
}

interface DockProps {
  contributions: Contributions
  side: CanvasSide
  style: CSSProperties
  children: ReactNode
}

/** Asks the view to keep the glyphs out from under its content. */
function Dock({ contributions, side, style, children }: DockProps) {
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
