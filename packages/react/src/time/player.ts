import { bisectLeft, bisectRight } from 'd3-array'
import { locate } from '#core'
import type { ScaledGroup } from '#three'
import { onEachFrame } from './frames.js'

const STEP_DURATION = 1000
const LONGEST_DEFAULT = 20_000
/** A longer frame, as in a hidden tab, counts as this many milliseconds, so no steps are skipped. */
const LONGEST_FRAME = 250

export interface PlaySettings {
  readonly duration?: number
  readonly loop: boolean
}

export function nearestStep({ times, time }: ScaledGroup): number {
  const { step, mix } = locate(times, time)
  return step + Math.round(mix)
}

/** The time of the step that is `steps` after the moment shown. At the ends it loops or stops. */
export function timeAfter({ times, time }: ScaledGroup, steps: number, loop: boolean): number {
  const from = steps > 0 ? bisectRight(times, time) - 1 : bisectLeft(times, time)
  const [step, { length }] = [from + Math.round(steps), times]
  const wrapped = ((step % length) + length) % length
  return times[loop ? wrapped : Math.max(0, Math.min(length - 1, step))]
}

/** Moves a field's time on each frame, until the returned function is called or the data ends. */
export function startPlaying(
  field: ScaledGroup,
  settings: () => PlaySettings,
  ended: () => void,
): () => void {
  let before: number | undefined
  let timeOnLastStep = 0
  const stop = onEachFrame(field, (now) => {
    // A headset's frames are timed ahead of the window's, so leaving one may set the time back.
    const passed = Math.max(0, Math.min(LONGEST_FRAME, now - (before ?? now)))
    before = now
    const { times, time, space } = field
    const intervals = times.length - 1
    // With one step, the data has yet to come.
    if (space.loading || intervals === 0) return
    const { loop, duration = Math.min(LONGEST_DEFAULT, STEP_DURATION * intervals) } = settings()
    const [first, last] = [times[0], times[intervals]]
    if (time < last) {
      timeOnLastStep = 0
      field.setTime(Math.min(last, time + ((last - first) * passed) / duration))
    } else if (!loop) {
      stop()
      ended()
    } else if ((timeOnLastStep += passed) >= Math.min(STEP_DURATION, duration / intervals)) {
      // The last step has stayed long enough to be seen.
      field.setTime(first)
    }
  })
  return stop
}
