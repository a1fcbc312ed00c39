import {
  useLayoutEffect,
  useMemo,
  useRef,
  type ComponentProps,
  type CSSProperties,
  type KeyboardEvent,
} from 'react'
import type { ScaledGroup } from '#three'
import { classes } from '../dom/style-sheet.js'
import { formatTimes } from './format-times.js'
import { useTimeValue, type Playback } from './use-playback.js'

export interface TimeBarProps {
  field: ScaledGroup | null
  playback: Playback
  format?: (time: number) => string
  className?: string
  style?: CSSProperties
}

const BAR: CSSProperties = {
  display: 'flex',
  // Time runs to the right in every script, as the icons and the arrow keys have it.
  direction: 'ltr',
  alignItems: 'center',
  gap: 2,
  boxSizing: 'border-box',
  padding: '4px 6px',
  font: '13px/1.2 system-ui, sans-serif',
}
const BUTTON: CSSProperties = {
  flex: 'none',
  display: 'grid',
  placeContent: 'center',
  width: 32,
  height: 32,
  padding: 0,
  border: 0,
  borderRadius: 6,
  color: 'inherit',
}
const SLIDER: CSSProperties = { flex: '1 1 96px', minWidth: 40, height: 32, margin: '0 6px' }
const ICONS = {
  Play: 'M4 2l10 6-10 6z',
  Pause: 'M3 2h4v12H3zM9 2h4v12H9z',
  'Previous step': 'M3 3h2v10H3zM13 3v10L5 8z',
  'Next step': 'M11 3h2v10h-2zM3 3v10l8-5z',
  Loop: 'M2 8V3h9V1l4 3-4 3V5H4v3zM14 8v5H5v2l-4-3 4-3v2h7V8z',
}
const KEY_STEPS: Partial<Record<string, number>> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
}

export function TimeBar({ field, playback, format, className, style }: TimeBarProps) {
  const { playing, loop, loading, times, step } = playback
  const dated = useTimeValue(field, ({ space }) => space.schedule.dated, false)
  const between = useTimeValue(field, ({ time }) => !playing && time !== times[step], false)
  const plain = useMemo(() => formatTimes(times, dated), [times, dated])
  const disabled = times.length < 2
  const write = (index: number) => (disabled ? '' : (format ?? plain)(times[index]))
  const text = (between && !disabled ? '≈ ' : '') + write(step)
  const widest = Math.max(write(0).length, write(times.length - 1).length) + 2

  // The thumb moves on every frame, so it is set directly. It runs from 0 to 1.
  const slider = useRef<HTMLInputElement>(null)
  const [first, last] = [times[0], times[times.length - 1]]
  useLayoutEffect(() => {
    const follow = () => {
      if (field && slider.current)
        slider.current.value = `${(field.time - first) / (last - first) || 0}`
    }
    follow()
    return field?.subscribe('time', follow)
  }, [field, first, last])

  const scrub = (fraction: number) => {
    playback.pause()
    playback.seek(fraction === 1 ? last : first + fraction * (last - first))
  }
  const stepByKey = (event: KeyboardEvent) => {
    const count = KEY_STEPS[event.key]
    if (count === undefined) return
    event.preventDefault()
    playback.stepBy(count)
  }
  return (
    <div
      role="group"
      aria-label="Time"
      aria-busy={loading}
      className={classes('glyphfield-time', className)}
      style={{ ...BAR, ...style }}
    >
      <Button
        name={playing ? 'Pause' : 'Play'}
        disabled={disabled}
        onClick={playing ? playback.pause : playback.play}
      />
      <Button name="Previous step" disabled={disabled} onClick={() => playback.stepBy(-1)} />
      <Button name="Next step" disabled={disabled} onClick={() => playback.stepBy(1)} />
      <input
        ref={slider}
        type="range"
        aria-label="Time"
        aria-valuetext={text}
        min={0}
        max={1}
        step="any"
        disabled={disabled}
        style={SLIDER}
        onPointerDown={playback.pause}
        onInput={(event) => scrub(event.currentTarget.valueAsNumber)}
        onKeyDown={stepByKey}
      />
      <TimeLabel text={text} widest={widest} loading={loading} />
      <Button
        name="Loop"
        aria-pressed={loop}
        disabled={disabled}
        onClick={() => playback.setLoop(!loop)}
      />
    </div>
  )
}

/** In a narrow bar, a label of more characters than this wraps before the slider shrinks. */
const LONGEST_UNWRAPPED = 12

/** `widest` is a count of characters. That much room is kept, so that the slider holds still. */
function TimeLabel({ text, widest, loading }: { text: string; widest: number; loading: boolean }) {
  const mayWrap = widest > LONGEST_UNWRAPPED
  const style: CSSProperties = {
    flex: mayWrap ? '0 9 auto' : 'none',
    minWidth: mayWrap ? `${LONGEST_UNWRAPPED}ch` : undefined,
    margin: '0 4px',
    textAlign: 'right',
    fontWeight: 600,
    fontVariantNumeric: 'tabular-nums',
  }
  return (
    <span style={style}>
      <span style={{ display: 'block', width: `${widest}ch` }} />
      {/* The sign never takes a line to itself. */}
      <span dir="auto">{text.replace('≈ ', '≈\u00a0')}</span>
      {loading && <small style={{ display: 'block', fontWeight: 400 }}>Loading…</small>}
    </span>
  )
}

function Button({ name, ...button }: ComponentProps<'button'> & { name: keyof typeof ICONS }) {
  const style = {
    ...BUTTON,
    background: button['aria-pressed']
      ? 'color-mix(in srgb, currentColor 18%, transparent)'
      : 'none',
    opacity: button.disabled ? 0.4 : 1,
    cursor: button.disabled ? 'default' : 'pointer',
  }
  return (
    <button type="button" aria-label={name} title={name} style={style} {...button}>
      <svg width={16} height={16} fill="currentColor" aria-hidden>
        <path d={ICONS[name]} />
      </svg>
    </button>
  )
}
