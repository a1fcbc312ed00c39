import type { CSSProperties } from 'react'
import { CHANNELS, checkChoice, checkNumber, type Channel } from '#core'
import type { GlyphObject, SpaceObject } from '#three'
import { OverlaidLegend } from './overlaid-legend.js'
import { GUIDE_WIDTH, Panel } from './panel.js'
import { checkHidden, type HiddenProps } from './use-hidden.js'

const POSITIONS = ['top-right', 'top-left', 'bottom-right', 'bottom-left'] as const

/** The props of `<Legend>`. */
export interface LegendProps<Row = unknown> extends HiddenProps {
  /**
   * For a legend outside the canvas: the object of a field or a space, or `null` until there is one.
   * @default the enclosing one
   */
  field?: GlyphObject<Row> | SpaceObject | null
  /**
   * The corner of the canvas, for a legend inside a field or a space.
   * @default "top-right"
   */
  position?: 'top-right' | 'top-left' | 'bottom-right' | 'bottom-left'
  /**
   * The channels to explain.
   * @default all that show a variable
   */
  channels?: readonly Channel[]
  /**
   * Whether a click on a category hides or shows its rows.
   * @default true
   */
  toggle?: boolean
  /**
   * The width of each guide, in CSS pixels.
   * @default 216, and less on a narrow canvas
   */
  guideWidth?: number
  /** A class for the legend's element. */
  className?: string
  /** Styles for the legend's element. */
  style?: CSSProperties
}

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
    return <OverlaidLegend {...common} position={position} guideWidth={guideWidth} />
  if (!field) return null
  return (
    <Panel
      key={field.id}
      {...common}
      owner={field as GlyphObject | SpaceObject}
      guideWidth={guideWidth ?? GUIDE_WIDTH}
    />
  )
}
