import { useContext, type CSSProperties } from 'react'
import { Overlay } from '../dom/overlay.js'
import { useTheme } from '../dom/theme.js'
import { useContribution } from '../field/contributions.js'
import { ScopeContext } from '../field/scope.js'
import { TimeBar, type TimeBarProps } from './time-bar.js'
import { usePlayback, usePlaybackTarget, type PlaybackOptions } from './use-playback.js'

/** The props of `<TimeControls>`. */
export interface TimeControlsProps extends PlaybackOptions {
  /**
   * Writes the time of a step, with a date as milliseconds.
   * @default a number or a date, as short as tells the steps apart
   */
  format?: (time: number) => string
  /** A class for the bar's element. */
  className?: string
  /** Styles for the bar's element. */
  style?: CSSProperties
}

/** The pixels that the bar covers at the bottom of a canvas. */
const COVERED_HEIGHT = 50

/**
 * Buttons and a slider that play, pause, scrub, step and loop through time. Inside a field or a space
 * they lie over the bottom of the canvas. Outside the canvas, give them the `field`.
 */
export function TimeControls({ format, className, style, ...options }: TimeControlsProps) {
  const scope = useContext(ScopeContext)
  const field = usePlaybackTarget(options.field)
  const playback = usePlayback(options)
  const bar = { field, playback, format, className, style }
  useContribution(scope?.space.contributions, { covers: { bottom: COVERED_HEIGHT } })
  return scope ? <FloatingBar {...bar} /> : <TimeBar {...bar} />
}

function FloatingBar({ style, ...bar }: TimeBarProps) {
  const { foreground, background } = useTheme()
  const floating: CSSProperties = {
    position: 'absolute',
    inset: 'auto 8px 8px',
    maxWidth: 640,
    margin: '0 auto',
    border: '1px solid color-mix(in srgb, currentColor 22%, transparent)',
    borderRadius: 8,
    background: background,
    color: foreground,
    pointerEvents: 'auto',
  }
  return (
    <Overlay>
      <TimeBar {...bar} style={{ ...floating, ...style }} />
    </Overlay>
  )
}
