import { bisectLeft, bisectRight } from 'd3-array'
import { locate } from '#core'
import type { ScaledGroup } from '#three'

const STEP_DURATION = 1000
const LONGEST_DEFAULT = 20_000
/** A frame that took more milliseconds than this, as in a hidden tab, skips no time. */
const LONGEST_FRAME = 250

export interface Pace {
  readonly duration?: number
  readonly loop: boolean
}

export function nearestStep({ times, time }: ScaledGroup): number {
  const { step, mix } = locate(times, time)
  return step + Math.round(mix)
}

/** The time of the step so many after the moment shown, or before it. Loops or stops at the ends. */
export function timeAfter({ times, time }: ScaledGroup, steps: number, loop: boolean): number {
  const from = steps > 0 ? bisectRight(times, time) - 1 : bisectLeft(times, time)
  const [step, { length }] = [from + Math.round(steps), times]
  const wrapped = ((step % length) + length) % length
  return times[loop ? wrapped : Math.max(0, Math.min(length - 1, step))]
}

/** Moves a field's time on each frame, until the returned function is called or the data ends. */
export function run(field: ScaledGroup, pace: () => Pace, ended: () => void): () => void {
  let before: number | undefined
  let rested = 0
  const tick = (now: number) => {
    frame = requestAnimationFrame(tick)
    const passed = Math.min(LONGEST_FRAME, now - (before ?? now))
    before = now
    const { times, time, space } = field
    const intervals = times.length - 1
    // With one step, the data has yet to come.
    if (space.loading || intervals === 0) return
    const { loop, duration = Math.min(LONGEST_DEFAULT, STEP_DURATION * intervals) } = pace()
    const [first, last] = [times[0], times[intervals]]
    if (time < last) {
      rested = 0
      field.setTime(Math.min(last, time + ((last - first) * passed) / duration))
    } else if (!loop) {
      cancelAnimationFrame(frame)
      ended()
    } else if ((rested += passed) >= Math.min(STEP_DURATION, duration / intervals)) {
      // The last step has stayed long enough to be seen.
      field.setTime(first)
    }
  }
  let frame = requestAnimationFrame(tick)
  return () => cancelAnimationFrame(frame)
}
