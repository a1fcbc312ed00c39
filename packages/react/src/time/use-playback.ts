import { useCallback, useContext, useEffect, useRef, useState, useSyncExternalStore } from 'react'
import { checkAmount, GlyphError } from '#core'
import type { GlyphObject, ScaledGroup, SpaceObject } from '#three'
import { ScopeContext } from '../field/scope.js'
import { useLatest } from '../hooks/use-latest.js'
import { nearestStep, startPlaying, timeAfter } from './player.js'

/** The options of `usePlayback`. */
export interface PlaybackOptions {
  /**
   * The `ref` of a field or a space, or `null` until there is one.
   * @default the enclosing one
   */
  field?: GlyphObject<unknown> | SpaceObject | null
  /**
   * The milliseconds from the first step to the last.
   * @default 1,000 a step, at most 20,000
   */
  duration?: number
  /**
   * Whether to start again after the last step. `setLoop` changes it too.
   * @default false
   */
  loop?: boolean
  /**
   * Whether to play at once, unless the user prefers reduced motion.
   * @default false
   */
  autoPlay?: boolean
}

/** Where a field is in time, and how to move it. The functions never change. */
export interface Playback {
  readonly playing: boolean
  readonly loop: boolean
  /** Whether the moment asked for is waiting for a step to load. Playing waits too. */
  readonly loading: boolean
  /** The moment of each step, with dates as milliseconds. */
  readonly times: readonly number[]
  /** The index of the step that is nearest to the moment shown. */
  readonly step: number
  /** Plays on, or from the start if the last step is shown. */
  play(): void
  pause(): void
  /** Shows a moment, which may lie between two steps. */
  seek(time: number | Date): void
  /** Pauses, and goes forward so many steps, or back if the count is negative. */
  stepBy(count: number): void
  setLoop(loop: boolean): void
}

const NO_TIMES: readonly number[] = []

/** Plays a field through its time. The caller renders once for each step, not for each frame. */
export function usePlayback(options: PlaybackOptions = {}): Playback {
  const { duration, autoPlay = false, loop: given = false } = options
  checkAmount('duration', duration)
  const field = usePlaybackTarget(options.field)
  const [playing, setPlaying] = useState(false)
  const [looping, setLooping] = useState({ given, loop: given })
  if (looping.given !== given) setLooping({ given, loop: given })
  const { loop } = looping

  useEffect(() => {
    setPlaying(autoPlay && !matchMedia('(prefers-reduced-motion: reduce)').matches)
  }, [autoPlay])
  const settings = useLatest(() => ({ duration, loop }))
  const times = useTimes(field)
  const running = playing && times.length > 1
  useEffect(() => {
    return field && running ? startPlaying(field, settings, () => setPlaying(false)) : undefined
  }, [field, running, settings])

  return {
    playing,
    loop,
    times,
    loading: useTimeValue(field, ({ space }) => space.loading, false),
    step: useTimeValue(field, nearestStep, 0),
    play: useLatest(() => {
      if (field && field.time === field.times.at(-1)) field.setTime(field.times[0])
      setPlaying(true)
    }),
    pause: useLatest(() => setPlaying(false)),
    seek: useLatest((time: number | Date) => field?.setTime(time)),
    stepBy: useLatest((count: number) => {
      setPlaying(false)
      field?.setTime(timeAfter(field, count, loop))
    }),
    setLoop: useLatest((next: boolean) => setLooping({ given, loop: next })),
  }
}

/** The field or space that was given, or else the enclosing space. */
export function usePlaybackTarget(given: PlaybackOptions['field']): ScaledGroup | null {
  const scope = useContext(ScopeContext)
  const field = given === undefined ? scope?.space.object : given
  if (field === null || (field && 'setTime' in field)) return field
  const remedy =
    'Put them inside a <GlyphField> or a <GlyphSpace>, or pass as field the object that its ref gets, kept in state.'
  throw new GlyphError('no-field', `The time controls have no field. ${remedy}`)
}

/** The times are compared by value. Otherwise a caller with inline data would render for ever. */
function useTimes(field: ScaledGroup | null): readonly number[] {
  const last = useRef({ read: NO_TIMES, kept: NO_TIMES })
  const keep = ({ times }: ScaledGroup) => {
    const { read, kept } = last.current
    if (times === read) return kept
    const same = times.length === kept.length && times.every((time, i) => time === kept[i])
    last.current = { read: times, kept: same ? kept : times }
    return last.current.kept
  }
  return useTimeValue(field, keep, NO_TIMES)
}

/** Follows something that is read from a field's time, and renders only when that changes. */
export function useTimeValue<Value>(
  field: ScaledGroup | null,
  read: (field: ScaledGroup) => Value,
  otherwise: Value,
): Value {
  const subscribe = useCallback(
    (listener: () => void) => field?.subscribe('time', listener) ?? (() => {}),
    [field],
  )
  return useSyncExternalStore(
    subscribe,
    () => (field ? read(field) : otherwise),
    () => otherwise,
  )
}
